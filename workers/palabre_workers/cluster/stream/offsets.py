"""Query the broker for a topic's offsets. Every mapping here is keyed by partition."""

from collections.abc import Iterator, Mapping
from contextlib import closing, contextmanager
from typing import Any, NamedTuple

from kafka import KafkaAdminClient, KafkaConsumer, TopicPartition
from kafka.admin import OffsetSpec

from palabre_workers.cluster.stream.topics import client_options, explained
from palabre_workers.runtime.errors import TransientError
from palabre_workers.runtime.settings import Settings

_POLLS = 10


class NextRecord(NamedTuple):
    """The offset of the next record if one `waits`, or else of the end of the partition."""

    offset: int
    waits: bool


class Broker:
    """Offset queries over one admin connection."""

    def __init__(self, settings: Settings, admin: Any) -> None:
        self._settings, self.admin = settings, admin

    def committed(self, group: str, topic: str) -> dict[int, int]:
        """The group's committed offsets. A partition with no commit is absent."""
        offsets = self.admin.list_group_offsets(group)[group]
        return {key.partition: value.offset for key, value in offsets.items() if key.topic == topic}

    def starts(self, topic: str) -> dict[int, int]:
        """The first offsets that retention has left."""
        return self._bounds(topic, OffsetSpec.EARLIEST)

    def ends(self, topic: str) -> dict[int, int]:
        """The offsets that the next records will get."""
        return self._bounds(topic, OffsetSpec.LATEST)

    def next_from(self, topic: str, partition: int, offset: int) -> NextRecord:
        """The first record at or after an offset.

        Transaction markers and retention leave offsets with no record, which only a read reveals.
        """
        options = client_options(self._settings) | {"enable_auto_commit": False, "auto_offset_reset": "earliest"}
        place = TopicPartition(topic, partition)
        with closing(KafkaConsumer(**options)) as consumer:
            consumer.assign([place])
            end = consumer.end_offsets([place])[place]
            consumer.seek(place, min(offset, end))
            for _ in range(_POLLS):
                if consumer.position(place) >= end:
                    return NextRecord(end, waits=False)
                if found := consumer.poll(timeout_ms=1000, max_records=1).get(place):
                    return NextRecord(found[0].offset, waits=True)
        raise TransientError(f"Kafka did not say what partition {partition} of {topic} holds at offset {offset}.")

    def is_done(self, topic: str, done: Mapping[int, int], ends: Mapping[int, int]) -> bool:
        """Whether no record lies between `done` and `ends`."""
        return all(
            done.get(partition, 0) >= end or self.next_from(topic, partition, done.get(partition, 0)).offset >= end
            for partition, end in ends.items()
        )

    def _bounds(self, topic: str, bound: Any) -> dict[int, int]:
        (described,) = self.admin.describe_topics([topic])
        places = {TopicPartition(topic, number): bound for number in range(len(described["partitions"]))}
        if not places:
            raise TransientError(f"Kafka at {self._settings.kafka} does not know the topic {topic}.")
        return {key.partition: value.offset for key, value in self.admin.list_partition_offsets(places).items()}


@contextmanager
def broker_connection(settings: Settings) -> Iterator[Broker]:
    """A connection for the block, in which Kafka's errors become `TransientError`."""
    with explained(settings, TransientError), closing(KafkaAdminClient(**client_options(settings))) as admin:
        yield Broker(settings, admin)
