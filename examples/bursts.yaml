# My link has bursts of about 20 bits, at a mean error rate
# of 1e-4. Which code and what interleaver depth get me to
# 1e-9, and at what cost?
name: Bursts against interleaving
code: [hamming-7-4, bch-15-7, golay-23-12]
interleave: [1, 8, 16, 32, 64, 128, 256]
noise: {model: gilbert-elliott, ber: 1e-4, mean-burst: 20}
# With its checksum, this payload fills whole blocks.
frame: {payload: 8060}
sampling: importance
stop: {precision: 30%, bits: 3e7}
target: {residual_ber: 1e-9}
