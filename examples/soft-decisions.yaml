# What do soft decisions gain over hard ones?
name: Hard against soft decisions
code: [hamming-7-4, hamming-15-11]
decoder: [correct, soft]
noise:
  model: awgn
  ebn0-db: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10]
stop: {precision: 15%, bits: 3e7}
