"""The store of a cluster: two Elasticsearch indexes."""
