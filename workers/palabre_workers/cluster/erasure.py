"""Remove messages from a cluster. Deletions go through Kafka: only a conversation's worker may change its context."""

import time
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from contextlib import closing, contextmanager, suppress
from itertools import islice
from typing import Any, TypeVar

from palabre_schemas import Alert, Message
from palabre_workers.analysis.analyser import Analyser
from palabre_workers.analysis.records import Arrival
from palabre_workers.cluster.dead_letters import ClusterDeadLetterQueue
from palabre_workers.cluster.documents import documents, replacement_document, stored_messages, write_documents
from palabre_workers.cluster.generations import delete_unused
from palabre_workers.cluster.stream.producer import Producer
from palabre_workers.cluster.stream.watermark import WatermarkTracker
from palabre_workers.maintenance.privacy.scope import (
    ErasedMessages,
    ErasureScope,
    MessageRef,
    alert_after_erasure,
    with_own_facts,
)
from palabre_workers.maintenance.reanalysis import reanalyse
from palabre_workers.runtime.clock import now
from palabre_workers.runtime.errors import TransientError, UnavailableError
from palabre_workers.runtime.settings import Settings
from palabre_workers.stores.elasticsearch.client import Clause, Indexes, all_of, between, term
from palabre_workers.stores.elasticsearch.reading import aggregate, key_in
from palabre_workers.stores.elasticsearch.store import ElasticsearchStore
from palabre_workers.stores.elasticsearch.upgrade import require_upgraded

Item = TypeVar("Item")

_AT_ONCE = 1000
_NO_MESSAGE = "palabre-erasure"
"""The message id of a deletion whose only purpose is to make a worker erase a context."""


class ClusterEraser:
    """See `Eraser`."""

    caveat: str | None = "Kafka's topics hold their records until their own retention ends."

    def __init__(self, settings: Settings, indexes: Indexes, timeout_seconds: float = 0) -> None:
        self._settings, self._indexes, self._timeout = settings, indexes, timeout_seconds

    def catch_up(self) -> None:
        tracker, deadline = WatermarkTracker(self._settings), time.monotonic() + self._timeout
        while time.monotonic() < deadline:
            with suppress(TransientError):
                if tracker.advance():
                    return
            time.sleep(0.3)
        raise UnavailableError(
            f"The erasure is not finished: the workers did not catch up within {self._timeout:g} s. "
            "Check that they and Kafka run (palabre doctor), then run this again."
        )

    def find(self, scope: ErasureScope) -> list[MessageRef]:
        return list(self._targets(all_of(*(term(name, value) for name, value in scope.fields.items()))))

    def count(self, conversation_ids: Collection[str]) -> int:
        self._indexes.refresh(self._indexes.messages)
        return sum(aggregate(self._indexes, _in(some), {})[0] for some in _chunks(conversation_ids))

    def rewrite_others(self, analyser: Analyser, scope: ErasureScope, conversation_ids: Collection[str]) -> None:
        messages = (each for some in _chunks(conversation_ids) for each in stored_messages(self._indexes, _in(some)))
        others = (each for each in messages if not scope.covers(each.analysis.author, each.analysis.conversation_id))
        for batch in reanalyse(analyser, others):
            rewritten = (replacement_document(old, with_own_facts(old, new)) for old, new in batch.outcomes)
            write_documents(self._indexes, self._indexes.messages, rewritten)

    def delete(self, targets: Sequence[MessageRef]) -> None:
        self._send(_deletion(conversation_id, message_id, erasing=True) for _, conversation_id, message_id in targets)

    def finish(self, scope: ErasureScope, removed: ErasedMessages) -> None:
        if scope.conversation_id is not None and not removed.keys:
            # A context can outlive the messages that fed it.
            self._send([_deletion(scope.conversation_id, _NO_MESSAGE, erasing=True)])
            self.catch_up()
        self._clean_alerts(lambda alert: alert_after_erasure(alert, removed.keys, scope, removed.conversation_ids))
        delete_unused(self._indexes)
        self._indexes.refresh(self._indexes.messages)

    def expire(self, before: int) -> int:
        """Send the deletions of the messages that are older than a time in milliseconds, and return how many."""
        self._note_undated()
        seen = all_of(term("type", "undated"), between("stored_at", None, before - 1))
        undated = _chunks(source["key"] for _, _, source in documents(self._indexes, self._indexes.alerting, seen))
        keys: set[str] = set()
        for clause in (between("sent_at", None, before - 1), *map(key_in, undated)):
            for some in _chunks(target for target in self._targets(clause) if target[0] not in keys):
                active = self._still_active({conversation_id for _, conversation_id, _ in some}, clause)
                self._send(_deletion(name, message_id, erasing=name not in active) for _, name, message_id in some)
                keys.update(key for key, _, _ in some)
        if keys:
            self._clean_alerts(lambda alert: alert_after_erasure(alert, keys, None))
        with closing(ClusterDeadLetterQueue(self._settings)) as letters:
            letters.remove_older(before)
        return len(keys)

    def _targets(self, clause: Clause) -> Iterator[MessageRef]:
        indexes, fields = self._indexes, ["conversation_id", "message_id"]
        indexes.refresh(indexes.messages)
        for key, _, source in documents(indexes, indexes.messages, all_of(term("deleted", False), clause), fields):
            yield key, source["conversation_id"], source["message_id"]

    def _note_undated(self) -> None:
        """Record when undated and future-dated messages are first seen, as their retention counts from then."""
        undated = {"bool": {"must_not": between("sent_at", None, now())}}
        for some in _chunks(self._targets(undated)):
            operations: list[dict[str, Any]] = []
            for key, _, _ in some:
                operations += [
                    {"create": {"_id": f"undated-{key}"}},
                    {"type": "undated", "key": key, "stored_at": now()},
                ]
            self._indexes.write_alerting(operations, refresh=True)

    def _still_active(self, conversation_ids: set[str], expired: Clause) -> set[str]:
        clause = {"bool": {"filter": _in(list(conversation_ids)), "must_not": expired}}
        _, found = aggregate(self._indexes, clause, {"ids": {"terms": {"field": "conversation_id", "size": _AT_ONCE}}})
        return {bucket["key"] for bucket in found["ids"]["buckets"]}

    def _send(self, deletions: Iterable[Arrival]) -> None:
        with closing(Producer(self._settings)) as producer:
            for some in _chunks(deletions):
                producer.send_messages(some)

    def _clean_alerts(self, clean: Callable[[Alert], Alert | None]) -> None:
        # A sender may claim a delivery between the read and the write, which is then refused. So repeat until nothing
        # is left to change.
        while operations := list(self._changes(clean)):
            for some in _chunks(operations):
                self._indexes.write_alerting([line for lines in some for line in lines], refresh=True)

    def _changes(self, clean: Callable[[Alert], Alert | None]) -> Iterator[list[dict[str, Any]]]:
        indexes = self._indexes
        indexes.refresh(indexes.alerting)
        holders = {"terms": {"type": ["alert", "wait", "delivery"]}}
        for name, version, source in documents(indexes, indexes.alerting, holders):
            alert = Alert.model_validate(source["alert"])
            if (kept := clean(alert)) == alert:
                continue
            target = {"_id": name, "version": version, "version_type": "external_gte"}
            if kept:
                yield [{"index": target}, source | {"alert": kept.to_dict()}]
            elif source["type"] == "delivery":
                # It counts as done, so it is never queued again.
                yield [{"index": {"_id": name}}, {"type": "receipt"}]
            else:
                yield [{"delete": target}]


@contextmanager
def open_cluster_eraser(settings: Settings, timeout_seconds: float) -> Iterator[ClusterEraser]:
    """An eraser on an index that is up to date: documents that lack the added fields would be missed."""
    settings.require("kafka", "elasticsearch")
    with closing(ElasticsearchStore(settings)) as index:
        index.check(writing=False)
        require_upgraded(index.indexes)
        yield ClusterEraser(settings, index.indexes, timeout_seconds)


def _deletion(conversation_id: str, message_id: str, *, erasing: bool) -> Arrival:
    message = Message(conversation_id=conversation_id, message_id=message_id, kind="delete", text="")
    return Arrival(message, "an erasure", live=False, erasing=erasing)


def _in(conversation_ids: list[str]) -> Clause:
    return {"terms": {"conversation_id": conversation_ids}}


def _chunks(items: Iterable[Item]) -> Iterator[list[Item]]:
    items = iter(items)
    while some := list(islice(items, _AT_ONCE)):
        yield some
