# Prometheus alert rules. Every worker reports the lag of all partitions, hence the max before each sum.
groups:
  - name: palabre
    rules:
      - alert: PalabreAbsent
        expr: absent(palabre_stalled_seconds)
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: No process of Palabre's is scraped.
          description: Check that workers run, with PALABRE_METRICS set.

      - alert: PalabreStalled
        expr: palabre_stalled_seconds > 120
        for: 1m
        labels: {severity: critical}
        annotations:
          summary: "{{ $labels.instance }} has work, and ends no batch."
          description: Read its log, and run palabre doctor. The index is the usual cause.

      - alert: PalabreFallingBehind
        expr: |
          sum by (queue) (max by (queue, partition) (palabre_lag_messages)) > 5000
          and
          sum by (queue) (max by (queue, partition) (palabre_lag_messages))
            >= sum by (queue) (max by (queue, partition) (palabre_lag_messages offset 10m))
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: "The backlog of {{ $labels.queue }} is large, and does not shrink."
          description: Add workers, up to the number of partitions.

      - alert: PalabreDeadLetters
        expr: sum(increase(palabre_dead_letters_total[15m])) > 0
        labels: {severity: warning}
        annotations:
          summary: Some input was left out.
          description: See the causes with palabre dead-letters list.

      - alert: PalabreSlowStore
        expr: histogram_quantile(0.95, sum by (le) (rate(palabre_stage_seconds_bucket{stage="store"}[10m]))) > 5
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: One batch in twenty takes over 5 s to store.
          description: Look at the load and the disks of Elasticsearch.

      - alert: PalabreFewFullDerivations
        expr: |
          sum(rate(palabre_sentences_total{derivation="full"}[1h])) / sum(rate(palabre_sentences_total[1h])) < 0.7
          and sum(increase(palabre_sentences_total[1h])) > 500
        for: 30m
        labels: {severity: warning}
        annotations:
          summary: Over 30% of the sentences are read in pieces.
          description: A source may be sending markup or machine text, or the model has changed.

      - alert: PalabreRestarting
        expr: changes(process_start_time_seconds[30m]) > 3 and on (instance) palabre_stalled_seconds
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.instance }} keeps restarting."
          description: The last line of each of its logs gives the cause.
