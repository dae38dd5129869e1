"""Taggers and discourse workers give what whole workers give, and a namespace goes from one layout to the other."""

import signal
from contextlib import closing

import pytest
from kafka import KafkaProducer

from palabre_workers.cluster.stream.lag import lag_of
from palabre_workers.cluster.stream.layout import enter_layout
from palabre_workers.cluster.stream.topics import client_options
from palabre_workers.cluster.stream.watermark import WatermarkTracker
from palabre_workers.runtime.errors import UnavailableError

pytestmark = pytest.mark.cluster


def all_tagged(cluster):
    return not any(lag_of(cluster.settings, cluster.topics.taggers, cluster.topics.messages).values())


@pytest.mark.parametrize(
    "steps", [["tags sent"], pytest.param(["tagged", "tags sent", "committed"], marks=pytest.mark.slow)]
)
def test_killed_taggers_and_discourse_workers_lose_and_double_nothing(cluster, run_chained, steps):
    cluster.set_up()
    cluster.send([{"conversation_id": "c1", "message_id": word, "text": word} for word in ("ILLISIBLE", "POISON")])
    with closing(KafkaProducer(**client_options(cluster.settings))) as producer:
        for topic in (cluster.topics.messages, cluster.topics.tagged):
            producer.send(topic, key=b"c1", value=b"garbage").get()
    discourse = cluster.start_worker(run_chained, "d", "--role", "discourse", fault=["SIGKILL", "indexed"])
    for step in steps:
        cluster.send_more(800)
        tagger = cluster.start_worker(run_chained, "t", "--role", "tagger", fault=["SIGKILL", step])
        assert tagger.wait(180) == -signal.SIGKILL, cluster.logs()
    cluster.start_worker(run_chained, "t", "--role", "tagger")
    assert discourse.wait(180) == -signal.SIGKILL, cluster.logs()
    cluster.start_worker(run_chained, "d", "--role", "discourse")
    cluster.assert_exact()
    assert len(cluster.raw_records(cluster.topics.tagged)) > cluster.sent + 2
    assert len({letter["id"] for letter in cluster.records(cluster.topics.dead_letters)}) == 4


def test_a_namespace_switches_to_two_roles_and_back(cluster, run_chained):
    cluster.set_up()
    cluster.send_more(130)
    cluster.start_worker(run_chained, "a")
    cluster.wait_until(cluster.all_committed)
    for role in ("tagger", "discourse"):
        with pytest.raises(UnavailableError, match="workers of --role both"):
            enter_layout(cluster.settings, role)
    cluster.stop_all()

    cluster.send_more(130)
    cluster.start_worker(run_chained, "t", "--role", "tagger")
    cluster.wait_until(lambda: all_tagged(cluster))
    assert len(cluster.raw_records(cluster.topics.tagged)) == 130
    assert WatermarkTracker(cluster.settings).advance() is None
    with pytest.raises(UnavailableError, match="workers of --role tagger"):
        enter_layout(cluster.settings, "both")
    cluster.stop_all()
    with pytest.raises(UnavailableError, match="not analysed yet"):
        enter_layout(cluster.settings, "both")

    cluster.start_worker(run_chained, "a", "--role", "discourse")
    cluster.wait_until(WatermarkTracker(cluster.settings).advance)
    with pytest.raises(UnavailableError, match="workers of --role discourse"):
        enter_layout(cluster.settings, "both")
    cluster.stop_all()

    cluster.send_more(130)
    enter_layout(cluster.settings, "both")
    assert cluster.lag() == 130
    cluster.start_worker(run_chained, "a")
    cluster.assert_exact()
