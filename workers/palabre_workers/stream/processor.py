"""The blocking part of a batch: from arrivals to the index, the alerts and the dead letters."""

import logging
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import partial

from palabre_schemas import Alert
from palabre_workers.alerts.courier import Courier
from palabre_workers.alerts.destinations import destinations_of
from palabre_workers.alerts.ledger import Watermark, now
from palabre_workers.alerts.recording import raise_overdue, record_batch
from palabre_workers.alerts.routing import queue
from palabre_workers.analyser import finish_reading
from palabre_workers.background import Chore
from palabre_workers.batch import analyse_batch
from palabre_workers.monitoring.metrics import count_alerts, count_dead_letters, count_outcomes, timed
from palabre_workers.records import Arrival, Failure
from palabre_workers.reloading import Reloading
from palabre_workers.settings import Settings
from palabre_workers.stores.elasticsearch import ElasticsearchStore
from palabre_workers.stream.producer import Producer
from palabre_workers.stream.spike_claims import agreed_moment
from palabre_workers.stream.watermark import CaughtUp

logger = logging.getLogger(__name__)


class Processor:
    """Creating one checks the index, so that a wrong set-up fails at start."""

    def __init__(self, settings: Settings, analyser: Reloading) -> None:
        self._destinations, self._min_confidence = destinations_of(settings), settings.min_confidences
        self._analyser = analyser
        self.batch_size = analyser.current.batch_size
        self._store = ElasticsearchStore(settings)
        self._store.check()
        self._producer = Producer(settings)
        self._caught_up = CaughtUp(settings)
        self._lateness = 1000 * settings.lateness

    @property
    def chores(self) -> list[Chore]:
        """What to run in the background: reloading, overdue waits, and each destination's deliveries."""
        couriers = [Courier(name, send) for name, send in self._destinations.items()]
        return [*self._analyser.chores, self._sweep, *(partial(self._deliver, courier) for courier in couriers)]

    def process(
        self, arrivals: Sequence[Arrival], states: Mapping[str, str], tags: Mapping[str, bytes] | None
    ) -> dict[str, str]:
        """Deliver all that the arrivals give, and return the new states by conversation id.

        `tags` are by text, where a tagger has been first. Every write has a deterministic id, so this may be run
        again after a failure at any point.
        """
        analyser = self._analyser.current
        if tags is not None:
            analyser = replace(analyser, read=lambda texts: [finish_reading(text, tags[text]) for text in texts])
        # 1. Analyse, in offset order, leaving out replays and duplicates.
        histories = self._store.histories(arrival.key for arrival in arrivals)
        result = analyse_batch(analyser, arrivals, states, histories, timed)
        entries = result.entries
        # 2. Index.
        with timed("store"):
            refused = self._store.write(entries)
        # 3. Publish, also where the index had the document: the last try may have ended between the two steps.
        with timed("publish"):
            agree = partial(agreed_moment, self._store.indexes)
            record_batch(self._store.ledger, self._announce, analyser.policy, entries, agree)
            self.set_aside(result.failures + refused)
        count_outcomes(result.outcomes)
        return result.states

    def set_aside(self, failures: Sequence[Failure]) -> None:
        """Send these to the dead letters."""
        send_dead_letters(self._producer, failures)

    def refresh(self) -> None:
        """Let searches see the last batch now, and not at the index's next refresh."""
        self._store.indexes.refresh(self._store.alias)

    def close(self) -> None:
        """Release the connections."""
        self._producer.close()
        self._store.close()

    def _announce(self, alerts: Sequence[Alert]) -> None:
        self._producer.send_alerts(alerts)
        queue(self._store.outbox, alerts, self._destinations, self._min_confidence)
        count_alerts(alerts)

    def _deliver(self, courier: Courier, stopping: Callable[[], bool]) -> None:
        courier.deliver(self._store.outbox, stopping=stopping)

    def _sweep(self, _: Callable[[], bool]) -> None:
        ledger = self._store.ledger
        # Kafka is asked only when its answer could end a wait.
        if ledger.has_waits() and ledger.due_waits(self._watermark(now())) and (reached := self._caught_up.advance()):
            raise_overdue(ledger, self._announce, self._watermark(reached))

    def _watermark(self, reached: int) -> Watermark:
        settled = reached - self._lateness
        return Watermark(settled, settled, min(settled, self._store.ledger.newest_message()))


def send_dead_letters(producer: Producer, failures: Sequence[Failure]) -> None:
    """Publish, count and log what was left out."""
    producer.send_dead_letters(failures)
    count_dead_letters(failures)
    for failure in failures:
        logger.warning("Dead letter: %s: %s", failure.origin, failure.cause)
