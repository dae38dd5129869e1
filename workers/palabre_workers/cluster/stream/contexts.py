"""Conversation states on a cluster: a Faust table on RocksDB, updated after its Kafka changelog."""

import re
import shutil
import time
from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping
from itertools import islice
from pathlib import Path
from typing import Any

from rocksdict import WriteBatch

from palabre_workers.cluster.stream.faust_internals import LocalStore
from palabre_workers.cluster.stream.sending import Outgoing, send_all
from palabre_workers.cluster.stream.topics import CONTEXT_TABLE
from palabre_workers.maintenance.expiry import SWEEP_SECONDS, has_pending_wait, idle_since
from palabre_workers.runtime.clock import now

Changes = Mapping[tuple[int, bytes], bytes | None]
"""By partition and key: a state, or None to drop it."""

SWEPT_KEY = b"\xffswept"
"""A sentinel key, written after a sweep's tombstones.

Faust would wait for ever on a changelog whose last record has been compacted away. It is not UTF-8, so no conversation
can have it.
"""

# RocksDB's default caches can take over 2 GB a partition, and only duplicate the system's page cache.
_TABLE_OPTIONS = {"block_cache_size": 1 << 20, "write_buffer_size": 1 << 20, "max_write_buffer_number": 2}
_STORED_AT = re.compile(rb'\{"stored_at":(\d+),')
_OFFSET = re.compile(rb'"applied":\d+,"offset":(\d+)')
_HEAD_BYTES = 120
_SLICE_SIZE = 1000


class ContextTable:
    """Reads, writes and expires states. Use it only on partitions that this worker owns and has restored."""

    def __init__(self, app: Any, changelog: str, context_days: int) -> None:
        table = app.Table(CONTEXT_TABLE, key_type=bytes, value_type=bytes, options=dict(_TABLE_OPTIONS))
        self._app, self._changelog, self._days = app, changelog, context_days
        self._local = LocalStore(table, replaces)
        self._sweeps_due: dict[int, float] = {}
        self._cursors: dict[int, bytes] = {}
        self._dropped_from: set[int] = set()

    def read(self, partitions: Mapping[str, int]) -> dict[str, str]:
        """The stored states of these conversations, each of which is given with its partition."""
        states = {name: self._local.database(number).get(name.encode()) for name, number in partitions.items()}
        return {name: state.decode() for name, state in states.items() if state}

    async def write(self, changes: Changes) -> None:
        """Write to the changelog, then to RocksDB, so that the local copy is never ahead of Kafka."""
        stamped = {place: state and _stamped(state) for place, state in changes.items()}
        records = [Outgoing(number, key, state) for (number, key), state in stamped.items()]
        written: defaultdict[int, list[tuple[Outgoing, int]]] = defaultdict(list)
        for record, offset in zip(records, await send_all(self._app, self._changelog, records), strict=True):
            written[record.partition].append((record, offset))
        for number, own in written.items():
            database, batch = self._local.database(number), WriteBatch(raw_mode=True)
            held = int(database.get(self._local.offset_key) or -1)
            for record, offset in own:
                if record.value is None:
                    batch.delete(record.key)
                else:
                    batch.put(record.key, record.value)
                # A gap means that another worker wrote here. The offset then stops advancing, so that the next restore
                # reads what it wrote.
                held += offset == held + 1
            if held >= 0:
                batch.put(self._local.offset_key, b"%d" % held)
            database.write(batch)

    def due_partition(self, partitions: Iterable[int]) -> int | None:
        """One of these partitions whose sweep for idle states is due, if any."""
        due = (number for number in partitions if self._sweeps_due.get(number, 0) <= time.monotonic())
        return next(due, None) if self._days else None

    def next_expiries(self, partition: int) -> Changes:
        """Sweep the next slice of a partition, and return the changes to write."""
        cursor, before = self._cursors.pop(partition, b""), idle_since(self._days)
        items = list(islice(self._local.database(partition).items(from_key=cursor), _SLICE_SIZE))
        if len(items) == _SLICE_SIZE:
            self._cursors[partition] = items[-1][0] + b"\0"
        else:
            self._sweeps_due[partition] = time.monotonic() + SWEEP_SECONDS
        changes: dict[tuple[int, bytes], bytes | None] = {}
        for key, state in items:
            if key in (SWEPT_KEY, self._local.offset_key):
                continue
            if not (stamp := _STORED_AT.match(state)):
                # An earlier release stored no time, so the days count from now.
                changes[partition, key] = state
            elif int(stamp[1]) < before and not has_pending_wait(state):
                changes[partition, key] = None
        if None in changes.values():
            self._dropped_from.add(partition)
            changes[partition, SWEPT_KEY] = b'{"version":1}'
        return changes

    def end_sweep(self, partition: int) -> None:
        """Compact RocksDB once a sweep is over: until then, its files still hold the dropped states."""
        if partition in self._dropped_from and partition not in self._cursors:
            database = self._local.database(partition)
            database.flush()
            database.compact_range(None, None)
            self._dropped_from.discard(partition)

    def remove_unused(self, owned: Collection[int]) -> None:
        """Delete old local copies of partitions that other workers now own, as no sweep would expire their states."""
        for folder in self._local.folders_but(owned):
            if _last_change(folder) < time.time() - SWEEP_SECONDS:
                shutil.rmtree(folder)


def replaces(state: bytes, stored: bytes) -> bool:
    """Whether a restore should overwrite `stored` with `state`.

    A worker that hung and was replaced may write an outdated state late.
    """
    new, old = (_OFFSET.search(each, 0, _HEAD_BYTES) for each in (state, stored))
    return not (new and old) or int(new[1]) >= int(old[1])


def _stamped(state: bytes) -> bytes:
    """Add the time as the first field, so that a sweep can read it without decoding the JSON."""
    return b'{"stored_at":%d,' % now() + state[1:]


def _last_change(folder: Path) -> float:
    return max(path.stat().st_mtime for path in (folder, *folder.iterdir()))
