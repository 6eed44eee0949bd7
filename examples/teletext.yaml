# Teletext guards its page addresses with an (8,4) code whose
# four checks are all odd. Does that cost or gain anything?
#
# Answer: neither. The offset only moves the codewords, so
# every rate is that of secded-8-4. It does keep a stuck
# line of all zeros or all ones from passing as clean.
name: Teletext's Hamming 8/4
code:
  - {file: teletext.txt, offset: "1111"}
  - secded-8-4
noise:
  model: bsc
  p: {from: 1e-3, to: 1e-1, points: 5, scale: log}
stop: {errors: 1000, bits: 1e8}
