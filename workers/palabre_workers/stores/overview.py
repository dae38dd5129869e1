"""The overview of a period: intents over time, and the most frequent and the rising facts."""

import math
from datetime import UTC, datetime, timedelta

from palabre.query import Query
from palabre.query.searchable import epoch_milliseconds, fold_value
from palabre.query.tree import Not, Since, Term, all_of
from palabre_schemas.record import Record
from palabre_workers.stores.facets import count_of
from palabre_workers.stores.results import Count, Timeline
from palabre_workers.stores.store import Store
from palabre_workers.stores.timeline import bucket_edges, moment_at, timeline_of

_MOST_INTENTS = 20
_MOST_BUCKETS = 60
_CANDIDATES = 1000
_LEAST_RISING = 3


class Rising(Count):
    """A fact that more messages have than in the period before."""

    before: int
    """Its count in the period before."""


class Series(Count):
    """An intent, with its count in each bucket of the overview's timeline."""

    counts: list[int]


class Overview(Record):
    """The messages sent from `start` until just before `end`."""

    start: datetime
    end: datetime
    total: int
    total_before: int
    """How many were sent in the period of the same length just before."""
    timeline: Timeline
    intents: list[Series]
    frequent: list[Count]
    rising: list[Rising]


def overview(
    store: Store, query: Query, time_zone: str, days: int = 7, size: int = 10, end: datetime | None = None
) -> Overview:
    """By default the period ends with the newest message that is not in the future, so that history shows too."""
    with store.snapshot():
        end = (end or _just_after_newest(store, query)).astimezone(UTC)
        start = end - timedelta(days=days)
        period = all_of([query, Since(start), Not(Since(end))])
        recent = store.select(period)
        earlier = store.select(all_of([query, Since(start - timedelta(days=days)), Not(Since(start))]))
        total, _, facets = recent.summary(["intent", "fact"], _CANDIDATES)
        before, total_before = earlier.tally("fact", [label for label, _ in facets["fact"]]), earlier.count()
        first, last = epoch_milliseconds(start), epoch_milliseconds(end)
        step, edges = bucket_edges(first, last - 1, time_zone, _MOST_BUCKETS)
        timeline = timeline_of(step, edges, recent.histogram(edges), time_zone)
        intents = [
            Series(
                **dict(count_of("intent", name, count)),
                counts=store.select(all_of([period, Term("intent", fold_value(name))])).histogram(edges),
            )
            for name, count in facets["intent"][:_MOST_INTENTS]
        ]
    grown = [(label, count) for label, count in facets["fact"] if count >= max(_LEAST_RISING, before.get(label, 0) + 1)]
    grown.sort(key=lambda each: -_surprise(each[1], before.get(each[0], 0)))
    return Overview(
        start=moment_at(first, time_zone),
        end=moment_at(last, time_zone),
        total=total,
        total_before=total_before,
        timeline=timeline,
        intents=intents,
        frequent=[count_of("fact", *each) for each in facets["fact"][:size]],
        rising=[Rising(**dict(count_of("fact", *each)), before=before.get(each[0], 0)) for each in grown[:size]],
    )


def _just_after_newest(store: Store, query: Query) -> datetime:
    present = datetime.now(UTC)
    span = store.select(all_of([query, Not(Since(present))])).summary((), 0).span
    return moment_at(span[1] + 1, "UTC") if span else present


def _surprise(count: int, before: int) -> float:
    """The rise in Poisson standard deviations, so that 3 to 30 ranks above both 0 to 3 and 1,000 to 1,050."""
    return (count - before) / math.sqrt(count + before)
