code: none
noise: [none, "bsc:p=1e-3"]
frame: {payload: 16, header: 4}
link: {rate: 192000, delay: 2ms, loss: 0.1}
arq: [none, stop-and-wait, go-back-n, selective-repeat]
sequence-bits: 3
ack: {bytes: 6, loss: 0.05, timeout: 6ms}
stop: {bits: 1e6}
