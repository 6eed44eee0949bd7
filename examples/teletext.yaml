# Teletext guards its page addresses with an (8,4) code
# whose four checks are all odd, so that a stuck line never
# looks clean. Does that cost anything?
name: Teletext's Hamming 8/4
code:
  - {file: teletext.txt, offset: "1111"}
  - secded-8-4
noise:
  model: bsc
  p: {from: 1e-3, to: 1e-1, points: 5, scale: log}
stop: {errors: 1000, bits: 1e8}
