format: 1
name: Golden run
code: [hamming-7-4, secded-72-64]
interleave: 3
noise:
  - {model: bsc, p: [1e-3, 0.1]}
  - {model: awgn, ebn0-db: 6, hits: wire}
  - {model: rayleigh, esn0-db: 20}
  - {model: gilbert-elliott, ber: 1e-3, mean-burst: 20}
  - {model: burst, length: 4, every: 5000}
  - {model: fixed, flips: 2, window: 1000}
  - {model: asymmetric, p01: 1e-2, p10: 1e-4}
frame: {payload: 200}
stop: {errors: 300, bits: 1e6}
