# For compose.yaml, whose DNS gives an address for each copy of a service.
global:
  scrape_interval: 15s
rule_files: [alerts.yaml]
scrape_configs:
  - job_name: palabre
    dns_sd_configs:
      - {names: [worker, serve], type: A, port: 9464}
