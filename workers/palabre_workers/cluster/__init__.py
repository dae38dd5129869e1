"""The deployment on a cluster: Kafka, Faust workers and Elasticsearch."""
