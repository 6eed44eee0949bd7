# Do the real decoders do what theory says, at error rates that
# no run could count?
#
# Answer: yes. The estimates follow the exact curves down to
# 1e-20 and below, and the whole run takes a few seconds.
name: Errors too rare to count
code: [hamming-7-4, secded-72-64, golay-24-12]
noise:
  model: awgn
  ebn0-db: {from: 4, to: 16, step: 1}
sampling: importance
stop: {precision: 5%}
