"""Where analyses and alerts are kept and searched: SQLite on one machine, Elasticsearch on a cluster."""

from palabre_workers.stores.store import Store

__all__ = ["Store"]
