# My link has bursts of about 20 bits, at a mean error rate
# of 1e-4, and I can spend 6% on check bits. Does Hamming
# with an interleaver reach 1e-9, or do I need Reed-Solomon?
name: Hamming against Reed-Solomon under bursts
code: [hamming-127-120, rs-255-239]
interleave: [1, 2, 4, 8, 16, 64]
noise: {model: gilbert-elliott, ber: 1e-4, mean-burst: 20}
frame: {payload: 15292}
sampling: importance
stop: {precision: 30%, bits: 1e8}
target: {residual_ber: 1e-9}
