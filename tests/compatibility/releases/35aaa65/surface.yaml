# Written by `make record-release`. Do not edit.
palabre:
  --version: {switch: true}
  --help: {switch: true}
  -h: {switch: true}
  PALABRE_DEBUG: {}
palabre demo:
  --serve: {switch: true}
  --port: {minimum: 0, maximum: 65535}
  --time-zone:
    default: Europe/Paris
    variables: [PALABRE_TIME_ZONE]
  --rules:
    variables: [PALABRE_RULES]
  --model-dir:
    variables: [PALABRE_MODEL_DIR]
  --device:
    default: auto
    choices: [auto, cpu, cuda]
    variables: [PALABRE_DEVICE]
  --help: {switch: true}
  -h: {switch: true}
palabre parse:
  argument 1: {}
  --lines: {}
  --conversation: {}
  --format:
    choices: [box, linear, set, fol, tptp, clause, sbn, holes, amr, chunks, ccg, auto, conllu, json]
  -f:
    choices: [box, linear, set, fol, tptp, clause, sbn, holes, amr, chunks, ccg, auto, conllu, json]
  --readings: {switch: true}
  --n-best: {default: 1, minimum: 1, maximum: 50}
  --syntax:
    default: model
    choices: [model, stanza, conllu]
  --stanza-dir: {}
  --time-zone:
    default: Europe/Paris
    variables: [PALABRE_TIME_ZONE]
  --rules:
    variables: [PALABRE_RULES]
  --model-dir:
    variables: [PALABRE_MODEL_DIR]
  --device:
    default: auto
    choices: [auto, cpu, cuda]
    variables: [PALABRE_DEVICE]
  --help: {switch: true}
  -h: {switch: true}
palabre analyze:
  argument 1: {required: true, repeats: true}
  --jobs: {default: 1, minimum: 0, maximum: 256}
  -j: {default: 1, minimum: 0, maximum: 256}
  --agent: {repeats: true}
  --column: {repeats: true}
  --role: {repeats: true}
  --date-order:
    choices: [dmy, mdy, ymd]
    variables: [PALABRE_DATE_ORDER]
  --conversation: {}
  --format: {}
  --encoding: {}
  --max-unpacked: {minimum: 1}
  --time-zone:
    default: Europe/Paris
    variables: [PALABRE_TIME_ZONE]
  --rules:
    variables: [PALABRE_RULES]
  --model-dir:
    variables: [PALABRE_MODEL_DIR]
  --device:
    default: auto
    choices: [auto, cpu, cuda]
    variables: [PALABRE_DEVICE]
  --help: {switch: true}
  -h: {switch: true}
palabre ingest:
  argument 1: {required: true, repeats: true}
  --notify: {switch: true}
  --jobs: {default: 1, minimum: 0, maximum: 256}
  -j: {default: 1, minimum: 0, maximum: 256}
  --agent: {repeats: true}
  --column: {repeats: true}
  --role: {repeats: true}
  --date-order:
    choices: [dmy, mdy, ymd]
    variables: [PALABRE_DATE_ORDER]
  --conversation: {}
  --format: {}
  --encoding: {}
  --max-unpacked: {minimum: 1}
  --time-zone:
    default: Europe/Paris
    variables: [PALABRE_TIME_ZONE]
  --rules:
    variables: [PALABRE_RULES]
  --model-dir:
    variables: [PALABRE_MODEL_DIR]
  --device:
    default: auto
    choices: [auto, cpu, cuda]
    variables: [PALABRE_DEVICE]
  --data-dir:
    variables: [PALABRE_DATA_DIR]
  --kafka:
    variables: [PALABRE_KAFKA]
  --elasticsearch:
    variables: [PALABRE_ELASTICSEARCH]
  --namespace:
    default: palabre
    variables: [PALABRE_NAMESPACE]
  --kafka-tls:
    variables: [PALABRE_KAFKA_TLS]
    switch: true
  --kafka-ca:
    variables: [PALABRE_KAFKA_CA]
  --kafka-certificate:
    variables: [PALABRE_KAFKA_CERTIFICATE]
  --kafka-key:
    variables: [PALABRE_KAFKA_KEY]
  --kafka-sasl:
    default: SCRAM-SHA-512
    variables: [PALABRE_KAFKA_SASL]
  --kafka-username:
    variables: [PALABRE_KAFKA_USERNAME]
  --kafka-password:
    variables: [PALABRE_KAFKA_PASSWORD]
  --elasticsearch-ca:
    variables: [PALABRE_ELASTICSEARCH_CA]
  --elasticsearch-api-key:
    variables: [PALABRE_ELASTICSEARCH_API_KEY]
  --webhook:
    variables: [PALABRE_WEBHOOK]
  --webhook-secret:
    variables: [PALABRE_WEBHOOK_SECRET]
  --apprise:
    variables: [PALABRE_APPRISE]
  --lateness:
    default: 30
    variables: [PALABRE_LATENESS]
  --context-days:
    default: 30
    variables: [PALABRE_CONTEXT_DAYS]
  --conversation-url:
    variables: [PALABRE_CONVERSATION_URL]
  --help: {switch: true}
  -h: {switch: true}
palabre serve:
  --host:
    default: 127.0.0.1
    variables: [PALABRE_SERVE_HOST]
  --port:
    default: 8000
    minimum: 0
    maximum: 65535
    variables: [PALABRE_SERVE_PORT]
  --agent: {repeats: true}
  --rate-limit:
    default: 200
    minimum: 0
    variables: [PALABRE_RATE_LIMIT]
  --allowed-host:
    repeats: true
    variables: [PALABRE_ALLOWED_HOSTS]
  --read-token:
    variables: [PALABRE_READ_TOKEN]
  --write-token:
    variables: [PALABRE_WRITE_TOKEN]
  --admin-token:
    variables: [PALABRE_ADMIN_TOKEN]
  --whatsapp-secret:
    variables: [PALABRE_WHATSAPP_SECRET]
  --whatsapp-verify-token:
    variables: [PALABRE_WHATSAPP_VERIFY_TOKEN]
  --messenger-secret:
    variables: [PALABRE_MESSENGER_SECRET]
  --messenger-verify-token:
    variables: [PALABRE_MESSENGER_VERIFY_TOKEN]
  --telegram-secret:
    variables: [PALABRE_TELEGRAM_SECRET]
  --slack-secret:
    variables: [PALABRE_SLACK_SECRET]
  --time-zone:
    default: Europe/Paris
    variables: [PALABRE_TIME_ZONE]
  --rules:
    variables: [PALABRE_RULES]
  --model-dir:
    variables: [PALABRE_MODEL_DIR]
  --device:
    default: auto
    choices: [auto, cpu, cuda]
    variables: [PALABRE_DEVICE]
  --data-dir:
    variables: [PALABRE_DATA_DIR]
  --kafka:
    variables: [PALABRE_KAFKA]
  --elasticsearch:
    variables: [PALABRE_ELASTICSEARCH]
  --namespace:
    default: palabre
    variables: [PALABRE_NAMESPACE]
  --kafka-tls:
    variables: [PALABRE_KAFKA_TLS]
    switch: true
  --kafka-ca:
    variables: [PALABRE_KAFKA_CA]
  --kafka-certificate:
    variables: [PALABRE_KAFKA_CERTIFICATE]
  --kafka-key:
    variables: [PALABRE_KAFKA_KEY]
  --kafka-sasl:
    default: SCRAM-SHA-512
    variables: [PALABRE_KAFKA_SASL]
  --kafka-username:
    variables: [PALABRE_KAFKA_USERNAME]
  --kafka-password:
    variables: [PALABRE_KAFKA_PASSWORD]
  --elasticsearch-ca:
    variables: [PALABRE_ELASTICSEARCH_CA]
  --elasticsearch-api-key:
    variables: [PALABRE_ELASTICSEARCH_API_KEY]
  --webhook:
    variables: [PALABRE_WEBHOOK]
  --webhook-secret:
    variables: [PALABRE_WEBHOOK_SECRET]
  --apprise:
    variables: [PALABRE_APPRISE]
  --lateness:
    default: 30
    variables: [PALABRE_LATENESS]
  --context-days:
    default: 30
    variables: [PALABRE_CONTEXT_DAYS]
  --log-format:
    default: text
    choices: [text, json]
    variables: [PALABRE_LOG_FORMAT]
  --metrics:
    variables: [PALABRE_METRICS]
  --stall-seconds:
    default: 300
    variables: [PALABRE_STALL_SECONDS]
  --sentry-dsn:
    variables: [PALABRE_SENTRY_DSN]
  --conversation-url:
    variables: [PALABRE_CONVERSATION_URL]
  --retention-days:
    default: 0
    variables: [PALABRE_RETENTION_DAYS]
  --help: {switch: true}
  -h: {switch: true}
palabre search:
  argument 1: {repeats: true}
  --like: {}
  --similar: {}
  --explain: {switch: true}
  --json: {switch: true}
  --count: {switch: true}
  --limit: {default: 20, minimum: 0, maximum: 1000000000000}
  --time-zone:
    default: Europe/Paris
    variables: [PALABRE_TIME_ZONE]
  --rules:
    variables: [PALABRE_RULES]
  --model-dir:
    variables: [PALABRE_MODEL_DIR]
  --device:
    default: auto
    choices: [auto, cpu, cuda]
    variables: [PALABRE_DEVICE]
  --data-dir:
    variables: [PALABRE_DATA_DIR]
  --kafka:
    variables: [PALABRE_KAFKA]
  --elasticsearch:
    variables: [PALABRE_ELASTICSEARCH]
  --namespace:
    default: palabre
    variables: [PALABRE_NAMESPACE]
  --kafka-tls:
    variables: [PALABRE_KAFKA_TLS]
    switch: true
  --kafka-ca:
    variables: [PALABRE_KAFKA_CA]
  --kafka-certificate:
    variables: [PALABRE_KAFKA_CERTIFICATE]
  --kafka-key:
    variables: [PALABRE_KAFKA_KEY]
  --kafka-sasl:
    default: SCRAM-SHA-512
    variables: [PALABRE_KAFKA_SASL]
  --kafka-username:
    variables: [PALABRE_KAFKA_USERNAME]
  --kafka-password:
    variables: [PALABRE_KAFKA_PASSWORD]
  --elasticsearch-ca:
    variables: [PALABRE_ELASTICSEARCH_CA]
  --elasticsearch-api-key:
    variables: [PALABRE_ELASTICSEARCH_API_KEY]
  --help: {switch: true}
  -h: {switch: true}
palabre alerts:
  argument 1: {repeats: true}
  --intent: {}
  --review:
    choices: [open, acknowledged, wrong]
  --counter-examples: {switch: true}
  --json: {switch: true}
  --limit: {default: 50, minimum: 0, maximum: 1000000000000}
  --time-zone:
    default: Europe/Paris
    variables: [PALABRE_TIME_ZONE]
  --rules:
    variables: [PALABRE_RULES]
  --data-dir:
    variables: [PALABRE_DATA_DIR]
  --kafka:
    variables: [PALABRE_KAFKA]
  --elasticsearch:
    variables: [PALABRE_ELASTICSEARCH]
  --namespace:
    default: palabre
    variables: [PALABRE_NAMESPACE]
  --kafka-tls:
    variables: [PALABRE_KAFKA_TLS]
    switch: true
  --kafka-ca:
    variables: [PALABRE_KAFKA_CA]
  --kafka-certificate:
    variables: [PALABRE_KAFKA_CERTIFICATE]
  --kafka-key:
    variables: [PALABRE_KAFKA_KEY]
  --kafka-sasl:
    default: SCRAM-SHA-512
    variables: [PALABRE_KAFKA_SASL]
  --kafka-username:
    variables: [PALABRE_KAFKA_USERNAME]
  --kafka-password:
    variables: [PALABRE_KAFKA_PASSWORD]
  --elasticsearch-ca:
    variables: [PALABRE_ELASTICSEARCH_CA]
  --elasticsearch-api-key:
    variables: [PALABRE_ELASTICSEARCH_API_KEY]
  --help: {switch: true}
  -h: {switch: true}
palabre deliver:
  --watch: {switch: true}
  --data-dir:
    variables: [PALABRE_DATA_DIR]
  --kafka:
    variables: [PALABRE_KAFKA]
  --elasticsearch:
    variables: [PALABRE_ELASTICSEARCH]
  --namespace:
    default: palabre
    variables: [PALABRE_NAMESPACE]
  --kafka-tls:
    variables: [PALABRE_KAFKA_TLS]
    switch: true
  --kafka-ca:
    variables: [PALABRE_KAFKA_CA]
  --kafka-certificate:
    variables: [PALABRE_KAFKA_CERTIFICATE]
  --kafka-key:
    variables: [PALABRE_KAFKA_KEY]
  --kafka-sasl:
    default: SCRAM-SHA-512
    variables: [PALABRE_KAFKA_SASL]
  --kafka-username:
    variables: [PALABRE_KAFKA_USERNAME]
  --kafka-password:
    variables: [PALABRE_KAFKA_PASSWORD]
  --elasticsearch-ca:
    variables: [PALABRE_ELASTICSEARCH_CA]
  --elasticsearch-api-key:
    variables: [PALABRE_ELASTICSEARCH_API_KEY]
  --webhook:
    variables: [PALABRE_WEBHOOK]
  --webhook-secret:
    variables: [PALABRE_WEBHOOK_SECRET]
  --apprise:
    variables: [PALABRE_APPRISE]
  --lateness:
    default: 30
    variables: [PALABRE_LATENESS]
  --context-days:
    default: 30
    variables: [PALABRE_CONTEXT_DAYS]
  --help: {switch: true}
  -h: {switch: true}
palabre outbox:
  --json: {switch: true}
  --limit: {default: 50, minimum: 0, maximum: 1000000000000}
  --data-dir:
    variables: [PALABRE_DATA_DIR]
  --kafka:
    variables: [PALABRE_KAFKA]
  --elasticsearch:
    variables: [PALABRE_ELASTICSEARCH]
  --namespace:
    default: palabre
    variables: [PALABRE_NAMESPACE]
  --kafka-tls:
    variables: [PALABRE_KAFKA_TLS]
    switch: true
  --kafka-ca:
    variables: [PALABRE_KAFKA_CA]
  --kafka-certificate:
    variables: [PALABRE_KAFKA_CERTIFICATE]
  --kafka-key:
    variables: [PALABRE_KAFKA_KEY]
  --kafka-sasl:
    default: SCRAM-SHA-512
    variables: [PALABRE_KAFKA_SASL]
  --kafka-username:
    variables: [PALABRE_KAFKA_USERNAME]
  --kafka-password:
    variables: [PALABRE_KAFKA_PASSWORD]
  --elasticsearch-ca:
    variables: [PALABRE_ELASTICSEARCH_CA]
  --elasticsearch-api-key:
    variables: [PALABRE_ELASTICSEARCH_API_KEY]
  --help: {switch: true}
  -h: {switch: true}
palabre prove:
  --premise: {required: true, repeats: true}
  --hypothesis: {required: true}
  --time-zone:
    default: Europe/Paris
    variables: [PALABRE_TIME_ZONE]
  --model-dir:
    variables: [PALABRE_MODEL_DIR]
  --help: {switch: true}
  -h: {switch: true}
palabre conflicts:
  argument 1: {required: true}
  --json: {switch: true}
  --time-zone:
    default: Europe/Paris
    variables: [PALABRE_TIME_ZONE]
  --model-dir:
    variables: [PALABRE_MODEL_DIR]
  --data-dir:
    variables: [PALABRE_DATA_DIR]
  --kafka:
    variables: [PALABRE_KAFKA]
  --elasticsearch:
    variables: [PALABRE_ELASTICSEARCH]
  --namespace:
    default: palabre
    variables: [PALABRE_NAMESPACE]
  --kafka-tls:
    variables: [PALABRE_KAFKA_TLS]
    switch: true
  --kafka-ca:
    variables: [PALABRE_KAFKA_CA]
  --kafka-certificate:
    variables: [PALABRE_KAFKA_CERTIFICATE]
  --kafka-key:
    variables: [PALABRE_KAFKA_KEY]
  --kafka-sasl:
    default: SCRAM-SHA-512
    variables: [PALABRE_KAFKA_SASL]
  --kafka-username:
    variables: [PALABRE_KAFKA_USERNAME]
  --kafka-password:
    variables: [PALABRE_KAFKA_PASSWORD]
  --elasticsearch-ca:
    variables: [PALABRE_ELASTICSEARCH_CA]
  --elasticsearch-api-key:
    variables: [PALABRE_ELASTICSEARCH_API_KEY]
  --help: {switch: true}
  -h: {switch: true}
palabre setup:
  --partitions: {minimum: 1, maximum: 10000}
  --data-dir:
    variables: [PALABRE_DATA_DIR]
  --kafka:
    variables: [PALABRE_KAFKA]
  --elasticsearch:
    variables: [PALABRE_ELASTICSEARCH]
  --namespace:
    default: palabre
    variables: [PALABRE_NAMESPACE]
  --kafka-tls:
    variables: [PALABRE_KAFKA_TLS]
    switch: true
  --kafka-ca:
    variables: [PALABRE_KAFKA_CA]
  --kafka-certificate:
    variables: [PALABRE_KAFKA_CERTIFICATE]
  --kafka-key:
    variables: [PALABRE_KAFKA_KEY]
  --kafka-sasl:
    default: SCRAM-SHA-512
    variables: [PALABRE_KAFKA_SASL]
  --kafka-username:
    variables: [PALABRE_KAFKA_USERNAME]
  --kafka-password:
    variables: [PALABRE_KAFKA_PASSWORD]
  --elasticsearch-ca:
    variables: [PALABRE_ELASTICSEARCH_CA]
  --elasticsearch-api-key:
    variables: [PALABRE_ELASTICSEARCH_API_KEY]
  --help: {switch: true}
  -h: {switch: true}
palabre worker:
  --role:
    default: both
    choices: [both, tagger, discourse]
    variables: [PALABRE_ROLE]
  --time-zone:
    default: Europe/Paris
    variables: [PALABRE_TIME_ZONE]
  --rules:
    variables: [PALABRE_RULES]
  --model-dir:
    variables: [PALABRE_MODEL_DIR]
  --device:
    default: auto
    choices: [auto, cpu, cuda]
    variables: [PALABRE_DEVICE]
  --data-dir:
    variables: [PALABRE_DATA_DIR]
  --kafka:
    variables: [PALABRE_KAFKA]
  --elasticsearch:
    variables: [PALABRE_ELASTICSEARCH]
  --namespace:
    default: palabre
    variables: [PALABRE_NAMESPACE]
  --kafka-tls:
    variables: [PALABRE_KAFKA_TLS]
    switch: true
  --kafka-ca:
    variables: [PALABRE_KAFKA_CA]
  --kafka-certificate:
    variables: [PALABRE_KAFKA_CERTIFICATE]
  --kafka-key:
    variables: [PALABRE_KAFKA_KEY]
  --kafka-sasl:
    default: SCRAM-SHA-512
    variables: [PALABRE_KAFKA_SASL]
  --kafka-username:
    variables: [PALABRE_KAFKA_USERNAME]
  --kafka-password:
    variables: [PALABRE_KAFKA_PASSWORD]
  --elasticsearch-ca:
    variables: [PALABRE_ELASTICSEARCH_CA]
  --elasticsearch-api-key:
    variables: [PALABRE_ELASTICSEARCH_API_KEY]
  --webhook:
    variables: [PALABRE_WEBHOOK]
  --webhook-secret:
    variables: [PALABRE_WEBHOOK_SECRET]
  --apprise:
    variables: [PALABRE_APPRISE]
  --lateness:
    default: 30
    variables: [PALABRE_LATENESS]
  --context-days:
    default: 30
    variables: [PALABRE_CONTEXT_DAYS]
  --conversation-url:
    variables: [PALABRE_CONVERSATION_URL]
  --session-timeout:
    default: 30
    variables: [PALABRE_SESSION_TIMEOUT]
  --retention-days:
    default: 0
    variables: [PALABRE_RETENTION_DAYS]
  --log-format:
    default: text
    choices: [text, json]
    variables: [PALABRE_LOG_FORMAT]
  --metrics:
    variables: [PALABRE_METRICS]
  --stall-seconds:
    default: 300
    variables: [PALABRE_STALL_SECONDS]
  --sentry-dsn:
    variables: [PALABRE_SENTRY_DSN]
  --help: {switch: true}
  -h: {switch: true}
palabre doctor:
  --json: {switch: true}
  --time-zone:
    default: Europe/Paris
    variables: [PALABRE_TIME_ZONE]
  --rules:
    variables: [PALABRE_RULES]
  --model-dir:
    variables: [PALABRE_MODEL_DIR]
  --device:
    default: auto
    choices: [auto, cpu, cuda]
    variables: [PALABRE_DEVICE]
  --data-dir:
    variables: [PALABRE_DATA_DIR]
  --kafka:
    variables: [PALABRE_KAFKA]
  --elasticsearch:
    variables: [PALABRE_ELASTICSEARCH]
  --namespace:
    default: palabre
    variables: [PALABRE_NAMESPACE]
  --kafka-tls:
    variables: [PALABRE_KAFKA_TLS]
    switch: true
  --kafka-ca:
    variables: [PALABRE_KAFKA_CA]
  --kafka-certificate:
    variables: [PALABRE_KAFKA_CERTIFICATE]
  --kafka-key:
    variables: [PALABRE_KAFKA_KEY]
  --kafka-sasl:
    default: SCRAM-SHA-512
    variables: [PALABRE_KAFKA_SASL]
  --kafka-username:
    variables: [PALABRE_KAFKA_USERNAME]
  --kafka-password:
    variables: [PALABRE_KAFKA_PASSWORD]
  --elasticsearch-ca:
    variables: [PALABRE_ELASTICSEARCH_CA]
  --elasticsearch-api-key:
    variables: [PALABRE_ELASTICSEARCH_API_KEY]
  --webhook:
    variables: [PALABRE_WEBHOOK]
  --webhook-secret:
    variables: [PALABRE_WEBHOOK_SECRET]
  --apprise:
    variables: [PALABRE_APPRISE]
  --lateness:
    default: 30
    variables: [PALABRE_LATENESS]
  --context-days:
    default: 30
    variables: [PALABRE_CONTEXT_DAYS]
  --retention-days:
    default: 0
    variables: [PALABRE_RETENTION_DAYS]
  --help: {switch: true}
  -h: {switch: true}
palabre reindex:
  --time-zone:
    default: Europe/Paris
    variables: [PALABRE_TIME_ZONE]
  --rules:
    variables: [PALABRE_RULES]
  --model-dir:
    variables: [PALABRE_MODEL_DIR]
  --device:
    default: auto
    choices: [auto, cpu, cuda]
    variables: [PALABRE_DEVICE]
  --data-dir:
    variables: [PALABRE_DATA_DIR]
  --kafka:
    variables: [PALABRE_KAFKA]
  --elasticsearch:
    variables: [PALABRE_ELASTICSEARCH]
  --namespace:
    default: palabre
    variables: [PALABRE_NAMESPACE]
  --kafka-tls:
    variables: [PALABRE_KAFKA_TLS]
    switch: true
  --kafka-ca:
    variables: [PALABRE_KAFKA_CA]
  --kafka-certificate:
    variables: [PALABRE_KAFKA_CERTIFICATE]
  --kafka-key:
    variables: [PALABRE_KAFKA_KEY]
  --kafka-sasl:
    default: SCRAM-SHA-512
    variables: [PALABRE_KAFKA_SASL]
  --kafka-username:
    variables: [PALABRE_KAFKA_USERNAME]
  --kafka-password:
    variables: [PALABRE_KAFKA_PASSWORD]
  --elasticsearch-ca:
    variables: [PALABRE_ELASTICSEARCH_CA]
  --elasticsearch-api-key:
    variables: [PALABRE_ELASTICSEARCH_API_KEY]
  --conversation-url:
    variables: [PALABRE_CONVERSATION_URL]
  --help: {switch: true}
  -h: {switch: true}
palabre erase:
  --author: {}
  --conversation: {}
  --expired: {switch: true}
  --dry-run: {switch: true}
  --timeout: {default: 300, minimum: 1, maximum: 1000000}
  --time-zone:
    default: Europe/Paris
    variables: [PALABRE_TIME_ZONE]
  --rules:
    variables: [PALABRE_RULES]
  --model-dir:
    variables: [PALABRE_MODEL_DIR]
  --device:
    default: auto
    choices: [auto, cpu, cuda]
    variables: [PALABRE_DEVICE]
  --data-dir:
    variables: [PALABRE_DATA_DIR]
  --kafka:
    variables: [PALABRE_KAFKA]
  --elasticsearch:
    variables: [PALABRE_ELASTICSEARCH]
  --namespace:
    default: palabre
    variables: [PALABRE_NAMESPACE]
  --kafka-tls:
    variables: [PALABRE_KAFKA_TLS]
    switch: true
  --kafka-ca:
    variables: [PALABRE_KAFKA_CA]
  --kafka-certificate:
    variables: [PALABRE_KAFKA_CERTIFICATE]
  --kafka-key:
    variables: [PALABRE_KAFKA_KEY]
  --kafka-sasl:
    default: SCRAM-SHA-512
    variables: [PALABRE_KAFKA_SASL]
  --kafka-username:
    variables: [PALABRE_KAFKA_USERNAME]
  --kafka-password:
    variables: [PALABRE_KAFKA_PASSWORD]
  --elasticsearch-ca:
    variables: [PALABRE_ELASTICSEARCH_CA]
  --elasticsearch-api-key:
    variables: [PALABRE_ELASTICSEARCH_API_KEY]
  --retention-days:
    default: 0
    variables: [PALABRE_RETENTION_DAYS]
  --help: {switch: true}
  -h: {switch: true}
palabre ccgbank:
  argument 1: {required: true, repeats: true}
  --output: {}
  -o: {}
  --help: {switch: true}
  -h: {switch: true}
palabre train:
  argument 1: {required: true}
  --output: {default: runs/model}
  --architecture:
    default: joint
    choices: [joint, feature-pair, bilstm-crf, words-only]
  --minutes: {default: 90, minimum: 0}
  --epochs: {default: 6, minimum: 1}
  --run-dir: {default: runs/checkpoint}
  --pretrained: {}
  --teacher: {}
  --student-width: {default: 512, minimum: 1}
  --seed: {default: 0}
  --help: {switch: true}
  -h: {switch: true}
palabre evaluate:
  argument 1: {required: true}
  --split:
    default: test
    choices: [dev, test]
  --supertagger: {repeats: true}
  --against: {}
  --json: {switch: true}
  --model-dir:
    variables: [PALABRE_MODEL_DIR]
  --help: {switch: true}
  -h: {switch: true}
palabre follow:
  --help: {switch: true}
  -h: {switch: true}
palabre follow mastodon:
  --server:
    required: true
    variables: [PALABRE_MASTODON_SERVER]
  --token:
    required: true
    variables: [PALABRE_MASTODON_TOKEN]
  --hashtag: {repeats: true}
  --mention: {repeats: true}
  --account: {repeats: true}
  --word: {repeats: true}
  --language: {repeats: true}
  --agent: {repeats: true}
  --silence: {default: 300, minimum: 1}
  --time-zone:
    default: Europe/Paris
    variables: [PALABRE_TIME_ZONE]
  --rules:
    variables: [PALABRE_RULES]
  --model-dir:
    variables: [PALABRE_MODEL_DIR]
  --device:
    default: auto
    choices: [auto, cpu, cuda]
    variables: [PALABRE_DEVICE]
  --data-dir:
    variables: [PALABRE_DATA_DIR]
  --kafka:
    variables: [PALABRE_KAFKA]
  --elasticsearch:
    variables: [PALABRE_ELASTICSEARCH]
  --namespace:
    default: palabre
    variables: [PALABRE_NAMESPACE]
  --kafka-tls:
    variables: [PALABRE_KAFKA_TLS]
    switch: true
  --kafka-ca:
    variables: [PALABRE_KAFKA_CA]
  --kafka-certificate:
    variables: [PALABRE_KAFKA_CERTIFICATE]
  --kafka-key:
    variables: [PALABRE_KAFKA_KEY]
  --kafka-sasl:
    default: SCRAM-SHA-512
    variables: [PALABRE_KAFKA_SASL]
  --kafka-username:
    variables: [PALABRE_KAFKA_USERNAME]
  --kafka-password:
    variables: [PALABRE_KAFKA_PASSWORD]
  --elasticsearch-ca:
    variables: [PALABRE_ELASTICSEARCH_CA]
  --elasticsearch-api-key:
    variables: [PALABRE_ELASTICSEARCH_API_KEY]
  --webhook:
    variables: [PALABRE_WEBHOOK]
  --webhook-secret:
    variables: [PALABRE_WEBHOOK_SECRET]
  --apprise:
    variables: [PALABRE_APPRISE]
  --lateness:
    default: 30
    variables: [PALABRE_LATENESS]
  --context-days:
    default: 30
    variables: [PALABRE_CONTEXT_DAYS]
  --log-format:
    default: text
    choices: [text, json]
    variables: [PALABRE_LOG_FORMAT]
  --metrics:
    variables: [PALABRE_METRICS]
  --stall-seconds:
    default: 300
    variables: [PALABRE_STALL_SECONDS]
  --sentry-dsn:
    variables: [PALABRE_SENTRY_DSN]
  --conversation-url:
    variables: [PALABRE_CONVERSATION_URL]
  --retention-days:
    default: 0
    variables: [PALABRE_RETENTION_DAYS]
  --help: {switch: true}
  -h: {switch: true}
palabre follow bluesky:
  --server:
    required: true
    variables: [PALABRE_BLUESKY_SERVER]
  --hashtag: {repeats: true}
  --mention: {repeats: true}
  --account: {repeats: true}
  --word: {repeats: true}
  --language: {repeats: true}
  --agent: {repeats: true}
  --resolver:
    variables: [PALABRE_BLUESKY_RESOLVER]
  --silence: {default: 60, minimum: 1}
  --time-zone:
    default: Europe/Paris
    variables: [PALABRE_TIME_ZONE]
  --rules:
    variables: [PALABRE_RULES]
  --model-dir:
    variables: [PALABRE_MODEL_DIR]
  --device:
    default: auto
    choices: [auto, cpu, cuda]
    variables: [PALABRE_DEVICE]
  --data-dir:
    variables: [PALABRE_DATA_DIR]
  --kafka:
    variables: [PALABRE_KAFKA]
  --elasticsearch:
    variables: [PALABRE_ELASTICSEARCH]
  --namespace:
    default: palabre
    variables: [PALABRE_NAMESPACE]
  --kafka-tls:
    variables: [PALABRE_KAFKA_TLS]
    switch: true
  --kafka-ca:
    variables: [PALABRE_KAFKA_CA]
  --kafka-certificate:
    variables: [PALABRE_KAFKA_CERTIFICATE]
  --kafka-key:
    variables: [PALABRE_KAFKA_KEY]
  --kafka-sasl:
    default: SCRAM-SHA-512
    variables: [PALABRE_KAFKA_SASL]
  --kafka-username:
    variables: [PALABRE_KAFKA_USERNAME]
  --kafka-password:
    variables: [PALABRE_KAFKA_PASSWORD]
  --elasticsearch-ca:
    variables: [PALABRE_ELASTICSEARCH_CA]
  --elasticsearch-api-key:
    variables: [PALABRE_ELASTICSEARCH_API_KEY]
  --webhook:
    variables: [PALABRE_WEBHOOK]
  --webhook-secret:
    variables: [PALABRE_WEBHOOK_SECRET]
  --apprise:
    variables: [PALABRE_APPRISE]
  --lateness:
    default: 30
    variables: [PALABRE_LATENESS]
  --context-days:
    default: 30
    variables: [PALABRE_CONTEXT_DAYS]
  --log-format:
    default: text
    choices: [text, json]
    variables: [PALABRE_LOG_FORMAT]
  --metrics:
    variables: [PALABRE_METRICS]
  --stall-seconds:
    default: 300
    variables: [PALABRE_STALL_SECONDS]
  --sentry-dsn:
    variables: [PALABRE_SENTRY_DSN]
  --conversation-url:
    variables: [PALABRE_CONVERSATION_URL]
  --retention-days:
    default: 0
    variables: [PALABRE_RETENTION_DAYS]
  --help: {switch: true}
  -h: {switch: true}
palabre rules:
  --help: {switch: true}
  -h: {switch: true}
palabre rules check:
  argument 1: {}
  --rules:
    variables: [PALABRE_RULES]
  --help: {switch: true}
  -h: {switch: true}
palabre rules test:
  argument 1: {}
  --rules:
    variables: [PALABRE_RULES]
  --help: {switch: true}
  -h: {switch: true}
palabre rules backtest:
  argument 1: {}
  --query: {default: '*'}
  --changed: {switch: true}
  --json: {switch: true}
  --limit: {default: 50, minimum: 0, maximum: 1000000000000}
  --time-zone:
    default: Europe/Paris
    variables: [PALABRE_TIME_ZONE]
  --rules:
    variables: [PALABRE_RULES]
  --model-dir:
    variables: [PALABRE_MODEL_DIR]
  --device:
    default: auto
    choices: [auto, cpu, cuda]
    variables: [PALABRE_DEVICE]
  --data-dir:
    variables: [PALABRE_DATA_DIR]
  --kafka:
    variables: [PALABRE_KAFKA]
  --elasticsearch:
    variables: [PALABRE_ELASTICSEARCH]
  --namespace:
    default: palabre
    variables: [PALABRE_NAMESPACE]
  --kafka-tls:
    variables: [PALABRE_KAFKA_TLS]
    switch: true
  --kafka-ca:
    variables: [PALABRE_KAFKA_CA]
  --kafka-certificate:
    variables: [PALABRE_KAFKA_CERTIFICATE]
  --kafka-key:
    variables: [PALABRE_KAFKA_KEY]
  --kafka-sasl:
    default: SCRAM-SHA-512
    variables: [PALABRE_KAFKA_SASL]
  --kafka-username:
    variables: [PALABRE_KAFKA_USERNAME]
  --kafka-password:
    variables: [PALABRE_KAFKA_PASSWORD]
  --elasticsearch-ca:
    variables: [PALABRE_ELASTICSEARCH_CA]
  --elasticsearch-api-key:
    variables: [PALABRE_ELASTICSEARCH_API_KEY]
  --help: {switch: true}
  -h: {switch: true}
palabre dead-letters:
  --help: {switch: true}
  -h: {switch: true}
palabre dead-letters list:
  argument 1: {repeats: true}
  --content: {switch: true}
  --json: {switch: true}
  --limit: {default: 50, minimum: 0, maximum: 1000000000000}
  --data-dir:
    variables: [PALABRE_DATA_DIR]
  --kafka:
    variables: [PALABRE_KAFKA]
  --elasticsearch:
    variables: [PALABRE_ELASTICSEARCH]
  --namespace:
    default: palabre
    variables: [PALABRE_NAMESPACE]
  --kafka-tls:
    variables: [PALABRE_KAFKA_TLS]
    switch: true
  --kafka-ca:
    variables: [PALABRE_KAFKA_CA]
  --kafka-certificate:
    variables: [PALABRE_KAFKA_CERTIFICATE]
  --kafka-key:
    variables: [PALABRE_KAFKA_KEY]
  --kafka-sasl:
    default: SCRAM-SHA-512
    variables: [PALABRE_KAFKA_SASL]
  --kafka-username:
    variables: [PALABRE_KAFKA_USERNAME]
  --kafka-password:
    variables: [PALABRE_KAFKA_PASSWORD]
  --elasticsearch-ca:
    variables: [PALABRE_ELASTICSEARCH_CA]
  --elasticsearch-api-key:
    variables: [PALABRE_ELASTICSEARCH_API_KEY]
  --help: {switch: true}
  -h: {switch: true}
palabre dead-letters replay:
  argument 1: {repeats: true}
  --corrected: {}
  --notify: {switch: true}
  --time-zone:
    default: Europe/Paris
    variables: [PALABRE_TIME_ZONE]
  --rules:
    variables: [PALABRE_RULES]
  --model-dir:
    variables: [PALABRE_MODEL_DIR]
  --device:
    default: auto
    choices: [auto, cpu, cuda]
    variables: [PALABRE_DEVICE]
  --data-dir:
    variables: [PALABRE_DATA_DIR]
  --kafka:
    variables: [PALABRE_KAFKA]
  --elasticsearch:
    variables: [PALABRE_ELASTICSEARCH]
  --namespace:
    default: palabre
    variables: [PALABRE_NAMESPACE]
  --kafka-tls:
    variables: [PALABRE_KAFKA_TLS]
    switch: true
  --kafka-ca:
    variables: [PALABRE_KAFKA_CA]
  --kafka-certificate:
    variables: [PALABRE_KAFKA_CERTIFICATE]
  --kafka-key:
    variables: [PALABRE_KAFKA_KEY]
  --kafka-sasl:
    default: SCRAM-SHA-512
    variables: [PALABRE_KAFKA_SASL]
  --kafka-username:
    variables: [PALABRE_KAFKA_USERNAME]
  --kafka-password:
    variables: [PALABRE_KAFKA_PASSWORD]
  --elasticsearch-ca:
    variables: [PALABRE_ELASTICSEARCH_CA]
  --elasticsearch-api-key:
    variables: [PALABRE_ELASTICSEARCH_API_KEY]
  --webhook:
    variables: [PALABRE_WEBHOOK]
  --webhook-secret:
    variables: [PALABRE_WEBHOOK_SECRET]
  --apprise:
    variables: [PALABRE_APPRISE]
  --lateness:
    default: 30
    variables: [PALABRE_LATENESS]
  --context-days:
    default: 30
    variables: [PALABRE_CONTEXT_DAYS]
  --conversation-url:
    variables: [PALABRE_CONVERSATION_URL]
  --help: {switch: true}
  -h: {switch: true}
palabre dead-letters drop:
  argument 1: {repeats: true}
  --all: {switch: true}
  --data-dir:
    variables: [PALABRE_DATA_DIR]
  --kafka:
    variables: [PALABRE_KAFKA]
  --elasticsearch:
    variables: [PALABRE_ELASTICSEARCH]
  --namespace:
    default: palabre
    variables: [PALABRE_NAMESPACE]
  --kafka-tls:
    variables: [PALABRE_KAFKA_TLS]
    switch: true
  --kafka-ca:
    variables: [PALABRE_KAFKA_CA]
  --kafka-certificate:
    variables: [PALABRE_KAFKA_CERTIFICATE]
  --kafka-key:
    variables: [PALABRE_KAFKA_KEY]
  --kafka-sasl:
    default: SCRAM-SHA-512
    variables: [PALABRE_KAFKA_SASL]
  --kafka-username:
    variables: [PALABRE_KAFKA_USERNAME]
  --kafka-password:
    variables: [PALABRE_KAFKA_PASSWORD]
  --elasticsearch-ca:
    variables: [PALABRE_ELASTICSEARCH_CA]
  --elasticsearch-api-key:
    variables: [PALABRE_ELASTICSEARCH_API_KEY]
  --help: {switch: true}
  -h: {switch: true}
entry-point group palabre.sources:
  document.name: {}
  document.head: {}
  document.lines: {}
  document.open: {}
POST /v1/messages:
  query notify:
    types: [boolean]
    default: true
  header idempotency-key:
    types: [string]
  body:
    types: [array, object]
    required: true
    maximum: 1000
  body.schema:
    types: [integer]
    default: 1
    choices: [1]
  body.conversation_id:
    types: [string]
    required: true
    maximum: 1000
  body.message_id:
    types: [string]
    maximum: 1000
    default: ''
  body.author:
    types: [string]
    maximum: 1000
  body.role:
    types: [string]
    default: customer
    choices: [customer, agent, bot]
  body.sent_at:
    types: [string]
  body.text:
    types: [string]
    required: true
  body.reply_to:
    types: [string]
    maximum: 1000
  body.platform:
    types: [string]
    maximum: 1000
  body.kind:
    types: [string]
    default: message
    choices: [message, edit, delete]
  body.*:
    types: [object]
  body.*.schema:
    types: [integer]
    default: 1
    choices: [1]
  body.*.conversation_id:
    types: [string]
    required: true
    maximum: 1000
  body.*.message_id:
    types: [string]
    maximum: 1000
    default: ''
  body.*.author:
    types: [string]
    maximum: 1000
  body.*.role:
    types: [string]
    default: customer
    choices: [customer, agent, bot]
  body.*.sent_at:
    types: [string]
  body.*.text:
    types: [string]
    required: true
  body.*.reply_to:
    types: [string]
    maximum: 1000
  body.*.platform:
    types: [string]
    maximum: 1000
  body.*.kind:
    types: [string]
    default: message
    choices: [message, edit, delete]
  body application/x-ndjson:
    types: [string]
    required: true
  '202': {type: object}
  202.accepted: {type: array, always: true}
  202.accepted.*: {type: object}
  202.accepted.*.index: {type: integer, always: true}
  202.accepted.*.conversation_id: {type: string, always: true}
  202.accepted.*.message_id: {type: string, always: true}
  202.rejected: {type: array, always: true}
  202.rejected.*: {type: object}
  202.rejected.*.index: {type: integer, always: true}
  202.rejected.*.cause: {type: string, always: true}
  default: {type: object}
  default.error: {type: object, always: true}
  default.error.code: {type: string, always: true}
  default.error.message: {type: string, always: true}
  '207': {type: object}
  207.accepted: {type: array, always: true}
  207.accepted.*: {type: object}
  207.accepted.*.index: {type: integer, always: true}
  207.accepted.*.conversation_id: {type: string, always: true}
  207.accepted.*.message_id: {type: string, always: true}
  207.rejected: {type: array, always: true}
  207.rejected.*: {type: object}
  207.rejected.*.index: {type: integer, always: true}
  207.rejected.*.cause: {type: string, always: true}
GET /v1/webhooks/{}:
  query hub.mode:
    types: [string]
    default: ''
  query hub.verify_token:
    types: [string]
    default: ''
  query hub.challenge:
    types: [string]
    default: ''
  200 text/plain: {type: string}
  default text/plain: {type: object}
  default text/plain.error: {type: object, always: true}
  default text/plain.error.code: {type: string, always: true}
  default text/plain.error.message: {type: string, always: true}
POST /v1/webhooks/{}:
  '200': {type: object}
  200.accepted: {type: integer, always: true}
  200.dead_letters: {type: integer, always: true}
  default: {type: object}
  default.error: {type: object, always: true}
  default.error.code: {type: string, always: true}
  default.error.message: {type: string, always: true}
GET /v1/search:
  query q:
    types: [string]
    default: ''
  query like:
    types: [string]
  query limit:
    types: [integer]
    minimum: 0
    maximum: 1000
    default: 20
  query cursor:
    types: [string]
  query facet:
    types: [array]
  query facet.*:
    types: [string]
    choices: [intent, platform, author, role, predicate, object, fact]
  query facet_size:
    types: [integer]
    minimum: 1
    maximum: 1000
    default: 10
  query timeline:
    types: [boolean]
  '200': {type: object}
  200.query: {type: string, always: true}
  200.widened: {type: object, always: true}
  200.widened.*: {type: array}
  200.widened.*.*: {type: string}
  200.total: {type: integer, always: true}
  200.hits: {type: array, always: true}
  200.hits.*: {type: object}
  200.hits.*.analysis: {type: object, always: true}
  200.hits.*.analysis.schema:
    type: integer
    default: 1
    choices: [1]
  200.hits.*.analysis.conversation_id: {type: string, always: true}
  200.hits.*.analysis.message_id: {type: string, default: ''}
  200.hits.*.analysis.author: {type: string}
  200.hits.*.analysis.role:
    type: string
    default: customer
    choices: [customer, agent, bot]
  200.hits.*.analysis.platform: {type: string}
  200.hits.*.analysis.kind:
    type: string
    default: message
    choices: [message, edit, delete]
  200.hits.*.analysis.reply_to: {type: string}
  200.hits.*.analysis.status:
    type: string
    default: ok
    choices: [ok, no_text, other_language, rejected]
  200.hits.*.analysis.reason: {type: string}
  200.hits.*.analysis.sent_at: {type: string}
  200.hits.*.analysis.text: {type: string, always: true}
  200.hits.*.analysis.sentences: {type: array}
  200.hits.*.analysis.sentences.*: {type: object}
  200.hits.*.analysis.sentences.*.start: {type: integer, always: true}
  200.hits.*.analysis.sentences.*.end: {type: integer, always: true}
  200.hits.*.analysis.sentences.*.derivation:
    type: string
    always: true
    choices: [full, fragments]
  200.hits.*.analysis.sentences.*.fol: {type: string, default: ''}
  200.hits.*.analysis.facts: {type: array}
  200.hits.*.analysis.facts.*: {type: object}
  200.hits.*.analysis.facts.*.id: {type: string, always: true}
  200.hits.*.analysis.facts.*.predicate: {type: string, always: true}
  200.hits.*.analysis.facts.*.negated: {type: boolean}
  200.hits.*.analysis.facts.*.ambiguous_polarity: {type: boolean}
  200.hits.*.analysis.facts.*.modality: {type: array}
  200.hits.*.analysis.facts.*.modality.*:
    type: string
    choices: [desired, required, possible, conditional, requested, questioned, reported, attempted]
  200.hits.*.analysis.facts.*.tense:
    type: string
    default: present
    choices: [past, present, future]
  200.hits.*.analysis.facts.*.start: {type: integer, always: true}
  200.hits.*.analysis.facts.*.end: {type: integer, always: true}
  200.hits.*.analysis.facts.*.fol: {type: string, default: ''}
  200.hits.*.analysis.facts.*.arguments: {type: array}
  200.hits.*.analysis.facts.*.arguments.*: {type: object}
  200.hits.*.analysis.facts.*.arguments.*.function: {type: string, always: true}
  200.hits.*.analysis.facts.*.arguments.*.role: {type: string, always: true}
  200.hits.*.analysis.facts.*.arguments.*.entity: {type: string, always: true}
  200.hits.*.analysis.facts.*.arguments.*.head: {type: string, always: true}
  200.hits.*.analysis.facts.*.arguments.*.owner: {type: string}
  200.hits.*.analysis.facts.*.arguments.*.value: {type: string}
  200.hits.*.analysis.facts.*.arguments.*.kind: {type: string}
  200.hits.*.analysis.facts.*.arguments.*.resolved: {type: boolean, default: true}
  200.hits.*.analysis.facts.*.arguments.*.confidence: {type: number}
  200.hits.*.analysis.facts.*.arguments.*.start: {type: integer}
  200.hits.*.analysis.facts.*.arguments.*.end: {type: integer}
  200.hits.*.analysis.intents: {type: array}
  200.hits.*.analysis.intents.*: {type: object}
  200.hits.*.analysis.intents.*.name: {type: string, always: true}
  200.hits.*.analysis.intents.*.facts: {type: array}
  200.hits.*.analysis.intents.*.facts.*: {type: string}
  200.hits.*.analysis.intents.*.confidence: {type: number}
  200.hits.*.analysis.intents.*.severity:
    type: string
    choices: [low, medium, high, critical]
  200.hits.*.analysis.intents.*.raised_by: {type: string}
  200.hits.*.analysis.intents.*.start: {type: integer}
  200.hits.*.analysis.intents.*.end: {type: integer}
  200.hits.*.analysis.emoji: {type: array}
  200.hits.*.analysis.emoji.*: {type: object}
  200.hits.*.analysis.emoji.*.text: {type: string, always: true}
  200.hits.*.analysis.emoji.*.name: {type: string, always: true}
  200.hits.*.analysis.emoji.*.sentiment: {type: number}
  200.hits.*.analysis.emoji.*.start: {type: integer, always: true}
  200.hits.*.analysis.emoji.*.end: {type: integer, always: true}
  200.hits.*.analysis.lemmas: {type: array}
  200.hits.*.analysis.lemmas.*: {type: string}
  200.hits.*.facts: {type: array}
  200.hits.*.facts.*: {type: string}
  200.hits.*.highlights: {type: array}
  200.hits.*.highlights.*: {type: object}
  200.hits.*.highlights.*.start: {type: integer, always: true}
  200.hits.*.highlights.*.end: {type: integer, always: true}
  200.hits.*.highlights.*.kind:
    type: string
    always: true
    choices: [word, predicate, argument]
  200.cursor: {type: string}
  200.facets: {type: object, always: true}
  200.facets.*: {type: array}
  200.facets.*.*: {type: object}
  200.facets.*.*.value: {type: string, always: true}
  200.facets.*.*.negated: {type: boolean}
  200.facets.*.*.function: {type: string}
  200.facets.*.*.argument: {type: string}
  200.facets.*.*.count: {type: integer, always: true}
  200.facets.*.*.query: {type: string, always: true}
  200.timeline: {type: object}
  200.timeline.step:
    type: string
    always: true
    choices: [minute, hour, day, week, month, year]
  200.timeline.buckets: {type: array, always: true}
  200.timeline.buckets.*: {type: object}
  200.timeline.buckets.*.start: {type: string, always: true}
  200.timeline.buckets.*.end: {type: string, always: true}
  200.timeline.buckets.*.count: {type: integer, always: true}
  200.timeline.buckets.*.query: {type: string, always: true}
  200.timeline.undated: {type: integer, default: 0}
  200.hints: {type: array, always: true}
  200.hints.*: {type: object}
  200.hints.*.query: {type: string, always: true}
  200.hints.*.start: {type: integer, always: true}
  200.hints.*.end: {type: integer, always: true}
  200.hints.*.en: {type: object, always: true}
  200.hints.*.en.problem: {type: string, always: true}
  200.hints.*.en.suggestion: {type: string, always: true}
  200.hints.*.fr: {type: object, always: true}
  200.hints.*.fr.problem: {type: string, always: true}
  200.hints.*.fr.suggestion: {type: string, always: true}
  200.hints.*.corrected: {type: string}
  default: {type: object}
  default.error: {type: object, always: true}
  default.error.code: {type: string, always: true}
  default.error.message: {type: string, always: true}
  '400': {type: object}
  400.error: {type: object, always: true}
  400.error.code: {type: string, always: true}
  400.error.message: {type: string, always: true}
  400.error.mistake: {type: object}
  400.error.mistake.query: {type: string, always: true}
  400.error.mistake.start: {type: integer, always: true}
  400.error.mistake.end: {type: integer, always: true}
  400.error.mistake.en: {type: object, always: true}
  400.error.mistake.en.problem: {type: string, always: true}
  400.error.mistake.en.suggestion: {type: string, always: true}
  400.error.mistake.fr: {type: object, always: true}
  400.error.mistake.fr.problem: {type: string, always: true}
  400.error.mistake.fr.suggestion: {type: string, always: true}
  400.error.mistake.corrected: {type: string}
GET /v1/conversations/{}:
  query limit:
    types: [integer]
    minimum: 0
    maximum: 1000
    default: 200
  query cursor:
    types: [string]
  query around:
    types: [string]
  '200': {type: object}
  200.messages: {type: array, always: true}
  200.messages.*: {type: object}
  200.messages.*.schema:
    type: integer
    default: 1
    choices: [1]
  200.messages.*.conversation_id: {type: string, always: true}
  200.messages.*.message_id: {type: string, default: ''}
  200.messages.*.author: {type: string}
  200.messages.*.role:
    type: string
    default: customer
    choices: [customer, agent, bot]
  200.messages.*.platform: {type: string}
  200.messages.*.kind:
    type: string
    default: message
    choices: [message, edit, delete]
  200.messages.*.reply_to: {type: string}
  200.messages.*.status:
    type: string
    default: ok
    choices: [ok, no_text, other_language, rejected]
  200.messages.*.reason: {type: string}
  200.messages.*.sent_at: {type: string}
  200.messages.*.text: {type: string, always: true}
  200.messages.*.sentences: {type: array}
  200.messages.*.sentences.*: {type: object}
  200.messages.*.sentences.*.start: {type: integer, always: true}
  200.messages.*.sentences.*.end: {type: integer, always: true}
  200.messages.*.sentences.*.derivation:
    type: string
    always: true
    choices: [full, fragments]
  200.messages.*.sentences.*.fol: {type: string, default: ''}
  200.messages.*.facts: {type: array}
  200.messages.*.facts.*: {type: object}
  200.messages.*.facts.*.id: {type: string, always: true}
  200.messages.*.facts.*.predicate: {type: string, always: true}
  200.messages.*.facts.*.negated: {type: boolean}
  200.messages.*.facts.*.ambiguous_polarity: {type: boolean}
  200.messages.*.facts.*.modality: {type: array}
  200.messages.*.facts.*.modality.*:
    type: string
    choices: [desired, required, possible, conditional, requested, questioned, reported, attempted]
  200.messages.*.facts.*.tense:
    type: string
    default: present
    choices: [past, present, future]
  200.messages.*.facts.*.start: {type: integer, always: true}
  200.messages.*.facts.*.end: {type: integer, always: true}
  200.messages.*.facts.*.fol: {type: string, default: ''}
  200.messages.*.facts.*.arguments: {type: array}
  200.messages.*.facts.*.arguments.*: {type: object}
  200.messages.*.facts.*.arguments.*.function: {type: string, always: true}
  200.messages.*.facts.*.arguments.*.role: {type: string, always: true}
  200.messages.*.facts.*.arguments.*.entity: {type: string, always: true}
  200.messages.*.facts.*.arguments.*.head: {type: string, always: true}
  200.messages.*.facts.*.arguments.*.owner: {type: string}
  200.messages.*.facts.*.arguments.*.value: {type: string}
  200.messages.*.facts.*.arguments.*.kind: {type: string}
  200.messages.*.facts.*.arguments.*.resolved: {type: boolean, default: true}
  200.messages.*.facts.*.arguments.*.confidence: {type: number}
  200.messages.*.facts.*.arguments.*.start: {type: integer}
  200.messages.*.facts.*.arguments.*.end: {type: integer}
  200.messages.*.intents: {type: array}
  200.messages.*.intents.*: {type: object}
  200.messages.*.intents.*.name: {type: string, always: true}
  200.messages.*.intents.*.facts: {type: array}
  200.messages.*.intents.*.facts.*: {type: string}
  200.messages.*.intents.*.confidence: {type: number}
  200.messages.*.intents.*.severity:
    type: string
    choices: [low, medium, high, critical]
  200.messages.*.intents.*.raised_by: {type: string}
  200.messages.*.intents.*.start: {type: integer}
  200.messages.*.intents.*.end: {type: integer}
  200.messages.*.emoji: {type: array}
  200.messages.*.emoji.*: {type: object}
  200.messages.*.emoji.*.text: {type: string, always: true}
  200.messages.*.emoji.*.name: {type: string, always: true}
  200.messages.*.emoji.*.sentiment: {type: number}
  200.messages.*.emoji.*.start: {type: integer, always: true}
  200.messages.*.emoji.*.end: {type: integer, always: true}
  200.messages.*.lemmas: {type: array}
  200.messages.*.lemmas.*: {type: string}
  200.total: {type: integer, always: true}
  200.earlier: {type: string}
  200.later: {type: string}
  default: {type: object}
  default.error: {type: object, always: true}
  default.error.code: {type: string, always: true}
  default.error.message: {type: string, always: true}
  '400': {type: object}
  400.error: {type: object, always: true}
  400.error.code: {type: string, always: true}
  400.error.message: {type: string, always: true}
  400.error.mistake: {type: object}
  400.error.mistake.query: {type: string, always: true}
  400.error.mistake.start: {type: integer, always: true}
  400.error.mistake.end: {type: integer, always: true}
  400.error.mistake.en: {type: object, always: true}
  400.error.mistake.en.problem: {type: string, always: true}
  400.error.mistake.en.suggestion: {type: string, always: true}
  400.error.mistake.fr: {type: object, always: true}
  400.error.mistake.fr.problem: {type: string, always: true}
  400.error.mistake.fr.suggestion: {type: string, always: true}
  400.error.mistake.corrected: {type: string}
  '404': {type: object}
  404.error: {type: object, always: true}
  404.error.code: {type: string, always: true}
  404.error.message: {type: string, always: true}
GET /v1/overview:
  query q:
    types: [string]
    default: ''
  query days:
    types: [integer]
    minimum: 1
    maximum: 3660
    default: 7
  query end:
    types: [string]
  query limit:
    types: [integer]
    minimum: 1
    maximum: 100
    default: 10
  '200': {type: object}
  200.start: {type: string, always: true}
  200.end: {type: string, always: true}
  200.total: {type: integer, always: true}
  200.total_before: {type: integer, always: true}
  200.timeline: {type: object, always: true}
  200.timeline.step:
    type: string
    always: true
    choices: [minute, hour, day, week, month, year]
  200.timeline.buckets: {type: array, always: true}
  200.timeline.buckets.*: {type: object}
  200.timeline.buckets.*.start: {type: string, always: true}
  200.timeline.buckets.*.end: {type: string, always: true}
  200.timeline.buckets.*.count: {type: integer, always: true}
  200.timeline.buckets.*.query: {type: string, always: true}
  200.timeline.undated: {type: integer, default: 0}
  200.intents: {type: array, always: true}
  200.intents.*: {type: object}
  200.intents.*.value: {type: string, always: true}
  200.intents.*.negated: {type: boolean}
  200.intents.*.function: {type: string}
  200.intents.*.argument: {type: string}
  200.intents.*.count: {type: integer, always: true}
  200.intents.*.query: {type: string, always: true}
  200.intents.*.counts: {type: array, always: true}
  200.intents.*.counts.*: {type: integer}
  200.frequent: {type: array, always: true}
  200.frequent.*: {type: object}
  200.frequent.*.value: {type: string, always: true}
  200.frequent.*.negated: {type: boolean}
  200.frequent.*.function: {type: string}
  200.frequent.*.argument: {type: string}
  200.frequent.*.count: {type: integer, always: true}
  200.frequent.*.query: {type: string, always: true}
  200.rising: {type: array, always: true}
  200.rising.*: {type: object}
  200.rising.*.value: {type: string, always: true}
  200.rising.*.negated: {type: boolean}
  200.rising.*.function: {type: string}
  200.rising.*.argument: {type: string}
  200.rising.*.count: {type: integer, always: true}
  200.rising.*.query: {type: string, always: true}
  200.rising.*.before: {type: integer, always: true}
  default: {type: object}
  default.error: {type: object, always: true}
  default.error.code: {type: string, always: true}
  default.error.message: {type: string, always: true}
  '400': {type: object}
  400.error: {type: object, always: true}
  400.error.code: {type: string, always: true}
  400.error.message: {type: string, always: true}
  400.error.mistake: {type: object}
  400.error.mistake.query: {type: string, always: true}
  400.error.mistake.start: {type: integer, always: true}
  400.error.mistake.end: {type: integer, always: true}
  400.error.mistake.en: {type: object, always: true}
  400.error.mistake.en.problem: {type: string, always: true}
  400.error.mistake.en.suggestion: {type: string, always: true}
  400.error.mistake.fr: {type: object, always: true}
  400.error.mistake.fr.problem: {type: string, always: true}
  400.error.mistake.fr.suggestion: {type: string, always: true}
  400.error.mistake.corrected: {type: string}
GET /v1/export:
  query q:
    types: [string]
    default: ''
  query like:
    types: [string]
  query format:
    types: [string]
    default: jsonl
    choices: [jsonl, csv]
  query delimiter:
    types: [string]
    default: comma
    choices: [comma, semicolon]
  200 application/x-ndjson: {type: string}
  200 text/csv: {type: string}
  default: {type: object}
  default.error: {type: object, always: true}
  default.error.code: {type: string, always: true}
  default.error.message: {type: string, always: true}
  '400': {type: object}
  400.error: {type: object, always: true}
  400.error.code: {type: string, always: true}
  400.error.message: {type: string, always: true}
  400.error.mistake: {type: object}
  400.error.mistake.query: {type: string, always: true}
  400.error.mistake.start: {type: integer, always: true}
  400.error.mistake.end: {type: integer, always: true}
  400.error.mistake.en: {type: object, always: true}
  400.error.mistake.en.problem: {type: string, always: true}
  400.error.mistake.en.suggestion: {type: string, always: true}
  400.error.mistake.fr: {type: object, always: true}
  400.error.mistake.fr.problem: {type: string, always: true}
  400.error.mistake.fr.suggestion: {type: string, always: true}
  400.error.mistake.corrected: {type: string}
PUT /v1/alerts/{}/review:
  body:
    types: [object]
    required: true
  body.review:
    types: [string]
    required: true
    choices: [open, acknowledged, wrong]
  '200': {type: object}
  200.review:
    type: string
    always: true
    choices: [open, acknowledged, wrong]
  default: {type: object}
  default.error: {type: object, always: true}
  default.error.code: {type: string, always: true}
  default.error.message: {type: string, always: true}
  '404': {type: object}
  404.error: {type: object, always: true}
  404.error.code: {type: string, always: true}
  404.error.message: {type: string, always: true}
GET /v1/alerts:
  query q:
    types: [string]
    default: ''
  query rule:
    types: [string]
  query review:
    types: [string]
    choices: [open, acknowledged, wrong]
  query limit:
    types: [integer]
    minimum: 0
    maximum: 1000
    default: 50
  query cursor:
    types: [string]
  '200': {type: object}
  200.alerts: {type: array, always: true}
  200.alerts.*: {type: object}
  200.alerts.*.schema:
    type: integer
    default: 1
    choices: [1]
  200.alerts.*.id: {type: string, always: true}
  200.alerts.*.kind:
    type: string
    default: intent
    choices: [intent, repeated, spike, unanswered]
  200.alerts.*.rule: {type: string, always: true}
  200.alerts.*.intent: {type: string}
  200.alerts.*.raised_by: {type: string}
  200.alerts.*.reason: {type: string}
  200.alerts.*.severity:
    type: string
    default: medium
    choices: [low, medium, high, critical]
  200.alerts.*.confidence: {type: number}
  200.alerts.*.raised_at: {type: string}
  200.alerts.*.conversation_id: {type: string, always: true}
  200.alerts.*.message_id: {type: string, always: true}
  200.alerts.*.author: {type: string}
  200.alerts.*.platform: {type: string}
  200.alerts.*.sent_at: {type: string}
  200.alerts.*.text: {type: string, always: true}
  200.alerts.*.words: {type: string}
  200.alerts.*.start: {type: integer}
  200.alerts.*.end: {type: integer}
  200.alerts.*.facts: {type: array}
  200.alerts.*.facts.*: {type: object}
  200.alerts.*.facts.*.id: {type: string, always: true}
  200.alerts.*.facts.*.predicate: {type: string, always: true}
  200.alerts.*.facts.*.negated: {type: boolean}
  200.alerts.*.facts.*.ambiguous_polarity: {type: boolean}
  200.alerts.*.facts.*.modality: {type: array}
  200.alerts.*.facts.*.modality.*:
    type: string
    choices: [desired, required, possible, conditional, requested, questioned, reported, attempted]
  200.alerts.*.facts.*.tense:
    type: string
    default: present
    choices: [past, present, future]
  200.alerts.*.facts.*.start: {type: integer, always: true}
  200.alerts.*.facts.*.end: {type: integer, always: true}
  200.alerts.*.facts.*.fol: {type: string, default: ''}
  200.alerts.*.facts.*.arguments: {type: array}
  200.alerts.*.facts.*.arguments.*: {type: object}
  200.alerts.*.facts.*.arguments.*.function: {type: string, always: true}
  200.alerts.*.facts.*.arguments.*.role: {type: string, always: true}
  200.alerts.*.facts.*.arguments.*.entity: {type: string, always: true}
  200.alerts.*.facts.*.arguments.*.head: {type: string, always: true}
  200.alerts.*.facts.*.arguments.*.owner: {type: string}
  200.alerts.*.facts.*.arguments.*.value: {type: string}
  200.alerts.*.facts.*.arguments.*.kind: {type: string}
  200.alerts.*.facts.*.arguments.*.resolved: {type: boolean, default: true}
  200.alerts.*.facts.*.arguments.*.confidence: {type: number}
  200.alerts.*.facts.*.arguments.*.start: {type: integer}
  200.alerts.*.facts.*.arguments.*.end: {type: integer}
  200.alerts.*.pronouns: {type: array}
  200.alerts.*.pronouns.*: {type: object}
  200.alerts.*.pronouns.*.text: {type: string, always: true}
  200.alerts.*.pronouns.*.start: {type: integer, always: true}
  200.alerts.*.pronouns.*.end: {type: integer, always: true}
  200.alerts.*.pronouns.*.head: {type: string}
  200.alerts.*.pronouns.*.owner: {type: string}
  200.alerts.*.pronouns.*.confidence: {type: number}
  200.alerts.*.counted: {type: array}
  200.alerts.*.counted.*: {type: object}
  200.alerts.*.counted.*.conversation_id: {type: string, always: true}
  200.alerts.*.counted.*.message_id: {type: string, always: true}
  200.alerts.*.link: {type: string}
  200.alerts.*.query: {type: string, always: true}
  200.alerts.*.review:
    type: string
    default: open
    choices: [open, acknowledged, wrong]
  200.total: {type: integer, always: true}
  200.cursor: {type: string}
  default: {type: object}
  default.error: {type: object, always: true}
  default.error.code: {type: string, always: true}
  default.error.message: {type: string, always: true}
  '400': {type: object}
  400.error: {type: object, always: true}
  400.error.code: {type: string, always: true}
  400.error.message: {type: string, always: true}
  400.error.mistake: {type: object}
  400.error.mistake.query: {type: string, always: true}
  400.error.mistake.start: {type: integer, always: true}
  400.error.mistake.end: {type: integer, always: true}
  400.error.mistake.en: {type: object, always: true}
  400.error.mistake.en.problem: {type: string, always: true}
  400.error.mistake.en.suggestion: {type: string, always: true}
  400.error.mistake.fr: {type: object, always: true}
  400.error.mistake.fr.problem: {type: string, always: true}
  400.error.mistake.fr.suggestion: {type: string, always: true}
  400.error.mistake.corrected: {type: string}
GET /v1/alerts/new:
  query mark:
    types: [string]
  query q:
    types: [string]
    default: ''
  query rule:
    types: [string]
  query limit:
    types: [integer]
    minimum: 0
    maximum: 1000
    default: 50
  '200': {type: object}
  200.alerts: {type: array, always: true}
  200.alerts.*: {type: object}
  200.alerts.*.schema:
    type: integer
    default: 1
    choices: [1]
  200.alerts.*.id: {type: string, always: true}
  200.alerts.*.kind:
    type: string
    default: intent
    choices: [intent, repeated, spike, unanswered]
  200.alerts.*.rule: {type: string, always: true}
  200.alerts.*.intent: {type: string}
  200.alerts.*.raised_by: {type: string}
  200.alerts.*.reason: {type: string}
  200.alerts.*.severity:
    type: string
    default: medium
    choices: [low, medium, high, critical]
  200.alerts.*.confidence: {type: number}
  200.alerts.*.raised_at: {type: string}
  200.alerts.*.conversation_id: {type: string, always: true}
  200.alerts.*.message_id: {type: string, always: true}
  200.alerts.*.author: {type: string}
  200.alerts.*.platform: {type: string}
  200.alerts.*.sent_at: {type: string}
  200.alerts.*.text: {type: string, always: true}
  200.alerts.*.words: {type: string}
  200.alerts.*.start: {type: integer}
  200.alerts.*.end: {type: integer}
  200.alerts.*.facts: {type: array}
  200.alerts.*.facts.*: {type: object}
  200.alerts.*.facts.*.id: {type: string, always: true}
  200.alerts.*.facts.*.predicate: {type: string, always: true}
  200.alerts.*.facts.*.negated: {type: boolean}
  200.alerts.*.facts.*.ambiguous_polarity: {type: boolean}
  200.alerts.*.facts.*.modality: {type: array}
  200.alerts.*.facts.*.modality.*:
    type: string
    choices: [desired, required, possible, conditional, requested, questioned, reported, attempted]
  200.alerts.*.facts.*.tense:
    type: string
    default: present
    choices: [past, present, future]
  200.alerts.*.facts.*.start: {type: integer, always: true}
  200.alerts.*.facts.*.end: {type: integer, always: true}
  200.alerts.*.facts.*.fol: {type: string, default: ''}
  200.alerts.*.facts.*.arguments: {type: array}
  200.alerts.*.facts.*.arguments.*: {type: object}
  200.alerts.*.facts.*.arguments.*.function: {type: string, always: true}
  200.alerts.*.facts.*.arguments.*.role: {type: string, always: true}
  200.alerts.*.facts.*.arguments.*.entity: {type: string, always: true}
  200.alerts.*.facts.*.arguments.*.head: {type: string, always: true}
  200.alerts.*.facts.*.arguments.*.owner: {type: string}
  200.alerts.*.facts.*.arguments.*.value: {type: string}
  200.alerts.*.facts.*.arguments.*.kind: {type: string}
  200.alerts.*.facts.*.arguments.*.resolved: {type: boolean, default: true}
  200.alerts.*.facts.*.arguments.*.confidence: {type: number}
  200.alerts.*.facts.*.arguments.*.start: {type: integer}
  200.alerts.*.facts.*.arguments.*.end: {type: integer}
  200.alerts.*.pronouns: {type: array}
  200.alerts.*.pronouns.*: {type: object}
  200.alerts.*.pronouns.*.text: {type: string, always: true}
  200.alerts.*.pronouns.*.start: {type: integer, always: true}
  200.alerts.*.pronouns.*.end: {type: integer, always: true}
  200.alerts.*.pronouns.*.head: {type: string}
  200.alerts.*.pronouns.*.owner: {type: string}
  200.alerts.*.pronouns.*.confidence: {type: number}
  200.alerts.*.counted: {type: array}
  200.alerts.*.counted.*: {type: object}
  200.alerts.*.counted.*.conversation_id: {type: string, always: true}
  200.alerts.*.counted.*.message_id: {type: string, always: true}
  200.alerts.*.link: {type: string}
  200.alerts.*.query: {type: string, always: true}
  200.alerts.*.review:
    type: string
    default: open
    choices: [open, acknowledged, wrong]
  200.mark: {type: string, always: true}
  default: {type: object}
  default.error: {type: object, always: true}
  default.error.code: {type: string, always: true}
  default.error.message: {type: string, always: true}
  '400': {type: object}
  400.error: {type: object, always: true}
  400.error.code: {type: string, always: true}
  400.error.message: {type: string, always: true}
  400.error.mistake: {type: object}
  400.error.mistake.query: {type: string, always: true}
  400.error.mistake.start: {type: integer, always: true}
  400.error.mistake.end: {type: integer, always: true}
  400.error.mistake.en: {type: object, always: true}
  400.error.mistake.en.problem: {type: string, always: true}
  400.error.mistake.en.suggestion: {type: string, always: true}
  400.error.mistake.fr: {type: object, always: true}
  400.error.mistake.fr.problem: {type: string, always: true}
  400.error.mistake.fr.suggestion: {type: string, always: true}
  400.error.mistake.corrected: {type: string}
GET /v1/counter-examples:
  query q:
    types: [string]
    default: ''
  query rule:
    types: [string]
  200 application/yaml: {type: string}
  default application/yaml: {type: object}
  default application/yaml.error: {type: object, always: true}
  default application/yaml.error.code: {type: string, always: true}
  default application/yaml.error.message: {type: string, always: true}
  400 application/yaml: {type: object}
  400 application/yaml.error: {type: object, always: true}
  400 application/yaml.error.code: {type: string, always: true}
  400 application/yaml.error.message: {type: string, always: true}
  400 application/yaml.error.mistake: {type: object}
  400 application/yaml.error.mistake.query: {type: string, always: true}
  400 application/yaml.error.mistake.start: {type: integer, always: true}
  400 application/yaml.error.mistake.end: {type: integer, always: true}
  400 application/yaml.error.mistake.en: {type: object, always: true}
  400 application/yaml.error.mistake.en.problem: {type: string, always: true}
  400 application/yaml.error.mistake.en.suggestion: {type: string, always: true}
  400 application/yaml.error.mistake.fr: {type: object, always: true}
  400 application/yaml.error.mistake.fr.problem: {type: string, always: true}
  400 application/yaml.error.mistake.fr.suggestion: {type: string, always: true}
  400 application/yaml.error.mistake.corrected: {type: string}
POST /v1/analyze:
  body:
    types: [object]
    required: true
  body.messages:
    types: [array]
    required: true
    maximum: 100
  body.messages.*:
    types: [object]
  body.messages.*.schema:
    types: [integer]
    default: 1
    choices: [1]
  body.messages.*.conversation_id:
    types: [string]
    required: true
    maximum: 1000
  body.messages.*.message_id:
    types: [string]
    maximum: 1000
    default: ''
  body.messages.*.author:
    types: [string]
    maximum: 1000
  body.messages.*.role:
    types: [string]
    default: customer
    choices: [customer, agent, bot]
  body.messages.*.sent_at:
    types: [string]
  body.messages.*.text:
    types: [string]
    required: true
  body.messages.*.reply_to:
    types: [string]
    maximum: 1000
  body.messages.*.platform:
    types: [string]
    maximum: 1000
  body.messages.*.kind:
    types: [string]
    default: message
    choices: [message, edit, delete]
  '200': {type: object}
  200.analyses: {type: array, always: true}
  200.analyses.*: {type: object}
  200.analyses.*.schema:
    type: integer
    default: 1
    choices: [1]
  200.analyses.*.conversation_id: {type: string, always: true}
  200.analyses.*.message_id: {type: string, default: ''}
  200.analyses.*.author: {type: string}
  200.analyses.*.role:
    type: string
    default: customer
    choices: [customer, agent, bot]
  200.analyses.*.platform: {type: string}
  200.analyses.*.kind:
    type: string
    default: message
    choices: [message, edit, delete]
  200.analyses.*.reply_to: {type: string}
  200.analyses.*.status:
    type: string
    default: ok
    choices: [ok, no_text, other_language, rejected]
  200.analyses.*.reason: {type: string}
  200.analyses.*.sent_at: {type: string}
  200.analyses.*.text: {type: string, always: true}
  200.analyses.*.sentences: {type: array}
  200.analyses.*.sentences.*: {type: object}
  200.analyses.*.sentences.*.start: {type: integer, always: true}
  200.analyses.*.sentences.*.end: {type: integer, always: true}
  200.analyses.*.sentences.*.derivation:
    type: string
    always: true
    choices: [full, fragments]
  200.analyses.*.sentences.*.fol: {type: string, default: ''}
  200.analyses.*.facts: {type: array}
  200.analyses.*.facts.*: {type: object}
  200.analyses.*.facts.*.id: {type: string, always: true}
  200.analyses.*.facts.*.predicate: {type: string, always: true}
  200.analyses.*.facts.*.negated: {type: boolean}
  200.analyses.*.facts.*.ambiguous_polarity: {type: boolean}
  200.analyses.*.facts.*.modality: {type: array}
  200.analyses.*.facts.*.modality.*:
    type: string
    choices: [desired, required, possible, conditional, requested, questioned, reported, attempted]
  200.analyses.*.facts.*.tense:
    type: string
    default: present
    choices: [past, present, future]
  200.analyses.*.facts.*.start: {type: integer, always: true}
  200.analyses.*.facts.*.end: {type: integer, always: true}
  200.analyses.*.facts.*.fol: {type: string, default: ''}
  200.analyses.*.facts.*.arguments: {type: array}
  200.analyses.*.facts.*.arguments.*: {type: object}
  200.analyses.*.facts.*.arguments.*.function: {type: string, always: true}
  200.analyses.*.facts.*.arguments.*.role: {type: string, always: true}
  200.analyses.*.facts.*.arguments.*.entity: {type: string, always: true}
  200.analyses.*.facts.*.arguments.*.head: {type: string, always: true}
  200.analyses.*.facts.*.arguments.*.owner: {type: string}
  200.analyses.*.facts.*.arguments.*.value: {type: string}
  200.analyses.*.facts.*.arguments.*.kind: {type: string}
  200.analyses.*.facts.*.arguments.*.resolved: {type: boolean, default: true}
  200.analyses.*.facts.*.arguments.*.confidence: {type: number}
  200.analyses.*.facts.*.arguments.*.start: {type: integer}
  200.analyses.*.facts.*.arguments.*.end: {type: integer}
  200.analyses.*.intents: {type: array}
  200.analyses.*.intents.*: {type: object}
  200.analyses.*.intents.*.name: {type: string, always: true}
  200.analyses.*.intents.*.facts: {type: array}
  200.analyses.*.intents.*.facts.*: {type: string}
  200.analyses.*.intents.*.confidence: {type: number}
  200.analyses.*.intents.*.severity:
    type: string
    choices: [low, medium, high, critical]
  200.analyses.*.intents.*.raised_by: {type: string}
  200.analyses.*.intents.*.start: {type: integer}
  200.analyses.*.intents.*.end: {type: integer}
  200.analyses.*.emoji: {type: array}
  200.analyses.*.emoji.*: {type: object}
  200.analyses.*.emoji.*.text: {type: string, always: true}
  200.analyses.*.emoji.*.name: {type: string, always: true}
  200.analyses.*.emoji.*.sentiment: {type: number}
  200.analyses.*.emoji.*.start: {type: integer, always: true}
  200.analyses.*.emoji.*.end: {type: integer, always: true}
  200.analyses.*.lemmas: {type: array}
  200.analyses.*.lemmas.*: {type: string}
  default: {type: object}
  default.error: {type: object, always: true}
  default.error.code: {type: string, always: true}
  default.error.message: {type: string, always: true}
page /:
  q=colis: {}
  f=author:Maud: {}
page /?q=j'ai perdu mon badge:
  mode=example: {}
page /conversation?id=long:
  at=100: {}
page /alerts:
  state=acknowledged: {}
  state=wrong: {}
  state=all: {}
  rule=not_received: {}
  q=colis: {}
page /overview:
  days=30: {}
  everyone=1: {}
page /playground: {}
monitoring /health: {}
monitoring /ready: {}
metric palabre_messages_total:
  series:
    type: counter
    labels: [outcome]
metric palabre_sentences_total:
  series:
    type: counter
    labels: [derivation]
metric palabre_alerts_total:
  series:
    type: counter
    labels: [rule, severity]
metric palabre_dead_letters_total:
  series: {type: counter}
metric palabre_lag_messages:
  series:
    type: gauge
    labels: [partition, queue]
metric palabre_stage_seconds_bucket:
  series:
    type: histogram
    labels: [le, stage]
metric palabre_stage_seconds_count:
  series:
    type: histogram
    labels: [stage]
metric palabre_stage_seconds_sum:
  series:
    type: histogram
    labels: [stage]
metric palabre_stalled_seconds:
  series: {type: gauge}
palabre.read:
  texts: {required: true, position: 1, keyword: true}
palabre.load_rules:
  path: {default: None, position: 1, keyword: true}
palabre.Message:
  schema_version:
    types: [integer]
    default: 1
    choices: [1]
  conversation_id:
    types: [string]
    required: true
    maximum: 1000
  message_id:
    types: [string]
    maximum: 1000
    default: ''
  author:
    types: [string]
    maximum: 1000
  role:
    types: [string]
    default: customer
    choices: [customer, agent, bot]
  sent_at:
    types: [string]
  text:
    types: [string]
    required: true
  reply_to:
    types: [string]
    maximum: 1000
  platform:
    types: [string]
    maximum: 1000
  kind:
    types: [string]
    default: message
    choices: [message, edit, delete]
palabre.Analysis:
  schema_version:
    type: integer
    default: 1
    choices: [1]
  conversation_id: {type: string, always: true}
  message_id: {type: string, default: ''}
  author: {type: string}
  role:
    type: string
    default: customer
    choices: [customer, agent, bot]
  platform: {type: string}
  kind:
    type: string
    default: message
    choices: [message, edit, delete]
  reply_to: {type: string}
  status:
    type: string
    default: ok
    choices: [ok, no_text, other_language, rejected]
  reason: {type: string}
  sent_at: {type: string}
  text: {type: string, always: true}
  sentences: {type: array}
  sentences.*: {type: object}
  sentences.*.start: {type: integer, always: true}
  sentences.*.end: {type: integer, always: true}
  sentences.*.derivation:
    type: string
    always: true
    choices: [full, fragments]
  sentences.*.fol: {type: string, default: ''}
  facts: {type: array}
  facts.*: {type: object}
  facts.*.id: {type: string, always: true}
  facts.*.predicate: {type: string, always: true}
  facts.*.negated: {type: boolean}
  facts.*.ambiguous_polarity: {type: boolean}
  facts.*.modality: {type: array}
  facts.*.modality.*:
    type: string
    choices: [desired, required, possible, conditional, requested, questioned, reported, attempted]
  facts.*.tense:
    type: string
    default: present
    choices: [past, present, future]
  facts.*.start: {type: integer, always: true}
  facts.*.end: {type: integer, always: true}
  facts.*.fol: {type: string, default: ''}
  facts.*.arguments: {type: array}
  facts.*.arguments.*: {type: object}
  facts.*.arguments.*.function: {type: string, always: true}
  facts.*.arguments.*.role: {type: string, always: true}
  facts.*.arguments.*.entity: {type: string, always: true}
  facts.*.arguments.*.head: {type: string, always: true}
  facts.*.arguments.*.owner: {type: string}
  facts.*.arguments.*.value: {type: string}
  facts.*.arguments.*.kind: {type: string}
  facts.*.arguments.*.resolved: {type: boolean, default: true}
  facts.*.arguments.*.confidence: {type: number}
  facts.*.arguments.*.start: {type: integer}
  facts.*.arguments.*.end: {type: integer}
  intents: {type: array}
  intents.*: {type: object}
  intents.*.name: {type: string, always: true}
  intents.*.facts: {type: array}
  intents.*.facts.*: {type: string}
  intents.*.confidence: {type: number}
  intents.*.severity:
    type: string
    choices: [low, medium, high, critical]
  intents.*.raised_by: {type: string}
  intents.*.start: {type: integer}
  intents.*.end: {type: integer}
  emoji: {type: array}
  emoji.*: {type: object}
  emoji.*.text: {type: string, always: true}
  emoji.*.name: {type: string, always: true}
  emoji.*.sentiment: {type: number}
  emoji.*.start: {type: integer, always: true}
  emoji.*.end: {type: integer, always: true}
  lemmas: {type: array}
  lemmas.*: {type: string}
palabre.Reader:
  model_dir: {default: None, position: 1, keyword: true}
  device: {default: '''auto''', position: 2, keyword: true}
palabre.Reader.read:
  self: {required: true, position: 1, keyword: true}
  texts: {required: true, position: 2, keyword: true}
palabre.Context:
  rules: {default: None, position: 1, keyword: true}
  time_zone: {default: '''Europe/Paris''', position: 2, keyword: true}
palabre.Context.update:
  self: {required: true, position: 1, keyword: true}
  message: {required: true, position: 2, keyword: true}
  reading: {required: true, position: 3, keyword: true}
palabre.Context.to_state:
  self: {required: true, position: 1, keyword: true}
palabre.Context.from_state:
  state: {required: true, position: 1, keyword: true}
  rules: {default: None, position: 2, keyword: true}
  time_zone: {default: '''Europe/Paris''', position: 3, keyword: true}
palabre.intents.RulesError:
  base ValueError: {}
  base Exception: {}
  base BaseException: {}
  base object: {}
palabre.query.parse_query:
  text: {required: true, position: 1, keyword: true}
  now: {default: None, keyword: true}
  time_zone: {default: '''Europe/Paris''', keyword: true}
palabre.query.matches:
  query: {required: true, position: 1, keyword: true}
  analysis: {required: true, position: 2, keyword: true}
  widen: {default: None, position: 3, keyword: true}
palabre.query.QueryError:
  base ValueError: {}
  base Exception: {}
  base BaseException: {}
  base object: {}
palabre_schemas.Message:
  schema_version:
    types: [integer]
    default: 1
    choices: [1]
  conversation_id:
    types: [string]
    required: true
    maximum: 1000
  message_id:
    types: [string]
    maximum: 1000
    default: ''
  author:
    types: [string]
    maximum: 1000
  role:
    types: [string]
    default: customer
    choices: [customer, agent, bot]
  sent_at:
    types: [string]
  text:
    types: [string]
    required: true
  reply_to:
    types: [string]
    maximum: 1000
  platform:
    types: [string]
    maximum: 1000
  kind:
    types: [string]
    default: message
    choices: [message, edit, delete]
palabre_schemas.Alert:
  schema_version:
    type: integer
    default: 1
    choices: [1]
  id: {type: string, always: true}
  kind:
    type: string
    default: intent
    choices: [intent, repeated, spike, unanswered]
  rule: {type: string, always: true}
  intent: {type: string}
  raised_by: {type: string}
  reason: {type: string}
  severity:
    type: string
    default: medium
    choices: [low, medium, high, critical]
  confidence: {type: number}
  raised_at: {type: string}
  conversation_id: {type: string, always: true}
  message_id: {type: string, always: true}
  author: {type: string}
  platform: {type: string}
  sent_at: {type: string}
  text: {type: string, always: true}
  words: {type: string}
  start: {type: integer}
  end: {type: integer}
  facts: {type: array}
  facts.*: {type: object}
  facts.*.id: {type: string, always: true}
  facts.*.predicate: {type: string, always: true}
  facts.*.negated: {type: boolean}
  facts.*.ambiguous_polarity: {type: boolean}
  facts.*.modality: {type: array}
  facts.*.modality.*:
    type: string
    choices: [desired, required, possible, conditional, requested, questioned, reported, attempted]
  facts.*.tense:
    type: string
    default: present
    choices: [past, present, future]
  facts.*.start: {type: integer, always: true}
  facts.*.end: {type: integer, always: true}
  facts.*.fol: {type: string, default: ''}
  facts.*.arguments: {type: array}
  facts.*.arguments.*: {type: object}
  facts.*.arguments.*.function: {type: string, always: true}
  facts.*.arguments.*.role: {type: string, always: true}
  facts.*.arguments.*.entity: {type: string, always: true}
  facts.*.arguments.*.head: {type: string, always: true}
  facts.*.arguments.*.owner: {type: string}
  facts.*.arguments.*.value: {type: string}
  facts.*.arguments.*.kind: {type: string}
  facts.*.arguments.*.resolved: {type: boolean, default: true}
  facts.*.arguments.*.confidence: {type: number}
  facts.*.arguments.*.start: {type: integer}
  facts.*.arguments.*.end: {type: integer}
  pronouns: {type: array}
  pronouns.*: {type: object}
  pronouns.*.text: {type: string, always: true}
  pronouns.*.start: {type: integer, always: true}
  pronouns.*.end: {type: integer, always: true}
  pronouns.*.head: {type: string}
  pronouns.*.owner: {type: string}
  pronouns.*.confidence: {type: number}
  counted: {type: array}
  counted.*: {type: object}
  counted.*.conversation_id: {type: string, always: true}
  counted.*.message_id: {type: string, always: true}
  link: {type: string}
  query: {type: string, always: true}
palabre_schemas.Fact:
  id: {type: string, always: true}
  predicate: {type: string, always: true}
  negated: {type: boolean}
  ambiguous_polarity: {type: boolean}
  modality: {type: array}
  modality.*:
    type: string
    choices: [desired, required, possible, conditional, requested, questioned, reported, attempted]
  tense:
    type: string
    default: present
    choices: [past, present, future]
  start: {type: integer, always: true}
  end: {type: integer, always: true}
  fol: {type: string, default: ''}
  arguments: {type: array}
  arguments.*: {type: object}
  arguments.*.function: {type: string, always: true}
  arguments.*.role: {type: string, always: true}
  arguments.*.entity: {type: string, always: true}
  arguments.*.head: {type: string, always: true}
  arguments.*.owner: {type: string}
  arguments.*.value: {type: string}
  arguments.*.kind: {type: string}
  arguments.*.resolved: {type: boolean, default: true}
  arguments.*.confidence: {type: number}
  arguments.*.start: {type: integer}
  arguments.*.end: {type: integer}
palabre_schemas.Argument:
  function: {type: string, always: true}
  role: {type: string, always: true}
  entity: {type: string, always: true}
  head: {type: string, always: true}
  owner: {type: string}
  value: {type: string}
  kind: {type: string}
  resolved: {type: boolean, default: true}
  confidence: {type: number}
  start: {type: integer}
  end: {type: integer}
palabre_schemas.Intent:
  name: {type: string, always: true}
  facts: {type: array}
  facts.*: {type: string}
  confidence: {type: number}
  severity:
    type: string
    choices: [low, medium, high, critical]
  raised_by: {type: string}
  start: {type: integer}
  end: {type: integer}
palabre_schemas.Sentence:
  start: {type: integer, always: true}
  end: {type: integer, always: true}
  derivation:
    type: string
    always: true
    choices: [full, fragments]
  fol: {type: string, default: ''}
palabre_schemas.Emoji:
  text: {type: string, always: true}
  name: {type: string, always: true}
  sentiment: {type: number}
  start: {type: integer, always: true}
  end: {type: integer, always: true}
