"""Every use of Faust's private API, including the patches without which it loses messages.

Written for the one version that pyproject.toml pins. Run the cluster tests before changing that pin.
"""

from collections.abc import Callable, Container, Iterable, Mapping
from pathlib import Path
from typing import Any

import faust
from aiokafka import TopicPartition

from palabre_workers.runtime.errors import PalabreError

FAUST_VERSION = "0.15.3"
_FETCH_MILLISECONDS = 100


def patch_faust(app: Any, topic: str, on_resumed: Callable[[], None]) -> None:
    """Patch an app before it starts. `on_resumed` is called when records flow again after a rebalance."""
    if faust.__version__ != FAUST_VERSION:
        raise PalabreError(f"The worker needs faust-streaming {FAUST_VERSION}, and {faust.__version__} is installed.")
    _resume_only_after_seeking(app, topic, on_resumed)
    _fetch_only_active_partitions(app.consumer)
    _keep_queues_while_flowing(app.flow_control)
    _keep_fetches_short(app.consumer)
    _produce_in_order(app.producer)
    # This check expects Faust's own commits, which are off, and would report every partition as stuck.
    app.consumer.verify_event_path = lambda *_: None


def _resume_only_after_seeking(app: Any, topic: str, on_resumed: Callable[[], None]) -> None:
    """Faust's recovery resumes the source topic before seeking in it, and drops what is fetched in between."""
    consumer, recovery = app.consumer, app.tables.recovery
    resume = consumer.resume_partitions

    def resume_all_but_the_source(partitions: Iterable[Any]) -> None:
        resume({partition for partition in partitions if partition.topic != topic})

    def then_resume_the_source(finish_recovery: Any) -> Any:
        async def finish(generation_id: int = 0) -> None:
            await finish_recovery(generation_id)
            if app.consumer_generation_id == generation_id and not app.rebalancing:
                on_resumed()
                resume({partition for partition in consumer.assignment() if partition.topic == topic})

        return finish

    consumer.resume_partitions = resume_all_but_the_source
    recovery.on_recovery_completed = then_resume_the_source(recovery.on_recovery_completed)
    recovery._resume_streams = then_resume_the_source(recovery._resume_streams)


def _fetch_only_active_partitions(consumer: Any) -> None:
    """A fetch that is under way watches the set of active partitions, and aiokafka reads an empty set as "all".

    When the last partition is paused, that fetch takes the source's records, and Faust drops them as inactive.
    """
    fetch = consumer._getmany

    async def fetch_active(active_partitions: Container[Any], timeout: float) -> Any:
        return await fetch(active_partitions=_NeverEmpty(active_partitions), timeout=timeout)

    consumer._getmany = fetch_active


class _NeverEmpty:
    """A live view of a set, which is true even when the set is empty."""

    def __init__(self, items: Container[Any]) -> None:
        self._items = items

    def __contains__(self, item: object) -> bool:
        return item in self._items


def _keep_queues_while_flowing(flow_control: Any) -> None:
    """Faust empties every queue when it resumes, even if the flow was never suspended."""
    resume = flow_control.resume

    def resume_if_suspended() -> None:
        if not flow_control.is_active():
            resume()

    flow_control.resume = resume_if_suspended


def _keep_fetches_short(consumer: Any) -> None:
    """Shorten fetches: one skips any partition that still has buffered records, and Faust lets it last 1.5 s."""
    fetch = consumer._getmany

    async def fetch_briefly(**options: Any) -> Any:
        consumer._thread._ensure_consumer()._fetcher._fetch_max_wait_ms = _FETCH_MILLISECONDS
        return await fetch(**options)

    consumer._getmany = fetch_briefly


def _produce_in_order(producer: Any) -> None:
    """Outside transactions Faust's producer is not idempotent: it drops a batch that is late, and sends the next."""
    producer._settings_extra = lambda: {"acks": "all", "enable_idempotence": True}


async def commit(app: Any, topic: str, offsets: Mapping[int, int]) -> None:
    """Commit through aiokafka. Faust's own commit can skip a pending record, and stops the app if it is refused."""
    thread = app.consumer._thread
    places = {TopicPartition(topic, number): offset for number, offset in offsets.items()}
    await thread.call_thread(thread._ensure_consumer().commit, places)


class LocalStore:
    """A table's RocksDB databases. Faust's own reads and writes need a current event, which a batch does not have."""

    def __init__(self, table: Any, replaces: Callable[[bytes, bytes], bool]) -> None:
        """During a restore, a value overwrites the stored one only if `replaces(new, stored)`."""
        self._store, self._replaces = table.data, replaces
        self.offset_key: bytes = self._store.offset_key
        """The key under which a database keeps the last changelog offset that it has applied."""
        self._store.apply_changelog_batch = self._restore

    def database(self, partition: int) -> Any:
        """The RocksDB database of a partition."""
        return self._store._db_for_partition(partition)

    def folders_but(self, partitions: Iterable[int]) -> set[Path]:
        """The database folders of all partitions but these and those that are open."""
        kept = {self._store.partition_path(number) for number in (*partitions, *self._store._dbs)}
        return set(self._store.path.glob("*.db")) - kept

    def _restore(self, batch: Iterable[Any], **_: object) -> None:
        for message in (event.message for event in batch):
            database = self.database(message.partition)
            if message.value is None:
                database.delete(message.key)
            elif self._replaces(message.value, database.get(message.key) or b""):
                database.put(message.key, message.value)
            database.put(self.offset_key, b"%d" % message.offset)
