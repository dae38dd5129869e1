"""Alerts as analysts work them, in both stores: their reviews, and their arrival."""

import dataclasses
import time

import pytest
from filled_stores import KINDS, new_store

from palabre.query import parse_query
from palabre.query.tree import EVERYTHING
from palabre_schemas import Message, RuleFile
from palabre_workers.analysis.alerting.policy import AlertPolicy
from palabre_workers.runtime.clock import now_microseconds
from palabre_workers.stores import store as shared

START = 1_773_475_200


def said(minute, conversation="c", text="ALERTE", **more):
    return Message(conversation_id=conversation, message_id=str(minute), sent_at=START + 60 * minute, text=text, **more)


@pytest.fixture(params=KINDS)
def filled(request, tmp_path):
    """A third ALERTE in a conversation also raises the rule `again`."""
    rules = RuleFile(
        version=1, over_time={"again": {"kind": "repeated", "intent": "alerte", "count": 3, "within": "1h"}}
    )
    with new_store(request.param, tmp_path) as opened:
        opened.analyser = dataclasses.replace(opened.analyser, policy=AlertPolicy({}, rules.over_time))
        yield opened


def listed(store, query="*", **options):
    """Read one alert a page."""
    alerts, page = [], store.alert_page(parse_query(query), 1, **options)
    while page.cursor:
        alerts += page.alerts
        page = store.alert_page(parse_query(query), 1, page.cursor, **options)
    assert page.total == len(alerts + page.alerts)
    return sorted(f"{alert.rule} {alert.message_id}" for alert in alerts + page.alerts)


def test_reviews_filter_and_count_alerts_of_both_kinds(filled):
    filled.ingest(said(1), said(2), said(3), said(4, "d"))
    store = filled.store
    ids = {f"{alert.rule} {alert.message_id}": alert.id for alert in store.alerts(EVERYTHING)}
    assert listed(store, state="open") == sorted(ids) == ["again 3", "alerte 1", "alerte 2", "alerte 3", "alerte 4"]
    for name, state in (("alerte 1", "acknowledged"), ("alerte 1", "wrong"), ("alerte 4", "wrong")):
        assert store.review(ids[name], state).review == state
    store.review(ids["again 3"], "acknowledged")
    assert listed(store, state="open") == ["alerte 2", "alerte 3"]
    assert listed(store, state="wrong") == ["alerte 1", "alerte 4"]
    assert listed(store, "conversation:d", state="wrong") == ["alerte 4"]
    assert listed(store, state="acknowledged", intent="alerte") == listed(store, intent="again") == ["again 3"]
    assert listed(store, state="open", intent="again") == []
    store.review(ids["alerte 4"], "open")
    assert [store.alert(ids[name]).review for name in ("alerte 4", "again 3")] == ["open", "acknowledged"]
    assert (store.alert("none"), store.review("none", "wrong")) == (None, None)


def test_a_review_outlives_a_replay_and_an_edit_but_not_its_message(filled):
    filled.ingest(said(1), said(2))
    store, embedded = filled.store, filled.settings.data_dir is not None
    for alert in list(store.alerts(EVERYTHING)):
        store.review(alert.id, "wrong")
    if not embedded:
        filled.replay(filled.analyser)
    filled.ingest(said(1), said(1, text="ALERTE !", kind="edit"), said(2, text="rien", kind="edit"))
    assert (listed(store, state="wrong"), listed(store, state="open")) == (["alerte 1"], [])
    filled.ingest(said(1, kind="delete"), said(2, kind="delete"))
    if embedded:
        tables = ("reviews", "labels", "columns")
        assert not any(store.database.execute(f"SELECT 1 FROM {table}").fetchall() for table in tables)
    else:
        assert store.indexes.hits(store.indexes.alerting, {"match_all": {}}) == []


def test_each_new_alert_is_given_once_whatever_its_date(filled, monkeypatch):
    monkeypatch.setattr(shared, "_MOST_SEEN", 2)
    store, query = filled.store, parse_query("NOT muet")
    filled.ingest(said(50, "earlier"))
    new = store.new_alerts(query, None)
    assert new.alerts == []
    filled.ingest(said(1), said(2), said(3), said(4, "d", "muet ALERTE"), said(-999, "history"))
    given = []
    while (new := store.new_alerts(query, new.mark, 2)).alerts:
        given += [f"{alert.rule} {alert.message_id}" for alert in new.alerts]
    assert given == ["alerte 1", "alerte 2", "alerte 3", "alerte -999", "again 3"]


def test_an_alert_that_shows_late_is_not_missed(filled, monkeypatch):
    store = filled.store
    mark, slow_start = store.new_alerts(EVERYTHING, None).mark, now_microseconds() + 1
    filled.ingest(said(1))
    first = store.new_alerts(EVERYTHING, mark)
    with monkeypatch.context() as patch:
        patch.setattr(time, "time_ns", lambda: 1000 * slow_start)
        filled.ingest(said(2, "slow"))
    second = store.new_alerts(EVERYTHING, first.mark)
    assert [[alert.message_id for alert in new.alerts] for new in (first, second)] == [["1"], ["2"]]
