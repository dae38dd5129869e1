"""Buffer records between Faust's stream and the next batch. It is bounded, so a slow index slows the fetching."""

import asyncio
from contextlib import suppress

from palabre_workers.cluster.stream.wire import Record

_BYTES_FOR_EACH_RECORD = 2048
"""A batch's byte budget, per record. Long messages so make short batches, and no batch delays a rebalance."""


class RecordBuffer:
    """A batch is all that arrived during the previous one: small and prompt when it is quiet, large under load."""

    def __init__(self, batch_size: int) -> None:
        self._batch_size, self._batch_bytes = batch_size, batch_size * _BYTES_FOR_EACH_RECORD
        self._records: list[Record] = []
        self._bytes = 0
        self._filled, self._emptied = asyncio.Event(), asyncio.Event()

    def __len__(self) -> int:
        return len(self._records)

    async def put(self, record: Record) -> None:
        """Add a record, and return once there is room for another."""
        self._records.append(record)
        self._bytes += len(record.value or b"")
        self._filled.set()
        if len(self._records) >= self._batch_size or self._bytes >= self._batch_bytes:
            self._emptied.clear()
            await self._emptied.wait()

    async def wait(self, seconds: float) -> None:
        """Return once there is a record, or after `seconds`."""
        with suppress(TimeoutError):
            async with asyncio.timeout(seconds):
                await self._filled.wait()

    def take(self) -> list[Record]:
        """Empty the buffer, and return its records in order."""
        records, self._records = self._records, []
        self._bytes = 0
        self._filled.clear()
        self._emptied.set()
        return records
