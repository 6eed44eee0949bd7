name: Hard against soft decisions
code: [hamming-7-4, golay-24-12]
decoder: [correct, soft]
noise:
  model: awgn
  ebn0-db: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
stop: {errors: 300, bits: 2e7}
