# How many bit errors are left after decoding, as the line
# gets noisier?
name: Hamming codes on a noisy line
code: [none, hamming-7-4, hamming-15-11,
       secded-8-4, secded-72-64]
noise:
  model: bsc
  p: {from: 1e-4, to: 1e-1, points: 7, scale: log}
stop: {errors: 1000, bits: 1e9}
