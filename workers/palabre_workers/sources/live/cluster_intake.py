"""Live messages on a cluster: handed to Kafka, for the workers."""

import logging
import threading
import time
from collections.abc import Sequence
from contextlib import AbstractContextManager, closing, nullcontext
from datetime import UTC, datetime

from kafka import KafkaConsumer, TopicPartition

from palabre_workers.errors import TransientError, UnavailableError, explain
from palabre_workers.monitoring.metrics import count_dead_letters
from palabre_workers.records import Arrival, Failure
from palabre_workers.settings import Settings
from palabre_workers.sources.live.intake import IngestionHealth
from palabre_workers.stream.lag import lag_of
from palabre_workers.stream.producer import Producer
from palabre_workers.stream.topics import Topics, check_topics, client_options, explained

logger = logging.getLogger(__name__)

_HEALTH_SECONDS = 5


class ClusterIntake:
    """Durable means that Kafka has acknowledged."""

    def __init__(self, settings: Settings) -> None:
        settings.require("kafka")
        check_topics(settings)
        self._settings = settings
        self._producer = Producer(settings)
        self._problem: str | None = None
        self._reconnecting = threading.Lock()
        self._last_message_at: datetime | None = None
        self._measuring = threading.Lock()
        self._measured = (float("-inf"), IngestionHealth())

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
        """The chores are the workers'."""
        return nullcontext()

    def health(self) -> IngestionHealth:
        """The workers' lag and the dead letters, as Kafka told them a few seconds ago at most."""
        # While Kafka keeps one caller waiting, the others get the last figures.
        if time.monotonic() - self._measured[0] > _HEALTH_SECONDS and self._measuring.acquire(blocking=False):
            try:
                found = self._measure()
            except Exception as error:
                found = IngestionHealth(problem=explain(error)[0])
            self._measured = (time.monotonic(), found)
            self._measuring.release()
        found = self._measured[1]
        return IngestionHealth(found.backlog, self._last_message_at, found.dead_letters, found.problem)

    def backlog(self) -> dict[tuple[str, int], int]:
        """Nothing waits in this process."""
        return {}

    def close(self) -> None:
        """Release the connections."""
        self._producer.close()

    def _reconnect(self) -> None:
        """One caller waits for the broker, and the others are refused at once.

        The producer is a new one, as an idempotent producer may be unusable once a delivery has timed out.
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

    def _measure(self) -> IngestionHealth:
        settings, topics = self._settings, Topics.of(self._settings)
        lag = sum(lag_of(settings, topics.group, topics.messages).values())
        with explained(settings), closing(KafkaConsumer(**client_options(settings))) as consumer:
            numbers = consumer.partitions_for_topic(topics.dead_letters) or ()
            partitions = [TopicPartition(topics.dead_letters, number) for number in numbers]
            ends, starts = consumer.end_offsets(partitions), consumer.beginning_offsets(partitions)
        return IngestionHealth(lag, None, sum(ends.values()) - sum(starts.values()))
