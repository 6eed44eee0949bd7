# My serial link runs at 115200 bit/s with a BER of 1e-5, in
# bursts of about 12 bits, and its frames hold 32 bytes.
# Which code, depth and CRC let through less than one bad
# frame a year, at the best goodput?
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
stop: {precision: 30%, bits: 4e6}
