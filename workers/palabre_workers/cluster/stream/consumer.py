"""The consuming loop of every role: gather a Faust agent's records into batches, process each, then commit."""

import asyncio
import logging
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from functools import partial
from typing import Any

from aiokafka.errors import CommitFailedError, IllegalStateError, KafkaError

from palabre_workers.cluster.stream.buffer import RecordBuffer
from palabre_workers.cluster.stream.faust_internals import commit, patch_faust
from palabre_workers.cluster.stream.garbage import GarbageCollector
from palabre_workers.cluster.stream.layout import Role, check_layout, group_of, source_of
from palabre_workers.cluster.stream.offsets import broker_connection
from palabre_workers.cluster.stream.progress import PartitionProgress
from palabre_workers.cluster.stream.stages import Result, Stage
from palabre_workers.cluster.stream.topics import Topics
from palabre_workers.cluster.stream.wire import Record
from palabre_workers.monitoring.health import HEALTH
from palabre_workers.monitoring.metrics import timed
from palabre_workers.runtime.errors import TransientError, UnavailableError
from palabre_workers.runtime.settings import Settings

logger = logging.getLogger(__name__)

_COMMIT_SECONDS = 1
_LAST_COMMIT_SECONDS = 10
_LOOK_AHEAD_SECONDS = 30
_LONGEST_PAUSE_SECONDS = 8


class _BatchAbandonedError(Exception):
    """A rebalance or a shutdown interrupted the retries on a server that is down. The batch will be read again."""


class BatchConsumer:
    """Feeds a stage with batches. Create it before the app starts, then run each of its `loops` in an asyncio task."""

    def __init__(self, settings: Settings, role: Role, app: Any, stage: Stage) -> None:
        self._settings, self._role, self._app, self._stage = settings, role, app, stage
        self._source = source_of(Topics.of(settings), role)
        self._buffer = RecordBuffer(stage.batch_size)
        # A single thread keeps the batches in order, and leaves the event loop free for commits and rebalances.
        self._executor = ThreadPoolExecutor(max_workers=1)
        self._batch_lock = asyncio.Lock()
        """Held while a batch is processed."""
        self._assigned = self._stopping = False
        self._flowing, self._halted = asyncio.Event(), asyncio.Event()
        self._progress: PartitionProgress | None = None
        self._batches_begun = self._batches_ended = 0
        self.loops = [self._work, self._keep_committing, self._watch_for_stalls]
        # Raw bytes, as Faust loses a record that it fails to decode. No acks, as Faust would commit offsets from them.
        source = app.topic(self._source, key_type=bytes, value_type=bytes, allow_empty=True, acks=False)
        app.agent(source, name="analyse")(self._receive)
        app.on_partitions_revoked.connect(self._release)
        app.on_partitions_assigned.connect(self._note_assignment)
        patch_faust(app, self._source, self._resume)

    async def drain(self) -> None:
        """Finish the current batch, commit, and start no other."""
        self._stopping = True
        await self._release()

    async def _receive(self, stream: Any) -> None:
        async for event in stream.events():
            message = event.message
            if self._flowing.is_set() and message.generation_id == self._app.consumer_generation_id:
                headers = message.headers or ()
                await self._buffer.put(Record(message.partition, message.offset, message.key, message.value, headers))

    async def _note_assignment(self, *_: object, **__: object) -> None:
        self._assigned = True

    def _resume(self) -> None:
        if self._assigned and not self._stopping:
            self._halted.clear()
            self._flowing.set()

    async def _release(self, *_: object, **__: object) -> None:
        self._assigned = False
        self._flowing.clear()
        self._halted.set()
        async with self._batch_lock:
            self._buffer.take()
            progress, self._progress = self._progress, None
            # If this commit fails, the partition's next owner only has more replayed records to skip.
            with suppress(TimeoutError):
                await asyncio.wait_for(self._commit(progress), _LAST_COMMIT_SECONDS)

    async def _work(self) -> None:
        pause, garbage = 0.0, GarbageCollector()
        while True:
            await self._flowing.wait()
            await self._buffer.wait(pause if self._progress else 0)
            async with self._batch_lock:
                if self._flowing.is_set():
                    with suppress(_BatchAbandonedError):
                        pause = await self._step()
            garbage.step()

    async def _step(self) -> float:
        if self._progress is None:
            owned = sorted(each.partition for each in self._app.consumer.assignment() if each.topic == self._source)
            self._progress = await self._run(partial(self._begin, owned))
            HEALTH.ready(owned)
            logger.info("Ready, with partitions %s.", owned)
        progress = self._progress
        if records := self._buffer.take():
            self._batches_begun += 1
            try:
                with HEALTH.working(), timed("batch"):
                    await self._run(partial(progress.check, records))
                    await self._stage.handle(records, self._run)
            finally:
                self._batches_ended += 1
            progress.advance(records)
        if not self._flowing.is_set():
            return 0
        return await self._stage.housekeep(progress.next_offsets.keys(), progress.settled, not records, self._run)

    def _begin(self, partitions: list[int]) -> PartitionProgress:
        topics = Topics.of(self._settings)
        with broker_connection(self._settings) as broker:
            # Checked again here, as workers of the two layouts may have started at the same moment.
            check_layout(broker, topics, self._role)
            return PartitionProgress(self._settings, broker, group_of(topics, self._role), self._source, partitions)

    async def _run(self, work: Callable[[], Result]) -> Result:
        pause = 0.5
        while True:
            try:
                return await asyncio.get_running_loop().run_in_executor(self._executor, work)
            except TransientError as error:
                if not self._halted.is_set():
                    logger.warning("%s Trying again in %g s.", error, pause)
            with suppress(TimeoutError):
                await asyncio.wait_for(self._halted.wait(), pause)
                raise _BatchAbandonedError
            pause = min(2 * pause, _LONGEST_PAUSE_SECONDS)

    async def _keep_committing(self) -> None:
        while True:
            await asyncio.sleep(_COMMIT_SECONDS)
            await self._commit(self._progress)

    async def _commit(self, progress: PartitionProgress | None) -> None:
        if not progress or not (offsets := progress.uncommitted):
            return
        try:
            await commit(self._app, self._source, offsets)
        except (CommitFailedError, IllegalStateError):
            logger.info("A rebalance came before the commit.")
        except KafkaError as error:
            raise UnavailableError(f"Kafka refused the offsets ({type(error).__name__}). Nothing is lost.") from error
        else:
            progress.note_committed(offsets)

    async def _watch_for_stalls(self) -> None:
        """While idle, ask the broker whether records wait.

        If the consumer drops the last records of a partition, no later offset reveals the gap.
        """
        while True:
            progress, batches = self._progress, self._batches_ended
            await asyncio.sleep(_LOOK_AHEAD_SECONDS)
            if progress and progress is self._progress and self._batches_begun == batches:
                with suppress(TransientError):
                    ahead = await asyncio.to_thread(progress.look_ahead, dict(progress.next_offsets))
                    if progress is self._progress and self._batches_begun == batches:
                        progress.note_idle(ahead)
