# The whole stack on one host, for trials. From the repository's root:
#   export PALABRE_ADMIN_TOKEN=$(openssl rand -hex 24)
#   docker compose -f infra/compose.yaml up --build --scale worker=2
# The console is on localhost:8000, and Grafana on localhost:3000. Kafka and Elasticsearch have no authentication,
# so they publish no port.
name: palabre

x-palabre: &palabre
  build: {context: .., dockerfile: infra/Dockerfile, target: cpu}
  read_only: true
  tmpfs: [/tmp]
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]

x-settings: &settings
  PALABRE_KAFKA: kafka:9092
  PALABRE_ELASTICSEARCH: http://elasticsearch:9200
  PALABRE_METRICS: 0.0.0.0:9464
  # These have no value here, and so come from your shell where it sets them.
  PALABRE_RETENTION_DAYS:
  PALABRE_WEBHOOK:
  PALABRE_WEBHOOK_SECRET:
  PALABRE_APPRISE:
  PALABRE_MIN_CONFIDENCE:
  PALABRE_SENTRY_DSN:

x-running: &running
  restart: unless-stopped
  stop_grace_period: 60s
  depends_on:
    setup: {condition: service_completed_successfully}
  healthcheck:
    test: [CMD, python, -c, "import urllib.request; urllib.request.urlopen('http://127.0.0.1:9464/ready', timeout=5)"]
    interval: 15s
    start_period: 120s

services:
  kafka:
    image: apache/kafka:4.4.0
    restart: unless-stopped
    environment:
      KAFKA_NODE_ID: 1
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: PLAINTEXT://:9092,CONTROLLER://:9093
      KAFKA_ADVERTISED_LISTENERS: PLAINTEXT://kafka:9092
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@localhost:9093
      KAFKA_LOG_DIRS: /var/lib/kafka/data
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: "false"
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: 1
      KAFKA_TRANSACTION_STATE_LOG_REPLICATION_FACTOR: 1
      KAFKA_TRANSACTION_STATE_LOG_MIN_ISR: 1
    volumes: ["kafka:/var/lib/kafka/data"]
    healthcheck:
      test: [CMD, /opt/kafka/bin/kafka-broker-api-versions.sh, --bootstrap-server, "kafka:9092"]
      interval: 15s
      timeout: 15s
      start_period: 120s

  elasticsearch:
    image: elasticsearch:8.19.21
    restart: unless-stopped
    environment:
      discovery.type: single-node
      xpack.security.enabled: "false"
      ES_JAVA_OPTS: -Xms1g -Xmx1g
    volumes: ["elasticsearch:/usr/share/elasticsearch/data"]
    healthcheck:
      test: [CMD, curl, --fail, --silent, "http://localhost:9200/_cluster/health?wait_for_status=yellow&timeout=5s"]
      interval: 10s
      start_period: 180s

  setup:
    <<: *palabre
    command: [setup, --partitions, "8"]
    environment: *settings
    depends_on:
      kafka: {condition: service_healthy}
      elasticsearch: {condition: service_healthy}

  # Each copy gets a /data of its own, which is only a cache.
  worker:
    <<: [*palabre, *running]
    command: [worker]
    environment: *settings

  serve:
    <<: [*palabre, *running]
    command: [serve, --host, 0.0.0.0, --port, "8000"]
    environment:
      <<: *settings
      PALABRE_ADMIN_TOKEN: ${PALABRE_ADMIN_TOKEN:?set it to 20 random characters or more}
      PALABRE_READ_TOKEN:
      PALABRE_WRITE_TOKEN:
    ports: ["127.0.0.1:8000:8000"]

  prometheus:
    image: prom/prometheus:v3.5.0
    restart: unless-stopped
    volumes:
      - ./monitoring/prometheus.yaml:/etc/prometheus/prometheus.yml:ro
      - ./monitoring/alerts.yaml:/etc/prometheus/alerts.yaml:ro
      - prometheus:/prometheus

  grafana:
    image: grafana/grafana:12.1.0
    restart: unless-stopped
    environment:
      GF_AUTH_ANONYMOUS_ENABLED: "true"
      GF_SECURITY_DISABLE_INITIAL_ADMIN_CREATION: "true"
      GF_DASHBOARDS_DEFAULT_HOME_DASHBOARD_PATH: /etc/grafana/dashboard.json
    volumes:
      - ./monitoring/datasource.yaml:/etc/grafana/provisioning/datasources/prometheus.yaml:ro
      - ./monitoring/dashboard.json:/etc/grafana/dashboard.json:ro
    ports: ["127.0.0.1:3000:3000"]

volumes:
  kafka:
  elasticsearch:
  prometheus:
