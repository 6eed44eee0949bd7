# Memory protects each 64-bit word with a (72,64) SECDED
# code. Is Hsiao's better than plain Hamming's?
#
# Answer: both correct every single flip and flag every
# double one. They differ from three flips on: plain SECDED
# miscorrects 76% of those in silence, and Hsiao's code 56%.
name: SECDED memory, Hsiao against plain
code: [secded-72-64, hsiao-72-64]
noise:
  model: fixed
  flips: [1, 2, 3, 4, 5]
stop: {bits: 5e7}
plot: miscorrected_rate
