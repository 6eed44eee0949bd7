# Only 'code' and 'noise' are required. Any setting outside 'name', 'target' and 'stop' may be a list, and
# a number may be a range. Every combination is measured; 'noisewire check FILE' lists them.
format: 1
name: My first experiment

# none, hamming-N-K, secded-N-K, hsiao-N-K, parity-N-K, repetition-N-1, golay-23-12,
# golay-24-12, bch-N-K, ebch-N-K, rs-N-K, or the path of a parity-check matrix.
code: [none, hamming-7-4, secded-72-64]

# Other models, one of which may take this one's place:
#   {model: awgn, ebn0-db: {from: 0, to: 10, step: 1}}
#   {model: gilbert-elliott, ber: 1e-4, mean-burst: 20}
#   {model: burst, length: 8, every: 10000}
#   {model: markov, file: model.yaml}, which 'noisewire fit' makes from your own link
noise:
  model: bsc # Each bit flips with probability p.
  p: {from: 1e-4, to: 1e-1, points: 4, scale: log}

# A point ends at the first limit that it reaches: damaged frames, payload bits, or 'time: 30s'.
stop: {errors: 1000, bits: 1e9}

# A limit makes the run name the best setting that meets it:
#   target: {residual_ber: 1e-6}

# 'sampling: importance' with 'stop: {precision: 5%}' estimates rates that are too low to count.

# A link that repeats bad frames also reports efficiency and latency:
#   arq: [stop-and-wait, go-back-n, selective-repeat]
#   link: {rate: 10 Mbit/s, delay: 5ms, loss: 1%}

# These are the defaults.
decoder: correct # or detect; on awgn and rayleigh also soft or chase-4
interleave: 1 # A depth in codewords, up to 4096, spreads bursts out.
frame: {payload: 1024, checksum: crc32c, header: 30} # Any CRC will do, such as crc-16/modbus.
source: random # or zeros, ones, {file: PATH}
seed: 1
