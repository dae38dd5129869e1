# For `promtool test rules`.
rule_files: [../../infra/monitoring/alerts.yaml]
tests:
  - name: two workers report one small backlog, and all is well
    interval: 1m
    input_series:
      - {series: 'palabre_stalled_seconds{instance="a"}', values: 0x60}
      - {series: 'palabre_lag_messages{instance="a",queue="q",partition="0"}', values: 3000x60}
      - {series: 'palabre_lag_messages{instance="b",queue="q",partition="0"}', values: 3000x60}
      - {series: 'palabre_lag_messages{instance="a",queue="import",partition="0"}', values: 90000-1000x60}
      - {series: palabre_dead_letters_total, values: 4x60}
      - {series: 'palabre_sentences_total{derivation="full"}', values: 0+90x60}
      - {series: 'palabre_sentences_total{derivation="fragments"}', values: 0+10x60}
    promql_expr_test:
      - {expr: ALERTS, eval_time: 60m, exp_samples: []}

  - name: all is wrong
    interval: 1m
    input_series:
      - {series: 'palabre_stalled_seconds{instance="a"}', values: 0+60x60}
      - {series: 'process_start_time_seconds{instance="a"}', values: 0+60x60}
      - {series: 'palabre_lag_messages{instance="a",queue="q",partition="0"}', values: 0+1000x60}
      - {series: palabre_dead_letters_total, values: 0+1x60}
      - {series: 'palabre_sentences_total{derivation="full"}', values: 0+50x60}
      - {series: 'palabre_sentences_total{derivation="fragments"}', values: 0+50x60}
      - {series: 'palabre_stage_seconds_bucket{stage="store",le="5.0"}', values: 0+1x60}
      - {series: 'palabre_stage_seconds_bucket{stage="store",le="10.0"}', values: 0+9x60}
      - {series: 'palabre_stage_seconds_bucket{stage="store",le="+Inf"}', values: 0+9x60}
    promql_expr_test:
      - {expr: 'count(ALERTS{alertstate="firing"})', eval_time: 60m, exp_samples: [{labels: "{}", value: 6}]}
      - {expr: 'count(ALERTS{alertname="PalabreAbsent"})', eval_time: 80m, exp_samples: [{labels: "{}", value: 1}]}
