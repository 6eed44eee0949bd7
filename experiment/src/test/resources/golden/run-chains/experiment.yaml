name: Golden run of convolutional codes and chains
code: [conv-1/2, conv-3/4, rs-32-24+secded-13-8, rs-32-24+conv-1/2]
decoder: [correct, soft]
erasures: flagged
interleave: 3
frame: {payload: 68}
noise: 'awgn:ebn0-db=3'
stop: {bits: 1e5}
