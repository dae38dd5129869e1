"""The Kafka side of a cluster: topics, offsets, the producer and the Faust worker."""
