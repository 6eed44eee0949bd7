# What do soft decisions gain over hard ones?
#
# Answer: about 1.45 dB for either code. For a BER of 1e-5,
# bare BPSK needs an Eb/N0 of 9.6 dB. Hamming (7,4) needs
# 9.2 dB with hard decisions and 7.7 dB with soft ones, and
# Hamming (15,11) needs 8.4 dB and 7.0 dB. So knowing how
# sure each bit is gains more here than the code alone does.
name: Hard against soft decisions
code: [hamming-7-4, hamming-15-11]
decoder: [correct, soft]
noise:
  model: awgn
  ebn0-db: [0, 1, 2, 3, 4, 5, 6, 7, 7.5, 8, 9, 10]
stop: {errors: 1000, bits: 1e8}
