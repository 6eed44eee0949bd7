# Memory protects each 64-bit word with a (72,64) SECDED
# code. Is Hsiao's better than plain Hamming's?
name: SECDED memory, Hsiao against plain
code: [secded-72-64, hsiao-72-64]
noise:
  model: fixed
  flips: [1, 2, 3, 4, 5]
stop: {bits: 1e7}
plot: miscorrected_rate
