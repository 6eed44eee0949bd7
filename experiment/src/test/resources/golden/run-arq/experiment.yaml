name: Golden run with retransmission
code: secded-13-8
frame: {payload: 12, checksum: crc-8/smbus, header: 2}
noise: ['bsc:p=1e-2', 'gilbert-elliott:ber=1e-2,mean-burst=200']
arq: [stop-and-wait, go-back-n, selective-repeat]
window: 6
link: {rate: 115200, delay: 5ms}
stop: {bits: 1e6}
