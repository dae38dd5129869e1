"""Where analyses and alerts are kept and searched: SQLite on one machine, Elasticsearch on a cluster."""

from palabre_workers.settings import Settings
from palabre_workers.stores.store import Store

__all__ = ["Store", "open_store"]


def open_store(settings: Settings) -> Store:
    """The existing store that the settings name, for reading."""
    if settings.kafka or settings.elasticsearch:
        from palabre_workers.stores.elasticsearch import ElasticsearchStore

        settings.require("elasticsearch")
        store = ElasticsearchStore(settings)
        store.check(writing=False)
        return store
    from palabre_workers.stores.sqlite import SqliteStore

    return SqliteStore(settings.data_path, create=False)
