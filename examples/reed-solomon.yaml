# My link has bursts of about 20 bits, at a mean error rate
# of 1e-4, and I can spend 6% on check bits. Does Hamming
# with an interleaver reach 1e-9, or do I need Reed-Solomon?
#
# Answer: Reed-Solomon. Hamming (127,120) gives 6.5e-6 at
# depth 64, and levels off at 1.9e-6 however deep you go.
# RS (255,239) gives 3.6e-9 at depth 4 and 1.2e-13 at depth
# 8, because a burst spoils only a few of its 8-bit symbols.
# With no interleaver it manages only 1.7e-5.
name: Hamming against Reed-Solomon under bursts
code: [hamming-127-120, rs-255-239]
interleave: [1, 2, 4, 8, 16, 64]
noise: {model: gilbert-elliott, ber: 1e-4, mean-burst: 20}
frame: {payload: 15292}
stop: {errors: 300, bits: 2e9}
target: {residual_ber: 1e-9}
