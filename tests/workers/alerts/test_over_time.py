"""Quiet periods, rules over time and the outbox. One suite for both stores."""

import dataclasses
import itertools
from contextlib import closing
from datetime import timedelta

import pytest

from palabre.query import parse_query
from palabre_schemas import Message, RuleFile
from palabre_workers.alerts.recording import raise_overdue, record_batch
from palabre_workers.alerts.storage import Watermark
from palabre_workers.analysis.alerting.policy import AlertPolicy
from palabre_workers.analysis.batch import analyse_batch
from palabre_workers.analysis.records import Arrival
from palabre_workers.runtime.clock import now
from palabre_workers.stores.elasticsearch.store import ElasticsearchStore
from palabre_workers.stores.sqlite.store import SqliteStore

START = 1_773_475_200
REPEATED = {"kind": "repeated", "intent": "alerte", "count": 3, "within": "10m", "severity": "high"}
SPIKE = {"kind": "spike", "intent": "alerte", "conversations": 3, "within": "10m"}
UNANSWERED = {"kind": "unanswered", "after": "10m"}


def said(minute, conversation="c", text="ALERTE", **more):
    fields = {"message_id": str(minute), "sent_at": None if minute is None else START + 60 * minute} | more
    return Message(conversation_id=conversation, text=text, **fields)


def answer(minute, conversation="c", role="agent"):
    return said(minute, conversation, "bonjour", role=role)


class Deployment:
    """Each message is a batch, so all that is remembered has been through storage."""

    def __init__(self, store, analyser):
        self.store, self.analyser = store, analyser
        self.embedded = isinstance(store, SqliteStore)
        self.alert_store = store._alert_store if self.embedded else store.alert_store
        self.offsets, self.states = itertools.count(), {}

    def use(self, rule=None, quiet_minutes=0):
        over_time = RuleFile(version=1, over_time={"rule": rule} if rule else {}).over_time
        policy = AlertPolicy({"alerte": timedelta(minutes=quiet_minutes)}, over_time)
        self.analyser = dataclasses.replace(self.analyser, policy=policy)

    def announce(self, alerts):
        self.store.outbox.add(alerts, ["webhook"])

    def ingest(self, *messages, live=True):
        for message in messages:
            if self.embedded:
                self.store.ingest(self.analyser, [Arrival(message, "", live=live)])
                continue
            arrival = Arrival(message, "", next(self.offsets), live)
            # Twice, as after a crash just before the state is stored.
            for _ in range(2):
                result = analyse_batch(self.analyser, [arrival], self.states, self.store.histories([arrival.key]))
                assert self.store.write(result.entries) == []
                record_batch(self.alert_store, self.announce, self.analyser.policy, result.entries)
            self.states |= result.states

    def pass_time(self, minute):
        moment = 1000 * (START + 60 * minute)
        raise_overdue(self.alert_store, self.announce, Watermark(now(), moment, moment))

    def alerts(self, name="rule", query="*"):
        if not self.embedded:
            self.store.indexes.refresh(self.store.alias)
        return list(self.store.alerts(parse_query(query), name))[::-1]

    def fired(self, name="rule", query="*"):
        return [f"{alert.conversation_id}{alert.message_id}" for alert in self.alerts(name, query)]

    def queued(self):
        return sorted(delivery.alert.id for delivery in self.store.outbox.waiting())


@pytest.fixture(params=["sqlite", pytest.param("elasticsearch", marks=pytest.mark.cluster)])
def site(request, tmp_path, chained_analyser):
    if request.param == "sqlite":
        store = SqliteStore(tmp_path, destinations=["webhook"])
    else:
        store = ElasticsearchStore(request.getfixturevalue("cluster_settings"))
        store.create()
    with closing(store):
        yield Deployment(store, chained_analyser)


def test_a_quiet_period_holds_for_one_conversation_in_event_time(site):
    site.use(quiet_minutes=30)
    site.ingest(said(0), said(1, "d"), said(29), said(30), said(-5), said(None))
    site.ingest(said(0, text="encore ALERTE", kind="edit"), said(29, text="encore ALERTE", kind="edit"))
    assert site.fired("alerte") == ["cNone", "c0", "d1", "c30"]
    assert site.queued() == sorted(alert.id for alert in site.alerts(None))


def test_repeats_count_messages_inside_the_window_even_when_quiet(site):
    site.use(REPEATED, quiet_minutes=60)
    site.ingest(said(0), said(8), said(8), said(8, text="si ALERTE", kind="edit"), said(9, "d"), said(None), said(11))
    assert site.fired() == []
    site.ingest(
        said(12), said(12, text="si ALERTE", kind="edit"), said(13), said(14), said(14, kind="delete"), said(15)
    )
    (alert,) = site.alerts()
    assert [each.message_id for each in alert.counted] == ["8", "11", "12"]
    assert (alert.severity, alert.reason) == ("high", "alerte in 3 messages within 10m")
    assert alert.id in site.queued()
    assert site.fired(query="conversation:d") == []
    site.ingest(said(12, kind="delete"))
    assert not site.alert_store.has_alert("rule", 1000 * START, 10**9)


@pytest.mark.parametrize("order", [(0, 1, 2), (2, 0, 1)])
def test_a_spike_is_one_alert_with_one_id_in_any_order(site, order):
    site.use(SPIKE)
    messages = [said(20, "a"), said(25, "b"), said(29, "c")]
    site.ingest(said(0, "z"), said(21, "a"), *(messages[index] for index in order[:2]))
    assert site.fired() == []
    site.ingest(messages[order[2]], said(31, "d"), said(32, "e"))
    (alert,) = site.alerts()
    assert alert.id == "3a5a5f3d69b0993d6b802ce1fc599d87"
    assert [each.conversation_id for each in alert.counted] == ["a", "b", "c"]
    assert site.queued().count(alert.id) == 1
    site.ingest(said(40, "f"))
    assert len(site.fired()) == 2


def test_only_a_timely_answer_ends_a_wait(site):
    site.use(UNANSWERED)
    site.ingest(said(0, "timely"), answer(10, "timely"), said(0, "undated"), answer(None, "undated"))
    site.ingest(said(0, "deleted"), said(0, "deleted", kind="delete"), said(None, "timeless"))
    site.ingest(said(1, "late"), answer(12, "late"), said(2, "bot"), answer(3, "bot", "bot"), said(4, "bot"))
    site.pass_time(11)
    assert site.fired() == []
    site.pass_time(60)
    site.ingest(said(70, "bot"))
    site.pass_time(120)
    assert site.fired() == ["late1", "bot2"]
    assert site.alerts()[0].raised_at.timestamp() == START + 11 * 60
    assert {alert.id for alert in site.alerts()} < set(site.queued())


def test_a_quiet_period_puts_a_second_wait_off(site):
    site.use(UNANSWERED | {"quiet_period": "1h", "intent": "alerte"})
    site.ingest(said(0), answer(15), said(16), said(0, "d", "merci"))
    site.pass_time(69)
    assert site.fired() == ["c0"]
    site.pass_time(71)
    assert site.fired() == ["c0", "c16"]


@pytest.mark.parametrize("rule", [REPEATED, SPIKE, UNANSWERED])
def test_history_is_recorded_and_notifies_nobody(site, rule):
    site.use(rule)
    messages = [said(0), said(1), said(2), said(3, "d"), said(4, "e")]
    site.ingest(*messages, live=False)
    site.ingest(*messages)
    site.pass_time(60)
    assert site.fired()
    assert site.queued() == []


def test_a_delivery_is_leased_then_postponed_then_finished_for_good(site):
    outbox = site.store.outbox
    site.ingest(said(0))
    assert len(site.queued()) == 1
    assert outbox.claim("slack", now(), 0, []) is None
    abandoned = outbox.claim("webhook", now(), 0, [])
    assert site.queued() == [abandoned.alert.id]
    assert outbox.claim("webhook", now(), 0, [abandoned.id]) is None
    delivery = outbox.claim("webhook", now(), 60_000, [])
    assert (delivery, outbox.claim("webhook", now(), 0, [])) == (abandoned, None)
    outbox.postpone(delivery, "HTTP 503", now() + 60_000)
    assert outbox.claim("webhook", now(), 0, []) is None
    again = outbox.claim("webhook", now() + 60_000, 60_000, [])
    assert (again.attempts, again.error) == (1, "HTTP 503")
    outbox.finish(again)
    site.announce([again.alert])
    assert site.queued() == []
