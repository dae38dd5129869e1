"""Real workers notify once, whatever restarts, and whichever receiver is down."""

import time
from contextlib import closing

import pytest
from kafka import KafkaConsumer, KafkaProducer, TopicPartition
from kafka.structs import OffsetAndMetadata

from palabre.query import parse_query
from palabre_workers.cluster.stream.topics import client_options, create_topics
from palabre_workers.cluster.stream.watermark import WatermarkTracker

pytestmark = pytest.mark.cluster


def message(name, text="secret ALERTE", **more):
    return {"conversation_id": name, "message_id": "1", "text": text} | more


def test_one_notification_across_a_worker_restart_and_a_receiver_outage(cluster, run_chained, receiver):
    run_chained.environment |= receiver.environment
    cluster.set_up()
    receiver.status = 503
    run_chained("ingest", "-", *cluster.flags, lines=[message("history")])
    cluster.send([message("live")])
    worker = cluster.start_worker(run_chained, "a")
    cluster.wait_until(lambda: receiver.refused)
    cluster.send([message("meanwhile", "bonjour")])
    cluster.wait_until(lambda: cluster.count() == 3)
    # Just after an attempt: killed during one, the test would have to wait for the lease to end.
    attempts = cluster.logs().count("still waits")
    cluster.wait_until(lambda: cluster.logs().count("still waits") > attempts)
    worker.kill()
    worker.wait()
    assert [(each.destination, each.error) for each in cluster.store.outbox.waiting()] == [("webhook", "HTTP 503")]

    receiver.status = 200
    cluster.start_worker(run_chained, "b")
    cluster.wait_until(lambda: receiver.accepted)
    cluster.send([message("live"), message("live", "si ALERTE", kind="edit")])
    cluster.wait_until(lambda: cluster.all_committed() and not list(cluster.store.outbox.waiting()))
    cluster.stop(cluster.workers[-1])
    assert [alert["conversation_id"] for alert in receiver.accepted] == ["live"]
    assert {alert["conversation_id"] for alert in cluster.records(cluster.topics.alerts)} == {"live"}
    assert len(list(cluster.store.alerts(parse_query("*")))) == 2
    assert "secret" not in cluster.logs()


def test_two_workers_reload_their_rules_and_share_a_spike_and_a_wait(cluster, run_chained, receiver, tmp_path):
    rules = tmp_path / "rules.yaml"
    rules.write_text("version: 1")
    run_chained.environment |= receiver.environment | {"PALABRE_RULES": str(rules), "PALABRE_LATENESS": "1"}
    cluster.set_up()
    for name in "ab":
        cluster.start_worker(run_chained, name)
    cluster.wait_until(lambda: all("Ready" in cluster.logs(name) for name in "ab"))
    rules.write_text("""
        version: 1
        over_time:
          outage: {kind: spike, intent: alerte, conversations: 8, within: 1h}
          waiting: {kind: unanswered, after: 3s}""")
    cluster.wait_until(lambda: cluster.logs().count("Reloaded") == 2)
    moment = time.time()
    messages = [message(f"c{number}", sent_at=moment) for number in range(12)]
    answer = {"message_id": "2", "role": "agent", "text": "bonjour", "sent_at": moment + 1}
    cluster.send(messages + [each | answer for each in messages[1:]])
    cluster.wait_until(lambda: len(receiver.accepted) >= 14 and not list(cluster.store.outbox.waiting()))
    for worker in cluster.workers:
        cluster.stop(worker)
    assert sorted(alert["rule"] for alert in receiver.accepted) == ["alerte"] * 12 + ["outage", "waiting"]
    assert [alert.conversation_id for alert in cluster.store.alerts(parse_query("*"), "waiting")] == ["c0"]


def test_time_stands_still_for_a_backlog_but_not_for_a_transaction_marker(cluster):
    create_topics(cluster.settings, partitions=1)
    options = client_options(cluster.settings)
    with closing(KafkaProducer(**options, transactional_id=cluster.settings.namespace)) as producer:
        producer.init_transactions()
        producer.begin_transaction()
        producer.send(cluster.topics.messages, key=b"c", value=b"{}")
        producer.commit_transaction()
    partition, tracker = TopicPartition(cluster.topics.messages, 0), WatermarkTracker(cluster.settings)
    with closing(KafkaConsumer(**options, group_id=cluster.topics.group, enable_auto_commit=False)) as consumer:
        while consumer.end_offsets([partition])[partition] < 2:
            time.sleep(0.1)
        assert tracker.advance() is None
        before_commit = 1000 * time.time()
        consumer.commit({partition: OffsetAndMetadata(1, "", -1)})
    assert tracker.advance() < before_commit
