# My serial link runs at 115200 bit/s with a BER of 1e-5, in
# bursts of about 12 bits, and its frames hold 32 bytes. Which
# code, depth and CRC let through less than one bad frame a
# year, at the best goodput? The run takes about a minute.
#
# Answer: no code, and a CRC of 21 bits, which lets through
# 0.4 a year at a goodput of 0.91. Modbus's CRC-16 alone lets
# through 21. A Hamming code costs a third of the goodput, and
# with that CRC it still misses the limit: a burst puts several
# flips in one codeword, even at depth 35.
name: Bad frames on a serial link
code: [none, hamming-12-8]
interleave: [1, 35]
noise: {model: gilbert-elliott, ber: 1e-5, mean-burst: 12}
frame:
  payload: 32
  checksum: [crc-16/modbus, crc-21/can-fd]
  header: 0
link: {rate: 115200}
# One frame a year.
target: {corrupt_frames_per_hour: 1.14e-4}
sampling: importance
stop: {precision: 30%, bits: 4e9}
