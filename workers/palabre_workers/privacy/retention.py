"""Delete what is older than `retention_days`, beside a worker or a server."""

import logging
import time
from collections.abc import Callable
from contextlib import closing

from palabre_workers.alerts.ledger import now
from palabre_workers.background import Chore
from palabre_workers.settings import Settings

logger = logging.getLogger(__name__)

_HOUR = 3_600_000
_DAY = 24 * _HOUR
_RETRY_SECONDS = 60


def retention_chores(settings: Settings) -> list[Chore]:
    """None where messages are kept for ever. Otherwise one, which looks at the start and then every hour."""
    return [Retention(settings).look] if settings.retention_days else []


class Retention:
    """Messages go by whole days of UTC, so that a database is rewritten about once a day."""

    def __init__(self, settings: Settings) -> None:
        self._settings = settings
        self._due = 0.0
        self._scrub_owed = False
        self._claimed_hour: int | None = None

    def look(self, stopping: Callable[[], bool]) -> None:
        """The chore."""
        if time.monotonic() < self._due:
            return
        self._due = time.monotonic() + _RETRY_SECONDS
        if (not self._settings.on_cluster or self._claim_the_hour()) and (count := self.expire(stopping)):
            logger.info("Retention: %d messages are older than %d days.", count, self._settings.retention_days)
        self._due = time.monotonic() + _HOUR / 1000

    def expire(self, stopping: Callable[[], bool] = bool, *, always_scrub: bool = False) -> int:
        """Delete now, and return how many messages. On a cluster, the workers get to the deletions in their turn."""
        before = (now() // _DAY - self._settings.retention_days) * _DAY
        if self._settings.on_cluster:
            from palabre_workers.privacy.cluster import ClusterEraser
            from palabre_workers.stores.elasticsearch import ElasticsearchStore

            self._settings.require("kafka", "elasticsearch")
            with closing(ElasticsearchStore(self._settings)) as index:
                return ClusterEraser(self._settings, index.indexes).expire(before)
        from palabre_workers.privacy.embedded import EmbeddedEraser
        from palabre_workers.stores.sqlite import SqliteStore

        with closing(SqliteStore(self._settings.data_path, create=not always_scrub)) as store, store.explained():
            eraser = EmbeddedEraser(store)
            messages, letters = eraser.expire(before, stopping)
            self._scrub_owed |= bool(messages or letters or always_scrub)
            if self._scrub_owed:
                eraser.scrub()
                self._scrub_owed = False
        return messages

    def _claim_the_hour(self) -> bool:
        """One worker does it for all: the first to write the hour as a document's version."""
        from elasticsearch import ConflictError

        from palabre_workers.stores.elasticsearch_client import Indexes

        hour, indexes = now() // _HOUR, Indexes(self._settings)
        if self._claimed_hour != hour:
            with closing(indexes.client), indexes.explained():
                try:
                    indexes.client.index(
                        index=indexes.alerting,
                        id="retention",
                        document={"type": "chore", "stored_at": now()},
                        version=hour,
                        version_type="external",
                        require_alias=True,
                    )
                except ConflictError:
                    return False
        self._claimed_hour = hour
        return True
