name: Golden run with a journal of format 2
code: secded-13-8
frame: {payload: 12, checksum: crc-8/smbus, header: 2}
noise: 'gilbert-elliott:ber=1e-2,mean-burst=20'
arq: [none, selective-repeat]
link: {rate: 115200, delay: 5ms}
stop: {bits: 1e5}
