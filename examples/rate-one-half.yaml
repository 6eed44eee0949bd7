# I can send two bits for each bit of data. Which code makes the
# most of them: Hamming's, Golay's, or Viterbi's convolutional code?
name: Hamming, Golay and Viterbi at rate 1/2
code: [secded-8-4, golay-24-12, conv-1/2]
decoder: [correct, soft]
frame: {payload: 128}
noise:
  model: awgn
  ebn0-db: [1, 2, 3, 4, 5]
stop: {precision: 30%, bits: 1e6}
