"""The base class of both stores: paging, facets and alert lists, built on the few primitives that each provides."""

from abc import ABC, abstractmethod
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from contextlib import AbstractContextManager, nullcontext
from itertools import groupby, islice

from palabre.query import Query
from palabre_schemas import Alert, Analysis
from palabre_workers.alerts.storage import Outbox
from palabre_workers.runtime.clock import now, now_microseconds
from palabre_workers.stores.cursors import After, Beside, Mark, Position, decode, encode
from palabre_workers.stores.facets import count_of
from palabre_workers.stores.results import (
    AlertPage,
    Facet,
    NewAlerts,
    Page,
    ReviewedAlert,
    ReviewState,
    Thread,
    Timeline,
)
from palabre_workers.stores.selection import Selection, Summary
from palabre_workers.stores.timeline import bucket_edges, timeline_of

# An alert can become visible after one with a later time of arrival: writes are slow, and workers' clocks differ.
_SETTLING_MICROSECONDS = 60_000_000
_MOST_SEEN = 50
_ID_PREFIX = 10


class Store(ABC):
    """Results come newest first, undated last, then by conversation and message id. Every count is exact."""

    outbox: Outbox

    @abstractmethod
    def select(self, query: Query) -> Selection:
        """The messages that match."""

    @abstractmethod
    def alert(self, alert_id: str) -> ReviewedAlert | None:
        """One alert, if it is stored."""

    @abstractmethod
    def review(self, alert_id: str, state: ReviewState) -> ReviewedAlert | None:
        """Store an analyst's review of an alert, and return the alert. `open` removes the review."""

    @abstractmethod
    def messages(self, conversation_id: str, message_ids: Sequence[str]) -> list[Analysis]:
        """Those of these messages that are stored, in the order given."""

    @abstractmethod
    def places(self, conversation_id: str) -> list[tuple[int, str]]:
        """The sort key and id of each message of a conversation, in order. An edit keeps its original's place."""

    @abstractmethod
    def close(self) -> None:
        """Release the connection."""

    def snapshot(self) -> AbstractContextManager[None]:
        """Reads inside it see the same data, in a store that can promise it."""
        return nullcontext()

    def explained(self) -> AbstractContextManager[None]:
        """Turn driver errors raised in the block into `UnavailableError`, where the store's parts do not already."""
        return nullcontext()

    def search(self, query: Query, limit: int | None = None) -> Iterator[Analysis]:
        """The messages that match, read as they are asked for."""
        return self.select(query).messages(None, limit)

    def count(self, query: Query) -> int:
        """How many messages match."""
        return self.select(query).count()

    def page(
        self,
        query: Query,
        size: int = 20,
        cursor: str | None = None,
        *,
        facets: Sequence[Facet] = (),
        facet_size: int = 10,
        time_zone: str | None = None,
    ) -> Page:
        """A page of hits with the total, the facets asked for and, given a time zone, the timeline."""
        after = decode(cursor, After) if cursor else None
        started = after.started if after else now()
        with self.snapshot():
            found = self.select(query)
            # The summary comes first, as Elasticsearch uses its time span to find the newest hits faster.
            summary = found.summary(facets, facet_size)
            hits = list(found.messages(after.position if after else None, size + 1)) if size else []
            timeline = _timeline(found, summary, time_zone) if time_zone else None
        return Page(
            hits=hits[:size],
            total=summary.total,
            cursor=encode(After(started, Position.of(hits[size - 1]))) if len(hits) > size else None,
            facets={name: [count_of(name, *each) for each in counts] for name, counts in summary.facets.items()},
            timeline=timeline,
        )

    def whole_conversation(self, conversation_id: str) -> list[Analysis]:
        """Every message, in the order in which they were applied."""
        with self.snapshot():
            ids = [message_id for _, message_id in self.places(conversation_id)]
            pages = (self.messages(conversation_id, ids[start : start + 500]) for start in range(0, len(ids), 500))
            return [analysis for page in pages for analysis in page]

    def conversation(
        self, conversation_id: str, size: int = 200, cursor: str | None = None, around: str | None = None
    ) -> Thread:
        """The messages at a cursor, else those around a message id, else the conversation's first."""
        beside = decode(cursor, Beside) if cursor else None
        with self.snapshot():
            ordered = self.places(conversation_id)
            places, ids = [place for place, _ in ordered], [message_id for _, message_id in ordered]
            start = max(0, min(ids.index(around) - size // 2, len(ids) - size)) if around in ids else 0
            if beside:
                start = bisect_right(places, beside.place) if beside.later else bisect_left(places, beside.place) - size
            shown = range(max(0, start), min(len(ids), start + size))
            messages = self.messages(conversation_id, ids[shown.start : shown.stop])
        return Thread(
            messages=messages,
            total=len(ids),
            earlier=encode(Beside(places[shown[0]], False)) if shown and shown.start > 0 else None,
            later=encode(Beside(places[shown[-1]], True)) if shown and shown.stop < len(ids) else None,
        )

    def alerts(
        self, query: Query, intent: str | None = None, limit: int | None = None, state: ReviewState | None = None
    ) -> Iterator[ReviewedAlert]:
        """The alerts of the messages that match: all, or those of one intent or rule, or those reviewed so."""
        return islice((alert for _, alert in self.select(query).alerts(intent, state, None)), limit)

    def alert_page(
        self,
        query: Query,
        size: int = 50,
        cursor: str | None = None,
        *,
        intent: str | None = None,
        state: ReviewState | None = None,
    ) -> AlertPage:
        """A page of `alerts`, with their total."""
        after = decode(cursor, After) if cursor else None
        started = after.started if after else now()
        with self.snapshot():
            found = self.select(query)
            alerts = found.alerts(intent, state, after.position if after else None)
            if after:
                last = (after.position.rank, after.alert_id)
                alerts = ((position, alert) for position, alert in alerts if (position.rank, alert.id) > last)
            placed = list(islice(alerts, size + 1)) if size else []
            total = found.count_alerts(intent, state)
        following = After(started, placed[size - 1][0], placed[size - 1][1].id) if len(placed) > size else None
        return AlertPage(
            alerts=[alert for _, alert in placed[:size]], total=total, cursor=encode(following) if following else None
        )

    def new_alerts(self, query: Query, mark: str | None, size: int = 50, *, intent: str | None = None) -> NewAlerts:
        """The alerts stored since a mark, whatever their messages' dates. With no mark: none, and the mark of now."""
        if not mark:
            return NewAlerts(alerts=[], mark=encode(Mark((now_microseconds(), ""), [])))
        floor, seen = decode(mark, Mark)
        settled = (now_microseconds() - _SETTLING_MICROSECONDS, "")
        with self.snapshot():
            stored = _in_order_of_arrival(self.select(query).alerts_stored(intent, floor[0]))
            fresh = list(islice(((key, alert) for key, alert in stored if key > floor and key not in seen), size))
        seen = sorted([*seen, *(key for key, _ in fresh)])
        highest = max([settled, *seen[:-_MOST_SEEN]])
        if len(fresh) == size:
            # More may be waiting, just after the last one given.
            highest = min(highest, fresh[-1][0] if fresh else floor)
        floor = max(floor, highest)
        following = Mark(floor, [key for key in seen if key > floor])
        return NewAlerts(alerts=[alert for _, alert in fresh], mark=encode(following))


def reviewed(alert: Alert, state: ReviewState) -> ReviewedAlert:
    """An alert with its review."""
    return ReviewedAlert.model_validate(dict(alert) | {"review": state})


def _timeline(found: Selection, summary: Summary, time_zone: str) -> Timeline:
    if summary.span is None:
        return Timeline(step="day", buckets=[], undated=summary.total)
    step, edges = bucket_edges(*summary.span, time_zone)
    counts = found.histogram(edges)
    return timeline_of(step, edges, counts, time_zone, max(0, summary.total - sum(counts)))


def _in_order_of_arrival(
    stored: Iterator[tuple[int, ReviewedAlert]],
) -> Iterator[tuple[tuple[int, str], ReviewedAlert]]:
    for moment, together in groupby(stored, key=lambda pair: pair[0]):
        for _, alert in sorted(together, key=lambda pair: pair[1].id):
            yield (moment, alert.id[:_ID_PREFIX]), alert
