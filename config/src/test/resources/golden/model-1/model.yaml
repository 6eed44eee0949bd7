# A noise model for noisewire. Use it as markov:file=model.yaml.
format: 1
# The chance of a flip in each state.
flip: [1e-7, 0.01, 0.4]
# The chance, at each bit, of a step from the row's state to the column's.
transitions:
  - [0.99999, 1e-5, 0]
  - [0, 0.98, 0.02]
  - [0.1, 0.02, 0.88]
# What it was fitted to.
recording:
  bits: 100000000
  flips: 4600
  packets: 781250
  lost: 900
  longest-packet: 128
