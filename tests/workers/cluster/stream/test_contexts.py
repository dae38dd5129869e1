"""Idle and erased contexts leave the changelog and RocksDB, and never in the middle of a backlog."""

import json
from contextlib import closing

import pytest
from kafka import KafkaProducer

from palabre_schemas import Message
from palabre_workers.analysis.conversation import Conversation
from palabre_workers.analysis.records import Arrival
from palabre_workers.cluster.stream.contexts import SWEPT_KEY, replaces
from palabre_workers.cluster.stream.producer import Producer
from palabre_workers.cluster.stream.topics import client_options
from palabre_workers.runtime.clock import now

DAY = 86_400_000


def state(chain, days_ago=None):
    stamp = {} if days_ago is None else {"stored_at": now() - days_ago * DAY}
    return json.dumps(stamp | {"version": 1, "applied": 1, "context": {"chain": chain}}, separators=(",", ":")).encode()


def message(name, **more):
    return {"conversation_id": name, "message_id": "1", "text": "bonjour"} | more


@pytest.mark.cluster
def test_idle_contexts_go_once_the_backlog_is_done(cluster, run_chained):
    cluster.set_up()
    stored = {"idle": state("QZXJKVW", 11), "resumed": state("r", 11), "recent": state("r", 9), "unstamped": state("r")}
    with closing(KafkaProducer(**client_options(cluster.settings))) as producer:
        for name, value in (stored | {"erased": state("r", 1)}).items():
            producer.send(cluster.topics.changelog, key=name.encode(), value=value).get()
    cluster.send([message("resumed")])
    with closing(Producer(cluster.settings)) as producer:
        producer.send_messages([Arrival(Message(**message("erased", message_id="0", kind="delete")), "", erasing=True)])

    def changelog():
        return {record.key: record.value for record in cluster.raw_records(cluster.topics.changelog)}

    worker = cluster.start_worker(run_chained, "a", "--context-days", 10)
    cluster.wait_until(lambda: SWEPT_KEY in changelog() and b"stored_at" in changelog()[b"unstamped"])
    cluster.wait_until(cluster.all_committed)
    assert changelog()[b"idle"] is None
    cluster.stop(worker)
    files = [path for path in (cluster.folder / "a").rglob("*") if path.is_file()]
    assert [path for path in files if b"QZXJKVW" in path.read_bytes()] == []

    # On a worker that restores from the changelog, with its tombstone.
    cluster.send([message(name) for name in ("idle", "recent", "unstamped", "erased", "new")])
    cluster.start_worker(run_chained, "b")
    cluster.wait_until(lambda: cluster.count() == 6)
    chains = {analysis["conversation_id"]: analysis["facts"][0]["id"] for analysis in cluster.analyses()}
    assert chains["idle"] == chains["erased"] == chains["new"]
    assert chains["resumed"] == chains["recent"] == chains["unstamped"] != chains["new"]


def test_a_restore_never_goes_back_to_an_earlier_state(chained_analyser):
    early, late = (Conversation(chained_analyser, None).dump(offset).encode() for offset in (9, 10))
    assert (replaces(late, early), replaces(early, late), replaces(early, b"")) == (True, False, True)
