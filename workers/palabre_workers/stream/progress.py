"""How far each partition has been processed, and a net under Faust: no record may be passed over."""

import logging
from collections import Counter
from collections.abc import Collection, Mapping, Sequence

from palabre_workers.errors import UnavailableError
from palabre_workers.settings import Settings
from palabre_workers.stream.offsets import Broker, Next, asking
from palabre_workers.stream.wire import Record

logger = logging.getLogger(__name__)

_LOOKS_BEFORE_GIVING_UP = 4


class SkippedRecordsError(UnavailableError):
    """The consumer passed over records. Ending the process before anything is applied loses none of them."""


class Progress:
    """Of one assignment. Below `next_offsets` everything is done, and only that is committed."""

    def __init__(self, settings: Settings, broker: Broker, group: str, topic: str, partitions: Collection[int]) -> None:
        self._settings, self._group, self._topic = settings, group, topic
        self._committed = broker.committed(group, topic)
        self._first_ends = broker.ends(topic)
        self._looks: Counter[tuple[int, int]] = Counter()
        self.next_offsets = {number: self._committed.get(number, 0) for number in partitions}

    @property
    def uncommitted(self) -> dict[int, int]:
        """The offsets to commit."""
        return {
            number: offset for number, offset in self.next_offsets.items() if offset > self._committed.get(number, 0)
        }

    @property
    def settled(self) -> list[int]:
        """The partitions in which no record that is still to come can have been tried before, by any worker."""
        return [number for number, offset in self.next_offsets.items() if offset >= self._first_ends[number]]

    def check(self, records: Sequence[Record]) -> None:
        """Stop if a record that nobody has processed lies before one of these."""
        expected = dict(self.next_offsets)
        for record in records:
            start = expected[record.partition]
            if record.offset > start:
                with asking(self._settings) as broker:
                    self._check_gap(broker, record, start)
            expected[record.partition] = max(start, record.offset + 1)

    def advance(self, records: Sequence[Record]) -> None:
        """Note that these records are done."""
        for record in records:
            self.next_offsets[record.partition] = max(self.next_offsets[record.partition], record.offset + 1)

    def note_committed(self, offsets: Mapping[int, int]) -> None:
        """Note that the broker has these."""
        self._committed |= offsets

    def look_ahead(self, offsets: Mapping[int, int]) -> dict[int, Next]:
        """What follows these offsets, in the partitions that they do not end."""
        with asking(self._settings) as broker:
            ends = broker.ends(self._topic)
            return {
                number: broker.next_from(self._topic, number, offset)
                for number, offset in offsets.items()
                if offset < ends[number]
            }

    def note_idle(self, ahead: Mapping[int, Next]) -> None:
        """Take in a look ahead, made while nothing came. Stop if a record waits, look after look, and never comes."""
        self._looks = Counter(
            {(number, each.offset): self._looks[number, each.offset] + 1 for number, each in ahead.items()}
        )
        for number, following in ahead.items():
            if not following.waits:
                self.next_offsets[number] = following.offset
            elif self._looks[number, following.offset] >= _LOOKS_BEFORE_GIVING_UP:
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
