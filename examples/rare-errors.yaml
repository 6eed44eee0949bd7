# Do the real decoders do what theory says, at error rates
# that no run could count?
name: Errors too rare to count
code: [hamming-7-4, secded-72-64, golay-24-12]
noise:
  model: awgn
  ebn0-db: {from: 4, to: 16, step: 1}
sampling: importance
stop: {precision: 5%}
