"""Live messages on a cluster: handed to Kafka, for the workers."""

import logging
import threading
import time
from collections.abc import Sequence
from contextlib import AbstractContextManager, closing, nullcontext
from dataclasses import replace
from datetime import UTC, datetime

from palabre_workers.analysis.records import Arrival, Failure
from palabre_workers.cluster.dead_letters import ClusterDeadLetterQueue
from palabre_workers.cluster.stream.lag import lag_of
from palabre_workers.cluster.stream.producer import Producer
from palabre_workers.cluster.stream.topics import Topics, check_topics
from palabre_workers.monitoring.metrics import count_dead_letters
from palabre_workers.runtime.errors import TransientError, UnavailableError, explain
from palabre_workers.runtime.settings import Settings
from palabre_workers.sources.live.intake import IngestionHealth

logger = logging.getLogger(__name__)

_LAG_SECONDS = 5
_LETTERS_SECONDS = 60
_HEALTH_PATIENCE_SECONDS = 2


class ClusterIntake:
    """See `Intake`. A message is durable once Kafka has acknowledged it."""

    def __init__(self, settings: Settings) -> None:
        settings.require("kafka")
        check_topics(settings)
        self._settings = settings
        self._producer = Producer(settings)
        self._problem: str | None = None
        self._reconnecting = threading.Lock()
        self._last_message_at: datetime | None = None
        self._asking = threading.Lock()
        self._measuring: threading.Thread | None = None
        self._measured = IngestionHealth()
        self._lag_due = self._letters_due = 0.0

    def accept(self, items: Sequence[Arrival | Failure]) -> None:
        """Send the items, and wait for the broker."""
        if self._problem:
            self._reconnect()
        producer = self._producer
        arrivals = [item for item in items if isinstance(item, Arrival)]
        failures = [item for item in items if isinstance(item, Failure)]
        try:
            failures += producer.send_messages(arrivals)
            producer.send_dead_letters(failures)
        except UnavailableError as error:
            if producer is self._producer and not self._problem:
                self._problem = str(error)
                logger.error("Messages are refused. %s", error)
            raise
        count_dead_letters(failures)
        if arrivals:
            self._last_message_at = datetime.now(UTC)

    def running(self) -> AbstractContextManager[None]:
        """Nothing runs here, as the workers have the background tasks."""
        return nullcontext()

    def health(self) -> IngestionHealth:
        """The workers' lag and the dead letters, as they were last measured."""
        with self._asking:
            if not (self._measuring and self._measuring.is_alive()) and time.monotonic() > self._lag_due:
                self._measuring = threading.Thread(target=self._measure, daemon=True)
                self._measuring.start()
        # A broker that is down must not hold the page up: the last figures are given instead.
        if self._measuring:
            self._measuring.join(_HEALTH_PATIENCE_SECONDS)
            if self._measuring.is_alive() and self._problem:
                return IngestionHealth(last_message_at=self._last_message_at, problem=self._problem)
        return replace(self._measured, last_message_at=self._last_message_at)

    def backlog(self) -> dict[tuple[str, int], int]:
        """Nothing waits in this process."""
        return {}

    def close(self) -> None:
        """Release the connections."""
        self._producer.close()

    def _reconnect(self) -> None:
        """Reconnect, with one caller waiting for the broker and the others refused at once.

        The producer is replaced, as an idempotent one may be unusable once a delivery has timed out.
        """
        if not self._reconnecting.acquire(blocking=False):
            raise TransientError(self._problem or "Kafka is being connected to again.")
        try:
            if self._problem:
                failed, self._producer, self._problem = self._producer, Producer(self._settings), None
                failed.close()
                logger.info("Connected to Kafka again.")
        finally:
            self._reconnecting.release()

    def _measure(self) -> None:
        topics = Topics.of(self._settings)
        try:
            lag = sum(lag_of(self._settings, topics.group, topics.messages).values())
            self._measured = replace(self._measured, backlog=lag, problem=None)
            # Counting them reads their whole topic.
            if time.monotonic() > self._letters_due:
                with closing(ClusterDeadLetterQueue(self._settings)) as letters:
                    self._measured = replace(self._measured, dead_letters=sum(1 for _ in letters.waiting()))
                self._letters_due = time.monotonic() + _LETTERS_SECONDS
        except Exception as error:
            self._measured, self._letters_due = IngestionHealth(problem=explain(error)[0]), 0
        self._lag_due = time.monotonic() + _LAG_SECONDS
