name: Golden run with checksums
code: [none, secded-13-8]
noise: ['bsc:p=2e-2', 'gilbert-elliott:ber=1e-2,mean-burst=12']
frame: {payload: 9, checksum: [none, crc-5/usb], header: 2}
link: {rate: 115200}
target: {corrupt_frames_per_hour: 1e4}
stop: {bits: 1e6}
