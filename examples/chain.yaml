# 200G Ethernet lanes put a Hamming code under their Reed-Solomon
# code. What does it add, with hard decisions and with soft ones?
name: A Hamming code under Reed-Solomon
code: [KP4, KP4+secded-128-120]
decoder: [correct, chase-4]
interleave: 12
frame: {payload: 7706}
noise:
  model: awgn
  ebn0-db: {from: 4.5, to: 6.5, step: 0.25}
stop: {precision: 20%, bits: 2e7}
