# If damaged frames are sent again anyway, is it worth
# correcting errors? The plot shows the goodput, which is
# intact payload bits for each bit on the wire.
#
# Answer: on a quiet line, no. Up to about p = 1.4e-5, a
# bare checksum delivers most. From there to about 1.4e-3,
# correcting with secded-72-64 does; after that, only the
# Golay code gets frames through. Using a code to detect
# alone never pays, since the checksum detects already.
name: Correction against detection
code: [none, secded-72-64, golay-24-12]
decoder: [correct, detect]
noise:
  model: bsc
  p: {from: 1e-6, to: 1e-2, points: 9, scale: log}
stop: {errors: 1000, bits: 1e8}
plot: goodput
