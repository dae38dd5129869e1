"""What each role does with a batch of records. When `handle` returns, their offsets may be committed."""

import asyncio
import logging
import time
from collections import defaultdict
from collections.abc import Awaitable, Callable, Collection, Sequence
from functools import partial
from typing import Any, Protocol, TypeVar

from palabre_workers.analysis.analyser import Tagging
from palabre_workers.analysis.batch import analysis_failure, read_each, replayable_runs
from palabre_workers.analysis.records import Arrival, Failure
from palabre_workers.cluster.stream.contexts import ContextTable
from palabre_workers.cluster.stream.processor import Processor, send_dead_letters
from palabre_workers.cluster.stream.producer import Producer
from palabre_workers.cluster.stream.sending import Outgoing, send_all
from palabre_workers.cluster.stream.topics import MAX_RECORD_BYTES, Topics
from palabre_workers.cluster.stream.wire import Record, decode_record, decode_tagged, encode_tagged, headers_of
from palabre_workers.monitoring.metrics import timed
from palabre_workers.runtime.errors import TransientError

logger = logging.getLogger(__name__)

Result = TypeVar("Result")

_IDLE_SECONDS = 1.0
_QUIET_SECONDS = 0.1
_LEAST_SECONDS_BETWEEN_REFRESHES = 1.0
# The margin is for the key, the headers and the framing.
_LARGEST_TAGGED = MAX_RECORD_BYTES - 100_000


class RunBlocking(Protocol):
    """Runs blocking work off the event loop, and retries it on `TransientError`."""

    def __call__(self, work: Callable[[], Result], /) -> Awaitable[Result]: ...


class Stage(Protocol):
    """The processing of one role."""

    batch_size: int

    async def handle(self, records: Sequence[Record], run: RunBlocking) -> None:
        """Process the records, and return once all their results are durable."""

    async def housekeep(self, owned: Collection[int], settled: Collection[int], idle: bool, run: RunBlocking) -> float:
        """Do a small step of upkeep between batches.

        Returns the seconds until the next, unless a record comes first.
        """


class TaggingStage:
    """From the messages topic to the tagged topic. It is stateless, so a replay writes the same records again."""

    def __init__(self, app: Any, topics: Topics, tagging: Tagging, producer: Producer) -> None:
        self._app, self._topics, self._tagging, self._producer = app, topics, tagging, producer
        self.batch_size = tagging.batch_size

    async def handle(self, records: Sequence[Record], run: RunBlocking) -> None:
        tagged = await run(partial(self._tag, records))
        with timed("publish"):
            await send_all(self._app, self._topics.tagged, tagged)

    async def housekeep(self, owned: Collection[int], settled: Collection[int], idle: bool, run: RunBlocking) -> float:
        return _IDLE_SECONDS

    def _tag(self, records: Sequence[Record]) -> list[Outgoing]:
        items = [decode_record(self._topics, record) for record in records]
        with timed("tag"):
            tags = read_each(self._tagging.tag, [item.message.text for item in items if isinstance(item, Arrival)])
        outcomes = [
            _tagged(record, item, tags[item.message.text]) if isinstance(item, Arrival) else item
            for record, item in zip(records, items, strict=True)
        ]
        send_dead_letters(self._producer, [outcome for outcome in outcomes if isinstance(outcome, Failure)])
        return [outcome for outcome in outcomes if isinstance(outcome, Outgoing)]


def _tagged(record: Record, arrival: Arrival, tags: bytes | Exception) -> Outgoing | Failure:
    if isinstance(tags, Exception):
        return analysis_failure(arrival, tags)
    value = encode_tagged(arrival, tags)
    if len(value) > _LARGEST_TAGGED:
        return Failure.of(arrival, f"with its tags, larger than the {_LARGEST_TAGGED:,} bytes of a tagged record")
    return Outgoing(record.partition, arrival.message.conversation_id.encode(), value, headers_of(arrival))


class AnalysingStage:
    """From the messages topic, or if `split` from the tagged topic, to the index, the alerts and the contexts.

    The order of writes makes a replay harmless. Documents go first, with the offset as their version, so an older write
    never replaces a newer one. Alerts and dead letters follow, under ids that a replay repeats. States go last, to the
    changelog and then to RocksDB, and only then may the offsets be committed.
    """

    def __init__(self, topics: Topics, processor: Processor, contexts: ContextTable, split: bool) -> None:
        self._topics, self._processor, self._contexts, self._split = topics, processor, contexts, split
        self.batch_size = processor.batch_size
        self._needs_refresh = False
        self._refreshed_at = 0.0
        self._refreshing: asyncio.Task[None] | None = None

    async def handle(self, records: Sequence[Record], run: RunBlocking) -> None:
        for group in _one_partition_a_key(records):
            arrivals, partitions, tags = await run(partial(self._decode, group))
            for part in replayable_runs(arrivals):
                names = {arrival.message.conversation_id for arrival in part}
                stored = self._contexts.read({name: partitions[name] for name in names})
                # 1. Index, alerts and dead letters.
                states = await run(partial(self._processor.process, part, stored, tags if self._split else None))
                # 2. Contexts. Once they are written, a replay of these records is skipped.
                with timed("contexts"):
                    await self._contexts.write(
                        {(partitions[name], name.encode()): state.encode() for name, state in states.items()}
                    )
        self._needs_refresh = True

    async def housekeep(self, owned: Collection[int], settled: Collection[int], idle: bool, run: RunBlocking) -> float:
        # Refresh only when idle: under load, refreshes from every worker would swamp the index.
        if idle and self._needs_refresh and time.monotonic() - self._refreshed_at > _LEAST_SECONDS_BETWEEN_REFRESHES:
            self._start_refresh()
        # Expire only in partitions with no replay ahead: a replay that found no context would give other facts.
        if (partition := self._contexts.due_partition(settled)) is not None:
            await self._contexts.write(await run(partial(self._contexts.next_expiries, partition)))
            await run(partial(self._contexts.end_sweep, partition))
            await run(partial(self._contexts.remove_unused, owned))
            return 0
        return _QUIET_SECONDS if self._needs_refresh else _IDLE_SECONDS

    def _decode(self, records: Sequence[Record]) -> tuple[list[Arrival], dict[str, int], dict[str, bytes]]:
        """The valid messages, each conversation's partition, and each text's tags. The rest become dead letters."""
        arrivals, partitions, tags, failures = [], {}, {}, []
        for record in records:
            item, own = (
                decode_tagged(self._topics, record) if self._split else (decode_record(self._topics, record), b"")
            )
            if isinstance(item, Failure):
                failures.append(item)
            else:
                arrivals.append(item)
                partitions[item.message.conversation_id], tags[item.message.text] = record.partition, own
        self._processor.send_dead_letters(failures)
        return arrivals, partitions, tags

    def _start_refresh(self) -> None:
        """Refresh in another thread, so that the next batch does not wait. The last one must have ended."""
        if self._refreshing:
            if not self._refreshing.done():
                return
            self._refreshing.result()
        self._needs_refresh, self._refreshed_at = False, time.monotonic()
        self._refreshing = asyncio.create_task(asyncio.to_thread(self._refresh))

    def _refresh(self) -> None:
        try:
            self._processor.refresh()
        except TransientError as error:
            logger.warning("%s", error)


def _one_partition_a_key(records: Sequence[Record]) -> list[Sequence[Record]]:
    """Split the batch by partition if a key appears in several.

    That happens when a producer uses another partitioner, and offsets in different partitions cannot be compared.
    """
    if len({(record.key, record.partition) for record in records}) == len({record.key for record in records}):
        return [records]
    by_partition = defaultdict(list)
    for record in records:
        by_partition[record.partition].append(record)
    return list(by_partition.values())
