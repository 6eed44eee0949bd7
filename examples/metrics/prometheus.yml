# Start any command with --metrics 9464, then: prometheus --config.file=prometheus.yml
global:
  scrape_interval: 2s

scrape_configs:
  - job_name: noisewire
    static_configs:
      # One port for each process: a sender, a proxy and a receiver need three.
      - targets: ["127.0.0.1:9464", "127.0.0.1:9465", "127.0.0.1:9466"]
