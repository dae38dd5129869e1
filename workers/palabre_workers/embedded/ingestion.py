"""Analyse an import's messages in this process, or in a pool of them, and store them in the embedded database."""

from collections import Counter
from collections.abc import Mapping
from contextlib import closing, nullcontext
from dataclasses import replace

from palabre_workers.alerts.destinations.base import Send
from palabre_workers.analysis import analyser
from palabre_workers.analysis.jobs import process_pool
from palabre_workers.analysis.reloading import RuleReloader
from palabre_workers.embedded.background import alerting_tasks
from palabre_workers.embedded.expiry import expire_contexts
from palabre_workers.runtime.background import in_background
from palabre_workers.runtime.settings import Settings
from palabre_workers.sources.ingestion import Batches, OnFailures, StoredTotals
from palabre_workers.stores.sqlite.store import SqliteStore


def store_batches(
    settings: Settings,
    batches: Batches,
    on_failures: OnFailures,
    *,
    live: bool,
    destinations: Mapping[str, Send],
    jobs: int,
) -> StoredTotals:
    """If the messages are `live`, their alerts are queued for `destinations` and delivered while the import runs."""
    counts: Counter[str] = Counter()
    left_out = 0
    with (
        closing(SqliteStore.notifying(settings, destinations)) as store,
        process_pool(jobs, settings, analyser.load_analyser) if jobs > 1 else nullcontext() as analyse,
    ):
        reloader = RuleReloader(settings, analyser.load_analyser)
        reloading_tasks = [] if analyse else reloader.tasks
        with in_background(reloading_tasks + (alerting_tasks(settings, destinations) if live else [])):
            for arrivals, invalid in batches.gathered(jobs):
                arrivals = [replace(arrival, live=live) for arrival in arrivals]
                result = store.ingest(reloader.current, arrivals, invalid, analyse)
                on_failures(invalid + result.failures)
                left_out += len(invalid + result.failures)
                counts.update(duplicate=result.outcomes.count(None))
                for entry in result.entries:
                    counts.update([entry.arrival.message.kind, entry.analysis.status])
                    counts.update(fact=len(entry.analysis.facts))
        store.raise_overdue(settings.lateness, import_ended=not live)
        expire_contexts(store, settings.context_days)
        counts.update(alert=store.alerts_raised)
    return StoredTotals(store.path, counts, left_out)
