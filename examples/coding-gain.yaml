# From which Eb/N0 on does Hamming (7,4) beat sending the
# bits as they are? A code spends part of each data bit's
# energy on check bits, and must win that back.
name: Coding gain on AWGN
code: [none, hamming-7-4, golay-23-12]
noise:
  model: awgn
  ebn0-db: [0, 1, 2, 3, 4, 5, 5.8, 5.9, 7, 8, 9, 10]
stop: {errors: 1000, bits: 2e8}
