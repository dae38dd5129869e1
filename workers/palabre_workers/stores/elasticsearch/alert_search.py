"""List and review alerts in Elasticsearch.

An intent's alerts are in their message's document. Alerts of rules over time, and reviews, are in the alerting index,
where no replay overwrites them. They are joined to their messages by `key`.
"""

import heapq
from collections.abc import Iterator
from functools import cached_property
from itertools import islice
from typing import Any

from palabre_schemas import Alert
from palabre_workers.alerts.storage import key_of
from palabre_workers.runtime.clock import now
from palabre_workers.stores.cursors import Position
from palabre_workers.stores.elasticsearch.client import Clause, Indexes, all_of, term
from palabre_workers.stores.elasticsearch.reading import NEWEST_FIRST, PAGE_SIZE, aggregate, key_in, scan
from palabre_workers.stores.elasticsearch.upgrade import require_upgraded
from palabre_workers.stores.results import ReviewedAlert, ReviewState
from palabre_workers.stores.store import reviewed

_MOST_IDS = 10_000
_FIRST_READ = 60
# `unmapped_type` is for an index that `palabre setup` has not upgraded yet.
_BY_ARRIVAL = {"arrived_at": {"unmapped_type": "long"}}


class AlertSelection:
    """The part of `Selection` that is about alerts."""

    def __init__(self, indexes: Indexes, clause: Clause) -> None:
        self._indexes, self._clause = indexes, clause

    def alerts(
        self, name: str | None, state: ReviewState | None, start: Position | None
    ) -> Iterator[tuple[Position, ReviewedAlert]]:
        narrowed = self._alerted(name)
        if state not in (None, "open"):
            keys = list({review["key"] for review in self._reviews.values() if review["review"] == state})
            narrowed = all_of(narrowed, key_in(keys)) if len(keys) <= _MOST_IDS else narrowed
        # `search_after` is exclusive, so start from a prefix of the message id, which sorts just before it.
        before = start and start._replace(message_id=start.message_id[:-1])
        own = (alert for _, alert in self._of_intents(narrowed, name, NEWEST_FIRST, before))
        timed = (alert for _, alert in self._over_time(_timed(name), [*NEWEST_FIRST, "id"], before and [*before, ""]))
        for alert in heapq.merge(own, timed, key=lambda alert: (Position.of(alert).rank, alert.id)):
            if state in (None, self._state(alert.id)):
                yield Position.of(alert), reviewed(alert, self._state(alert.id))

    def count_alerts(self, name: str | None, state: ReviewState | None) -> int:
        timed = self._joined(_timed(name), ["id"], None, ["id", "key"])
        count = sum(state in (None, self._state(document["id"])) for document, _ in timed)
        if state in (None, "open"):
            counting = {"alerts": {"value_count": {"field": "alerted"}}}
            messages, answers = aggregate(self._indexes, self._alerted(name), counting)
            count += int(answers["alerts"]["value"]) if name is None else messages
        if state is not None:
            wanted = (each for each in self._reviews.values() if name in (None, each["rule"]))
            reviews = [each for each, alerted in self._matching(wanted) if each["rule"] in alerted]
            count += -len(reviews) if state == "open" else sum(each["review"] == state for each in reviews)
        return count

    def alerts_stored(self, name: str | None, since: int) -> Iterator[tuple[int, ReviewedAlert]]:
        recent = {"range": {"arrived_at": {"gte": since}}}
        own = self._of_intents(all_of(self._alerted(name), recent), name, [_BY_ARRIVAL, *NEWEST_FIRST[1:]], None)
        timed = self._over_time(all_of(_timed(name), recent), [_BY_ARRIVAL, "id"], None)
        for arrived_at, alert in heapq.merge(own, timed, key=lambda pair: pair[0]):
            yield arrived_at, reviewed(alert, self._state(alert.id))

    @cached_property
    def _reviews(self) -> dict[str, dict[str, Any]]:
        """All the reviews, by alert id. They are written by hand, so there are few enough to load."""
        hits = scan(self._indexes, self._indexes.alerting, term("type", "review"), ["id"])
        return {hit["_source"]["id"]: hit["_source"] for hit in hits}

    def _state(self, alert_id: str) -> ReviewState:
        state: ReviewState = self._reviews.get(alert_id, {}).get("review", "open")
        return state

    def _alerted(self, name: str | None) -> Clause:
        return all_of(self._clause, {"exists": {"field": "alerted"}} if name is None else term("alerted", name))

    def _of_intents(self, clause: Clause, name: str | None, sort: list[Any], after: Any) -> Iterator[tuple[int, Alert]]:
        indexes, fields = self._indexes, ["alerts", "arrived_at"]
        for hit in scan(indexes, indexes.messages, clause, sort, after, _FIRST_READ, source_includes=fields):
            for alert in sorted(hit["_source"]["alerts"], key=lambda alert: alert["id"]):
                if name in (None, alert["intent"]):
                    yield hit["_source"].get("arrived_at", 0), Alert.model_validate(alert)

    def _over_time(self, clause: Clause, sort: list[Any], after: Any) -> Iterator[tuple[int, Alert]]:
        for document, _ in self._joined(clause, sort, after, ["alert", "arrived_at", "key"]):
            yield document.get("arrived_at", 0), Alert.model_validate(document["alert"])

    def _joined(self, clause: Clause, sort: list[Any], after: Any, fields: list[str]) -> Iterator[tuple[Any, Any]]:
        hits = scan(self._indexes, self._indexes.alerting, clause, sort, after, source_includes=fields)
        return self._matching(hit["_source"] for hit in hits)

    def _matching(self, documents: Iterator[dict[str, Any]]) -> Iterator[tuple[dict[str, Any], list[str]]]:
        """The documents whose message matches, each with the intents of that message's alerts."""
        while page := list(islice(documents, PAGE_SIZE)):
            clause = all_of(self._clause, key_in([document["key"] for document in page]))
            options: dict[str, Any] = {"size": PAGE_SIZE, "source": False, "docvalue_fields": ["alerted"]}
            hits = self._indexes.hits(self._indexes.messages, clause, **options)
            alerted = {hit["_id"]: hit.get("fields", {}).get("alerted", []) for hit in hits}
            yield from ((document, alerted[document["key"]]) for document in page if document["key"] in alerted)


def find_alert(indexes: Indexes, alert_id: str) -> ReviewedAlert | None:
    """The alert of this id, of either kind, with its review."""
    hits = indexes.hits(indexes.alerting, term("id", alert_id), size=10)
    documents = {hit["_source"]["type"]: hit["_source"] for hit in hits}
    found = documents.get("alert", {}).get("alert")
    for hit in [] if found else indexes.hits(indexes.messages, term("alert_ids", alert_id), source_includes=["alerts"]):
        found = next(alert for alert in hit["_source"]["alerts"] if alert["id"] == alert_id)
    if found is None:
        require_upgraded(indexes)
        return None
    return reviewed(Alert.model_validate(found), documents.get("review", {}).get("review", "open"))


def write_review(indexes: Indexes, alert: Alert, state: ReviewState) -> None:
    """Store a review, or with `open` remove it. It holds no text, and `AlertStore.forget` finds it by its key."""
    require_upgraded(indexes)
    target = {"_id": f"review-{alert.id}"}
    document = {"type": "review", "id": alert.id, "key": key_of(alert), "rule": alert.rule, "review": state}
    written: list[dict[str, Any]] = [{"index": target}, document | {"stored_at": now()}]
    indexes.write_alerting([{"delete": target}] if state == "open" else written, refresh=True)


def _timed(name: str | None) -> Clause:
    named = [{"bool": {"should": [term("rule", name), term("intent", name)]}}] if name is not None else []
    return all_of(term("type", "alert"), *named)
