# From which Eb/N0 on does Hamming (7,4) beat sending the
# bits as they are?
#
# Answer: from about 5.85 dB. The code spends 3/7 of each
# data bit's energy on check bits, and below that point hard
# decisions lose more than the decoder wins back. At a BER
# of 1e-5 it gains about 0.4 dB, and the Golay code about
# 2.1 dB.
name: Coding gain on AWGN
code: [none, hamming-7-4, golay-23-12]
noise:
  model: awgn
  ebn0-db: [0, 1, 2, 3, 4, 5, 5.85, 7, 8, 9, 10]
stop: {errors: 1000, bits: 1e9}
