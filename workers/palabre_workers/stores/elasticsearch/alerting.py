"""The alert store and the outbox in Elasticsearch: one index that all workers share, with a `type` in each document."""

from collections.abc import Collection, Iterator, Sequence
from contextlib import suppress
from typing import Any

from elasticsearch import ConflictError

from palabre.query.searchable import epoch_milliseconds
from palabre_schemas import Alert
from palabre_workers.alerts.storage import PAGE_SIZE, Delivery, IntentOccurrence, Wait, Watermark, key_of, moment_of
from palabre_workers.runtime.clock import now, now_microseconds
from palabre_workers.runtime.ids import digest
from palabre_workers.stores.elasticsearch.client import Indexes, all_of, between, term

_CANDIDATES = 10


class ElasticsearchAlertStore:
    """See `AlertStore`."""

    def __init__(self, indexes: Indexes) -> None:
        self._indexes = indexes

    def occurrences(self, intent: str, moment: int, span: int, limit: int) -> list[IntentOccurrence]:
        # Each worker writes, refreshes and then counts, so the later of two workers sees the writes of both.
        self._indexes.refresh(self._indexes.messages)
        return [
            IntentOccurrence(hit["sort"][0], hit["sort"][1], hit["_source"]["message_id"])
            for order, side in (("desc", (moment - span, moment)), ("asc", (moment + 1, moment + span)))
            for hit in self._indexes.hits(
                self._indexes.messages,
                all_of(term("intents", intent), between("sent_at", *side)),
                sort=[{"sent_at": order}, "conversation_id"],
                collapse={"field": "conversation_id"},
                source_includes=["message_id"],
                size=limit,
            )
        ]

    def has_alert(self, rule: str, moment: int, span: int) -> bool:
        near = between("raised_at", moment - span + 1, moment + span - 1)
        query = all_of(term("type", "alert"), term("rule", rule), near)
        return bool(self._indexes.hits(self._indexes.alerting, query, size=1, source=False))

    def record(self, alerts: Sequence[Alert]) -> None:
        operations: list[dict[str, Any]] = []
        for alert in alerts:
            document = alert.model_dump(include={"id", "rule", "intent", "conversation_id", "message_id"})
            document |= {"type": "alert", "key": key_of(alert), "raised_at": moment_of(alert), "alert": alert.to_dict()}
            document["sent_at"] = epoch_milliseconds(alert.sent_at) if alert.sent_at else None
            operations += [{"create": {"_id": f"alert-{alert.id}"}}, document | {"arrived_at": now_microseconds()}]
        self._indexes.write_alerting(operations, refresh=True)

    def set_waits(self, changes: Sequence[tuple[str, Wait | None, int | None]]) -> None:
        operations: list[dict[str, Any]] = []
        for wait_id, wait, offset in changes:
            target: dict[str, Any] = {"_id": f"wait-{wait_id}"}
            if offset is not None:
                # A replay must not bring back a wait that a later message ended.
                target |= {"version": offset, "version_type": "external_gte"}
            if wait is None:
                operations.append({"delete": target})
            else:
                document = {"type": "wait", "key": key_of(wait.alert), "live": wait.live, "alert": wait.alert.to_dict()}
                operations += [{"index": target}, document | {"due_at": moment_of(wait.alert), "stored_at": now()}]
        self._indexes.write_alerting(operations, refresh=False)

    def due_waits(self, watermark: Watermark) -> list[Wait]:
        self._indexes.refresh(self._indexes.alerting)
        due = [
            all_of(term("live", live), between("due_at", None, until - 1))
            for live, until in ((True, watermark.live), (False, watermark.history))
        ]
        query = all_of(term("type", "wait"), between("stored_at", None, watermark.stored), {"bool": {"should": due}})
        found = (hit["_source"] for hit in self._indexes.hits(self._indexes.alerting, query, size=PAGE_SIZE))
        return [Wait(Alert.model_validate(document["alert"]), document["live"]) for document in found]

    def has_waits(self) -> bool:
        """Whether any wait has passed its time by the clock."""
        query = all_of(term("type", "wait"), between("due_at", None, now()))
        return bool(self._indexes.hits(self._indexes.alerting, query, size=1, source=False))

    def newest_message(self) -> int:
        query = between("sent_at", None, now())
        hits = self._indexes.hits(self._indexes.messages, query, sort=[{"sent_at": "desc"}], size=1, source=False)
        return int(hits[0]["sort"][0]) if hits else 0

    def forget(self, keys: Sequence[str]) -> None:
        if not keys:
            return
        self._indexes.refresh(self._indexes.alerting)
        # Not delete_by_query, which is in a module that a server may lack.
        while hits := self._indexes.hits(
            self._indexes.alerting, {"terms": {"key": keys}}, size=PAGE_SIZE, source=False
        ):
            self._indexes.write_alerting([{"delete": {"_id": hit["_id"]}} for hit in hits], refresh=True)


class ElasticsearchOutbox:
    """See `Outbox`."""

    def __init__(self, indexes: Indexes) -> None:
        self._indexes = indexes

    def add(self, alerts: Sequence[Alert], destinations: Sequence[str]) -> None:
        fresh = {"type": "delivery", "stored_at": now(), "attempts": 0, "due_at": 0, "leased_until": 0}
        operations: list[dict[str, Any]] = []
        for alert in alerts:
            for name in destinations:
                delivery_id = digest(alert.id, name)
                document = fresh | {"id": delivery_id, "destination": name, "alert": alert.to_dict()}
                operations += [{"create": {"_id": delivery_id}}, document]
        self._indexes.write_alerting(operations, refresh=False)

    def claim(self, destination: str, due_by: int, lease: int, skipped: Collection[str]) -> Delivery | None:
        query = all_of(
            term("type", "delivery"),
            term("destination", destination),
            between("due_at", None, due_by),
            between("leased_until", None, now()),
            {"bool": {"must_not": {"ids": {"values": list(skipped)}}}},
        )
        index = self._indexes.alerting
        order = ["attempts", "stored_at"]
        for hit in self._indexes.hits(index, query, sort=order, size=_CANDIDATES, seq_no_primary_term=True):
            # A conflict means that another worker was first.
            with self._indexes.explained(), suppress(ConflictError):
                self._indexes.client.index(
                    index=index,
                    id=hit["_id"],
                    document=hit["_source"] | {"leased_until": now() + lease},
                    if_seq_no=hit["_seq_no"],
                    if_primary_term=hit["_primary_term"],
                )
                return _delivery(hit["_source"])
        return None

    def finish(self, delivery: Delivery) -> None:
        self._indexes.write_alerting([{"index": {"_id": delivery.id}}, {"type": "receipt"}], refresh=True)

    def postpone(self, delivery: Delivery, error: str, until: int) -> None:
        change = {"attempts": delivery.attempts + 1, "error": error, "due_at": until, "leased_until": 0}
        self._indexes.write_alerting([{"update": {"_id": delivery.id}}, {"doc": change}], refresh=True)

    def waiting(self) -> Iterator[Delivery]:
        self._indexes.refresh(self._indexes.alerting)
        pages = self._indexes.pages(self._indexes.alerting, term("type", "delivery"), ["stored_at", "id"], PAGE_SIZE)
        return (_delivery(document) for page in pages for document in page)


def _delivery(document: dict[str, Any]) -> Delivery:
    alert = Alert.model_validate(document["alert"])
    return Delivery(document["id"], document["destination"], alert, document["attempts"], document.get("error"))
