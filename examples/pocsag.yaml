# A POCSAG pager's word is a cyclic (31,21) code and one
# more bit of even parity. What does that last bit buy?
name: POCSAG's code, with and without its parity bit
code:
  - {polynomial: 0x769, n: 31}
  - {generator: pocsag.txt}
noise:
  model: bsc
  p: {from: 1e-3, to: 1e-1, points: 5, scale: log}
sampling: importance
stop: {precision: 10%}
plot: miscorrected_rate
