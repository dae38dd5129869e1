"""The blocking part of a batch: analyse, index, then publish alerts and dead letters."""

import logging
from collections.abc import Callable, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from functools import partial

from palabre_schemas import Alert
from palabre_workers.alerts.destinations import destinations_of
from palabre_workers.alerts.recording import raise_overdue, record_batch
from palabre_workers.alerts.routing import queue_alerts
from palabre_workers.alerts.sender import AlertSender
from palabre_workers.alerts.storage import Watermark
from palabre_workers.analysis.analyser import Analyser, finish_reading
from palabre_workers.analysis.batch import BatchResult, analyse_batch
from palabre_workers.analysis.records import Arrival, Failure, History
from palabre_workers.analysis.reloading import RuleReloader
from palabre_workers.cluster.stream.producer import Producer
from palabre_workers.cluster.stream.spike_claims import claim_spike
from palabre_workers.cluster.stream.watermark import WatermarkTracker
from palabre_workers.monitoring.metrics import count_alerts, count_dead_letters, count_outcomes, timed
from palabre_workers.runtime.background import PeriodicTask
from palabre_workers.runtime.clock import now
from palabre_workers.runtime.settings import Settings
from palabre_workers.stores.elasticsearch.store import ElasticsearchStore

logger = logging.getLogger(__name__)

_SMALL_BATCH = 16
"""A larger batch is a backlog, which may be all duplicates, and beside which a look-up's wait is short."""


class Processor:
    """Processes batches for one worker. It checks the index when created, so that a wrong set-up fails at start."""

    def __init__(self, settings: Settings, analyser: RuleReloader) -> None:
        self._destinations, self._min_confidence = destinations_of(settings), settings.min_confidences
        self._analyser = analyser
        self.batch_size = analyser.current.batch_size
        self._store = ElasticsearchStore(settings)
        self._store.check()
        self._producer = Producer(settings)
        self._producer.prepare_alerts()
        self._lookups = ThreadPoolExecutor(max_workers=1)
        self._tracker = WatermarkTracker(settings)
        self._lateness = 1000 * settings.lateness

    @property
    def tasks(self) -> list[PeriodicTask]:
        """What to run in the background: reloading, overdue waits, and each destination's deliveries."""
        senders = [AlertSender(name, send) for name, send in self._destinations.items()]
        return [*self._analyser.tasks, self._sweep, *(partial(self._deliver, sender) for sender in senders)]

    def process(
        self, arrivals: Sequence[Arrival], states: Mapping[str, str], tags: Mapping[str, bytes] | None
    ) -> dict[str, str]:
        """Analyse, index and publish a batch, and return the new states by conversation id.

        `tags` are a tagger worker's output, by text. Every write has a deterministic id, so this can be run again after
        a failure at any point.
        """
        analyser = self._analyser.current
        if tags is not None:
            analyser = replace(analyser, read=lambda texts: [finish_reading(text, tags[text]) for text in texts])
        # 1. Analyse, in offset order, leaving out replays and duplicates.
        result = self._analyse(analyser, arrivals, states)
        entries = result.entries
        # 2. Index.
        with timed("store"):
            refused = self._store.write(entries)
        # 3. Publish, even if the index already had the document: an earlier attempt may have failed after step 2.
        with timed("publish"):
            claim = partial(claim_spike, self._store.indexes)
            record_batch(self._store.alert_store, self._announce, analyser.policy, entries, claim)
            self.send_dead_letters(result.failures + refused)
        count_outcomes(result.outcomes)
        return result.states

    def send_dead_letters(self, failures: Sequence[Failure]) -> None:
        """Publish, count and log these failures."""
        send_dead_letters(self._producer, failures)

    def refresh(self) -> None:
        """Let searches see the last batch now, and not at the index's next refresh."""
        self._store.indexes.refresh(self._store.alias)

    def close(self) -> None:
        """Release the connections."""
        self._lookups.shutdown()
        self._producer.close()
        self._store.close()

    def _analyse(self, analyser: Analyser, arrivals: Sequence[Arrival], states: Mapping[str, str]) -> BatchResult:
        """Analyse against the stored histories.

        Live messages seldom have any. So a small batch of originals is analysed during the look-up, as if it had none,
        and again if it has. The analysis writes nothing, so a wrong guess costs only time.
        """
        lookup = self._lookups.submit(self._histories, arrivals)
        if len(arrivals) <= _SMALL_BATCH and all(arrival.message.kind == "message" for arrival in arrivals):
            guess = analyse_batch(analyser, arrivals, states, {}, timed)
            if not lookup.result():
                return guess
        return analyse_batch(analyser, arrivals, states, lookup.result(), timed)

    def _histories(self, arrivals: Sequence[Arrival]) -> dict[str, History]:
        with timed("lookup"):
            return self._store.histories(arrival.key for arrival in arrivals)

    def _announce(self, alerts: Sequence[Alert]) -> None:
        self._producer.send_alerts(alerts)
        queue_alerts(self._store.outbox, alerts, self._destinations, self._min_confidence)
        count_alerts(alerts)

    def _deliver(self, sender: AlertSender, stopping: Callable[[], bool]) -> None:
        sender.deliver(self._store.outbox, stopping=stopping)

    def _sweep(self, _: Callable[[], bool]) -> None:
        alert_store = self._store.alert_store
        # Kafka is queried only if some wait is already overdue by the clock.
        if (
            alert_store.has_waits()
            and alert_store.due_waits(self._watermark(now()))
            and (reached := self._tracker.advance())
        ):
            raise_overdue(alert_store, self._announce, self._watermark(reached))

    def _watermark(self, reached: int) -> Watermark:
        settled = reached - self._lateness
        return Watermark(settled, settled, min(settled, self._store.alert_store.newest_message()))


def send_dead_letters(producer: Producer, failures: Sequence[Failure]) -> None:
    """Publish failures to the dead-letter topic, count them and log them."""
    producer.send_dead_letters(failures)
    count_dead_letters(failures)
    for failure in failures:
        logger.warning("Dead letter: %s: %s", failure.origin, failure.cause)
