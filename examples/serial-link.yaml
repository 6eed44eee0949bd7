# My serial link runs at 115200 bit/s with a BER of 1e-5, in
# bursts of about 12 bits. Frames are 32 bytes with Modbus's
# CRC. How many bad frames get through in a year, and does a
# Hamming code help?
#
# Answer: about 21 a year, which is 2.4e-3 an hour. With
# Hamming (7,4) it is about 6, at 57% of the goodput, and
# nearly half of that gain comes only from sending fewer
# frames. A burst puts several flips in one codeword, which
# the code cannot correct. Neither gets below one a year.
name: Bad frames on a serial link
code: [none, hamming-7-4]
noise: {model: gilbert-elliott, ber: 1e-5, mean-burst: 12}
frame: {payload: 32, checksum: crc-16/modbus, header: 0}
link: {rate: 115200}
# One frame a year.
target: {corrupt_frames_per_hour: 1.14e-4}
stop: {bits: 2e8}
