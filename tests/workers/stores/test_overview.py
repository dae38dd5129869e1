"""The overview of a period, and timelines on the calendar of a time zone."""

from datetime import UTC, datetime, timedelta
from itertools import pairwise

import pytest
from filled_stores import KINDS, new_store

from palabre.query import parse_query
from palabre.query.searchable import epoch_milliseconds
from palabre.query.tree import EVERYTHING
from palabre_schemas import Analysis, Argument, Fact, Intent
from palabre_workers.stores.overview import overview
from palabre_workers.stores.timeline import bucket_edges, timeline_of

NEWEST = datetime(2026, 3, 20, 12, tzinfo=UTC)


def several(number, days_ago, predicate, thing, intent=None, confidence=None):
    argument = Argument(function="object", role="Theme", entity="e", head=thing)
    fact = Fact(id="f", predicate=predicate, negated=bool(intent), confidence=confidence, start=0, end=0)
    return [
        Analysis(
            conversation_id=f"{predicate} {days_ago}",
            message_id=str(each),
            text="",
            sent_at=NEWEST - timedelta(days=days_ago),
            facts=[fact.model_copy(update={"arguments": [argument]})],
            intents=[Intent(name=intent)] if intent else [],
        )
        for each in range(number)
    ]


@pytest.mark.parametrize("kind", KINDS)
def test_frequent_and_rising_facts_and_intents_over_time(kind, tmp_path):
    with new_store(kind, tmp_path) as filled:
        empty = overview(filled.store, EVERYTHING, "Europe/Paris")
        assert (empty.total, empty.intents, empty.rising) == (0, [], [])
        filled.put(
            several(30, 1, "payer", "facture")
            + several(25, 8, "payer", "facture")
            + several(9, 0, "recevoir", "colis", "not_received")
            + several(3, 2, "recevoir", "colis", "not_received")
            + several(1, 9, "recevoir", "colis", "not_received")
            + several(2, 3, "perdre", "carte")
            + several(4, 3, "changer", "adresse")
            + several(6, 10, "changer", "adresse")
            + several(1, -40_000, "venir", "futur")
        )
        week = overview(filled.store, EVERYTHING, "Europe/Paris", size=3)
    assert (week.total, week.total_before, week.timeline.step) == (48, 32, "day")
    assert [(each.value, each.count) for each in week.frequent] == [("payer", 30), ("recevoir", 12), ("changer", 4)]
    assert [(each.argument, each.before, each.count) for each in week.rising] == [("colis", 1, 12), ("facture", 25, 30)]
    assert week.rising[0].query == "fact(predicate:=recevoir negated:true object:=colis NOT confidence:<0.5)"
    assert [(each.value, each.counts) for each in week.intents] == [("not_received", [0, 0, 0, 0, 0, 3, 0, 9])]


@pytest.mark.parametrize("kind", KINDS)
def test_doubtful_facts_are_left_out_and_those_with_no_confidence_are_not(kind, tmp_path):
    with new_store(kind, tmp_path) as filled:
        filled.put(
            several(2, 0, "payer", "facture", confidence=0.5)
            + several(1, 1, "payer", "facture")
            + several(4, 2, "payer", "facture", confidence=0.49)
            + several(9, 0, "perdre", "carte", confidence=0.2)
        )
        week = overview(filled.store, EVERYTHING, "Europe/Paris")
        assert week.total == 16
        assert [(each.value, each.count) for each in (*week.frequent, *week.rising)] == [("payer", 3)] * 2
        assert filled.store.count(parse_query(week.frequent[0].query)) == 3
        assert filled.store.count(parse_query("predicate:perdre")) == 9


@pytest.mark.parametrize(
    ("zone", "first", "last", "step", "hours"),
    [
        ("Europe/Paris", "2026-03-27T23:30Z", "2026-04-01T22:00Z", "day", [24, 23, 24, 24, 24, 24]),
        ("Europe/Paris", "2026-10-25T00:10Z", "2026-10-25T02:00Z", "hour", [1, 1, 1]),
        ("Asia/Kathmandu", "2026-01-01T00:20Z", "2026-01-01T02:14Z", "hour", [1, 1]),
        ("America/Santiago", "2026-09-04T12:00Z", "2026-09-08T18:00Z", "day", [24, 24, 23, 24, 24]),
        ("Europe/Paris", "2026-03-14T09:00:30Z", "2026-03-14T09:00:30Z", "minute", [1 / 60]),
        ("Europe/Paris", "2026-01-01T12:00Z", "2026-06-01T12:00Z", "week", None),
        ("Europe/Paris", "2023-01-31T12:00Z", "2026-06-01T12:00Z", "month", None),
        ("Europe/Paris", "1900-01-01T00:00Z", "2200-12-31T12:00Z", "year", None),
    ],
)
def test_buckets_follow_the_local_calendar(zone, first, last, step, hours):
    first, last = (epoch_milliseconds(datetime.fromisoformat(each)) for each in (first, last))
    chosen, edges = bucket_edges(first, last, zone)
    assert (chosen, edges[0] <= first < edges[1], edges[-2] <= last < edges[-1]) == (step, True, True)
    assert hours is None or [(end - start) / 3_600_000 for start, end in pairwise(edges)] == hours
    for bucket, edge in zip(timeline_of(step, edges, edges[1:], zone).buckets, edges, strict=False):
        assert epoch_milliseconds(parse_query(bucket.query.split()[0], time_zone=zone).moment) == edge
