# 200G Ethernet lanes put a Hamming code under their Reed-Solomon
# code. What does it add, with hard decisions and with soft ones?
name: A Hamming code under Reed-Solomon
code: [KP4, KP4+secded-128-120]
decoder: [correct, chase-4]
interleave: 12
frame: {payload: 7706}
noise:
  model: awgn
  ebn0-db: {from: 4.75, to: 6.75, step: 0.25}
plot: word_error_rate
stop: {precision: 25%, bits: 3e7}
