# My link has bursts of about 20 bits, at a mean error rate
# of 1e-4. Which code and what interleaver depth get me to
# 1e-9, and at what cost?
#
# Answer: not Hamming (7,4), which levels off at 9e-8
# however deep the interleaver. At depth 128, BCH (15,7)
# gives 6.5e-10 and Golay (23,12) gives 2.4e-12; at depth 64
# neither is enough. Golay is also the cheaper: its goodput
# is 0.52 against 0.47, for a delay of 2944 bits against
# 1920. With no interleaver, no code here helps at all.
name: Bursts against interleaving
code: [hamming-7-4, bch-15-7, golay-23-12]
interleave: [1, 8, 16, 32, 64, 128, 256]
noise: {model: gilbert-elliott, ber: 1e-4, mean-burst: 20}
# With its checksum, this payload fills whole blocks.
frame: {payload: 8060}
stop: {errors: 300, bits: 2e9}
target: {residual_ber: 1e-9}
