# My 2 Mbit/s link crosses a satellite, with 267 frames in
# flight. When does retransmission alone win, when a code,
# and when both?
#
# Answer: the code costs 7% of the line, so retransmission
# alone wins until losses cost more. Under selective repeat
# that is up to p = 1.8e-5. Go-back-N pays a whole round trip
# for each loss, and wins only up to p = 7e-8. From there to
# p = 2.8e-5, the code alone loses less than one frame in a
# million, and no frame waits. Beyond, it takes both: at
# p = 1e-3 the code loses 4% of the frames, and selective
# repeat recovers them at 1.75 Mbit/s. Without the code it
# would deliver 35 kbit/s.
name: Repeat, correct, or both
code: [none, bch-255-239]
arq: [none, go-back-n, selective-repeat]
link: {rate: 2 Mbit/s, delay: 270ms}
frame: {payload: 500, header: 8}
noise:
  model: bsc
  p: {from: 1e-8, to: 1e-3, points: 11, scale: log}
plot: throughput
stop: {bits: 5e7}
