"""Send the workers a deletion for each message that is past retention."""

from collections.abc import Callable
from contextlib import closing

from elasticsearch import ConflictError

from palabre_workers.cluster.erasure import ClusterEraser
from palabre_workers.maintenance.privacy.retention import HOUR, Retention
from palabre_workers.runtime.clock import now
from palabre_workers.stores.elasticsearch.client import Indexes
from palabre_workers.stores.elasticsearch.store import ElasticsearchStore


class ClusterRetention(Retention):
    """Every worker has the task, and one of them runs it each hour."""

    deletes_later = True
    _claimed_hour: int | None = None

    def _delete(self, before: int, stopping: Callable[[], bool], *, on_request: bool) -> int:
        self._settings.require("kafka", "elasticsearch")
        with closing(ElasticsearchStore(self._settings)) as index:
            return ClusterEraser(self._settings, index.indexes).expire(before)

    def _claim_run(self) -> bool:
        """The run falls to the first worker that writes the hour as the version of a shared document."""
        hour, indexes = now() // HOUR, Indexes(self._settings)
        if self._claimed_hour != hour:
            with closing(indexes.client), indexes.explained():
                try:
                    indexes.client.index(
                        index=indexes.alerting,
                        id="retention",
                        # "chore" is a stored value, which earlier releases also write.
                        document={"type": "chore", "stored_at": now()},
                        version=hour,
                        version_type="external",
                        require_alias=True,
                    )
                except ConflictError:
                    return False
        self._claimed_hour = hour
        return True
