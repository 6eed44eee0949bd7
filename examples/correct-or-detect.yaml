# If damaged frames are sent again anyway, is it worth
# correcting errors? Goodput is the intact payload bits for
# each bit on the line.
name: Correction against detection
code: [none, secded-72-64, golay-24-12]
decoder: [correct, detect]
noise:
  model: bsc
  p: {from: 1e-6, to: 1e-2, points: 9, scale: log}
stop: {errors: 1000, bits: 2e7}
plot: goodput
