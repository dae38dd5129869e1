"""The only module that chooses between one machine (`embedded`) and a cluster (`cluster`).

Each function imports the side that it picks, so that a command never loads the other side's client libraries.
"""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import AbstractContextManager, closing
from typing import TYPE_CHECKING

from palabre_workers.runtime.errors import PalabreError
from palabre_workers.runtime.settings import Settings

if TYPE_CHECKING:
    from palabre_workers.alerts.destinations.base import Send
    from palabre_workers.analysis.analyser import Load
    from palabre_workers.analysis.reloading import RuleReloader
    from palabre_workers.maintenance.dead_letters.queue import DeadLetterQueue
    from palabre_workers.maintenance.doctor.checks import CheckResult
    from palabre_workers.maintenance.privacy.erasure import Eraser
    from palabre_workers.maintenance.privacy.retention import Retention
    from palabre_workers.maintenance.reanalysis import Reindex
    from palabre_workers.sources.ingestion import Batches, OnFailures, SentTotals, StoredTotals
    from palabre_workers.sources.live.intake import Intake
    from palabre_workers.stores import Store


def on_cluster(settings: Settings) -> bool:
    """Naming either server selects the cluster. A command that needs both then asks for the other."""
    return bool(settings.kafka or settings.elasticsearch)


def analyses_in_process(settings: Settings) -> bool:
    """Whether a server analyses what it accepts itself, so that a change to its rule files takes effect."""
    return not on_cluster(settings)


def open_store(settings: Settings) -> "Store":
    """The existing store, for reading."""
    if on_cluster(settings):
        from palabre_workers.stores.elasticsearch.store import ElasticsearchStore

        settings.require("elasticsearch")
        store = ElasticsearchStore(settings)
        store.check(writing=False)
        return store
    from palabre_workers.stores.sqlite.store import SqliteStore

    return SqliteStore(settings.data_path, create=False)


def open_shared_store(settings: Settings) -> "Store | None":
    """A store for all the threads of a server, or None if each must open its own, as with SQLite."""
    if not on_cluster(settings):
        return None
    settings.require("kafka", "elasticsearch")
    return open_store(settings)


def open_intake(settings: Settings, reloader: "RuleReloader | None" = None) -> "Intake":
    """Where live messages go. On one machine they are analysed with `reloader`, or else with a newly loaded model."""
    if on_cluster(settings):
        from palabre_workers.cluster.intake import ClusterIntake

        return ClusterIntake(settings)
    from palabre_workers.embedded.intake import EmbeddedIntake

    return EmbeddedIntake(settings, reloader)


def ingest(
    settings: Settings,
    batches: "Batches",
    on_failures: "OnFailures",
    *,
    live: bool,
    destinations: Mapping[str, "Send"],
    jobs: int | None,
) -> "StoredTotals | SentTotals":
    """Store an import, or send it to the workers. Only one machine uses `destinations` and `jobs`."""
    if on_cluster(settings):
        from palabre_workers.cluster.ingestion import send_batches

        return send_batches(settings, batches, on_failures, live=live)
    from palabre_workers.analysis.jobs import job_count
    from palabre_workers.embedded.ingestion import store_batches

    jobs = job_count(jobs, batches.size, settings)
    return store_batches(settings, batches, on_failures, live=live, destinations=destinations, jobs=jobs)


def local_destinations(settings: Settings) -> dict[str, "Send"]:
    """The destinations that a command with `--notify` must serve itself: none on a cluster, where workers do."""
    from palabre_workers.alerts.destinations import required_destinations

    return {} if on_cluster(settings) else required_destinations(settings)


def raise_overdue_alerts(settings: Settings, destinations: Mapping[str, "Send"]) -> None:
    """Raise and queue the alerts for customers who got no answer in time. A cluster's workers do that themselves."""
    if not on_cluster(settings):
        from palabre_workers.stores.sqlite.store import SqliteStore

        with closing(SqliteStore.notifying(settings, destinations, create=False)) as store:
            store.raise_overdue(settings.lateness)


def delivering_in_background(settings: Settings, destinations: Mapping[str, "Send"]) -> AbstractContextManager[None]:
    """Keep raising overdue alerts and delivering during the block, for `palabre deliver --watch`."""
    if on_cluster(settings):
        raise PalabreError("On a cluster the workers deliver in the background: leave out --watch.")
    from palabre_workers.embedded.background import alerting_in_background

    return alerting_in_background(settings, destinations)


def open_dead_letters(settings: Settings, destinations: Sequence[str] = ()) -> "DeadLetterQueue":
    """On one machine, the alerts of live messages that are replayed are queued for `destinations`."""
    if on_cluster(settings):
        from palabre_workers.cluster.dead_letters import ClusterDeadLetterQueue

        return ClusterDeadLetterQueue(settings)
    from palabre_workers.embedded.dead_letters import EmbeddedDeadLetterQueue

    return EmbeddedDeadLetterQueue(settings, destinations)


def open_eraser(settings: Settings, timeout_seconds: int) -> AbstractContextManager["Eraser"]:
    """On a cluster, the eraser waits up to `timeout_seconds` for the workers at each step."""
    if on_cluster(settings):
        from palabre_workers.cluster.erasure import open_cluster_eraser

        return open_cluster_eraser(settings, timeout_seconds)
    from palabre_workers.embedded.erasure import open_embedded_eraser

    return open_embedded_eraser(settings)


def retention_of(settings: Settings) -> "Retention":
    """What deletes the messages that are older than `retention_days`."""
    if on_cluster(settings):
        from palabre_workers.cluster.retention import ClusterRetention

        return ClusterRetention(settings)
    from palabre_workers.embedded.retention import EmbeddedRetention

    return EmbeddedRetention(settings)


def open_reindex(settings: Settings, load: "Load") -> AbstractContextManager["Reindex"]:
    """The store is checked before `load` is called, so that a wrong setting fails without waiting for the model."""
    if on_cluster(settings):
        from palabre_workers.cluster.reindexing import open_cluster_reindex

        return open_cluster_reindex(settings, load)
    from palabre_workers.embedded.reindexing import open_embedded_reindex

    return open_embedded_reindex(settings, load)


def set_up(settings: Settings, partitions: int | None) -> Iterator[str]:
    """Create or upgrade the storage, and yield a line for each step."""
    if on_cluster(settings):
        from palabre_workers.cluster.setup import set_up_cluster

        yield from set_up_cluster(settings, partitions)
        return
    from palabre_workers.stores.sqlite.store import SqliteStore

    with closing(SqliteStore(settings.data_path)) as database:
        yield f"The database {database.path} is ready. For a cluster, give --kafka and --elasticsearch."


def storage_checks(settings: Settings) -> Iterator["CheckResult"]:
    """The checks of `palabre doctor` on the servers, or on the database."""
    if on_cluster(settings):
        from palabre_workers.cluster.doctor import cluster_checks

        return cluster_checks(settings)
    from palabre_workers.embedded.doctor import database_checks

    return database_checks(settings)
