name: Repeat, correct, or both
code: [none, bch-255-239, bch-255-191]
arq: [none, go-back-n, selective-repeat]
link: {rate: 2 Mbit/s, delay: 270ms}
frame: {payload: 500, header: 8}
noise:
  model: bsc
  p: {from: 1e-7, to: 1e-2, points: 11, scale: log}
plot: throughput
stop: {bits: 1e8}
