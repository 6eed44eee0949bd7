# My 2 Mbit/s link crosses a satellite, with 267 frames in
# flight. When is retransmission alone enough, and when does
# it pay to add a code that costs 7% of the line?
name: Repeat, correct, or both
code: [none, bch-255-239]
arq: [go-back-n, selective-repeat]
link: {rate: 2 Mbit/s, delay: 270ms}
frame: {payload: 500, header: 8}
noise:
  model: bsc
  p: {from: 1e-6, to: 1e-3, points: 4, scale: log}
plot: throughput
stop: {bits: 1e7}
