"""Track how far each partition is processed, and detect any record that Faust skips."""

import logging
from collections import Counter
from collections.abc import Collection, Mapping, Sequence

from palabre_workers.cluster.stream.offsets import Broker, NextRecord, broker_connection
from palabre_workers.cluster.stream.wire import Record
from palabre_workers.runtime.errors import UnavailableError
from palabre_workers.runtime.settings import Settings

logger = logging.getLogger(__name__)

_MOST_STUCK_CHECKS = 4


class SkippedRecordsError(UnavailableError):
    """The consumer skipped records. The process exits before applying later ones, so a restart loses nothing."""


class PartitionProgress:
    """The progress of one partition assignment. Every offset below `next_offsets` is done, and may be committed."""

    def __init__(self, settings: Settings, broker: Broker, group: str, topic: str, partitions: Collection[int]) -> None:
        self._settings, self._group, self._topic = settings, group, topic
        self._committed = broker.committed(group, topic)
        self._first_ends = broker.ends(topic)
        self._stuck_checks: Counter[tuple[int, int]] = Counter()
        self.next_offsets = {number: self._committed.get(number, 0) for number in partitions}

    @property
    def uncommitted(self) -> dict[int, int]:
        """The offsets to commit."""
        return {
            number: offset for number, offset in self.next_offsets.items() if offset > self._committed.get(number, 0)
        }

    @property
    def settled(self) -> list[int]:
        """The partitions that are past their end at the time of assignment, so that no coming record is a replay."""
        return [number for number, offset in self.next_offsets.items() if offset >= self._first_ends[number]]

    def check(self, records: Sequence[Record]) -> None:
        """Raise `SkippedRecordsError` if an unprocessed record precedes one of these."""
        expected = dict(self.next_offsets)
        for record in records:
            start = expected[record.partition]
            if record.offset > start:
                with broker_connection(self._settings) as broker:
                    self._check_gap(broker, record, start)
            expected[record.partition] = max(start, record.offset + 1)

    def advance(self, records: Sequence[Record]) -> None:
        """Note that these records are done."""
        for record in records:
            self.next_offsets[record.partition] = max(self.next_offsets[record.partition], record.offset + 1)

    def note_committed(self, offsets: Mapping[int, int]) -> None:
        """Record that these offsets are committed."""
        self._committed |= offsets

    def look_ahead(self, offsets: Mapping[int, int]) -> dict[int, NextRecord]:
        """The next record after each offset, for the partitions that extend beyond it."""
        with broker_connection(self._settings) as broker:
            ends = broker.ends(self._topic)
            return {
                number: broker.next_from(self._topic, number, offset)
                for number, offset in offsets.items()
                if offset < ends[number]
            }

    def note_idle(self, ahead: Mapping[int, NextRecord]) -> None:
        """Apply a `look_ahead` made while idle. Raises if the same record stays undelivered over several checks."""
        self._stuck_checks = Counter(
            {(number, each.offset): self._stuck_checks[number, each.offset] + 1 for number, each in ahead.items()}
        )
        for number, following in ahead.items():
            if not following.waits:
                self.next_offsets[number] = following.offset
            elif self._stuck_checks[number, following.offset] >= _MOST_STUCK_CHECKS:
                raise SkippedRecordsError(
                    f"The consumer does not deliver offset {following.offset} of partition {number}. "
                    "Nothing is lost: start the worker again."
                )

    def _check_gap(self, broker: Broker, record: Record, start: int) -> None:
        start = max(start, broker.committed(self._group, self._topic).get(record.partition, 0))
        if start >= record.offset:
            return
        found = broker.next_from(self._topic, record.partition, start)
        if found.offset < record.offset:
            raise SkippedRecordsError(
                f"The consumer skipped from offset {found.offset} to {record.offset} of partition "
                f"{record.partition}. Nothing is lost: start the worker again."
            )
        # One offset is allowed for a transaction's marker.
        if (first := broker.starts(self._topic)[record.partition]) > start + 1:
            logger.error(
                "Kafka's retention removed offsets %d to %d of %s, partition %d, before a worker read them.",
                *(start, first - 1, self._topic, record.partition),
            )
