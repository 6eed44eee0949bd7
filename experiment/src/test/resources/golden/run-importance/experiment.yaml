name: Golden run with importance sampling
code: [none, hamming-7-4, rs-15-11]
interleave: 3
frame: {payload: 12, checksum: '10011'}
noise: ['bsc:p=1e-9', 'gilbert-elliott:ber=1e-12,mean-burst=5']
sampling: importance
stop: {precision: 3%}
