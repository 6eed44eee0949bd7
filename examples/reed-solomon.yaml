name: Hamming against Reed-Solomon under bursts
code: [hamming-127-120, rs-255-239]
interleave: [1, 4, 16, 64]
noise: {model: gilbert-elliott, ber: 1e-4, mean-burst: 20}
frame: {payload: 15292}
stop: {errors: 300, bits: 2e9}
target: {residual_ber: 1e-9}
