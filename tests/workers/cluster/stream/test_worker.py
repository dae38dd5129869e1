"""A real worker's start, its bad records, what it shows of itself, and the net under its consumer."""

import base64
import json
import re
import urllib.request
from contextlib import closing
from pathlib import Path

import pytest
from kafka import KafkaAdminClient, KafkaProducer

from palabre_workers.cluster.stream.offsets import broker_connection
from palabre_workers.cluster.stream.progress import PartitionProgress, SkippedRecordsError
from palabre_workers.cluster.stream.topics import client_options, create_topics
from palabre_workers.cluster.stream.wire import Record

pytestmark = pytest.mark.cluster


def listening_ports(process):
    own = {link.resolve().name for link in Path(f"/proc/{process.pid}/fd").iterdir()}
    return {
        int(fields[1].rpartition(":")[2], 16)
        for table in Path("/proc/net").glob("tcp*")
        for fields in map(str.split, table.read_text().splitlines())
        if fields[3] == "0A" and f"socket:[{fields[9]}]" in own
    }


def test_garbage_in_mid_batch_goes_to_the_dead_letters_and_its_neighbours_go_on(cluster, run_chained):
    assert "palabre setup" in run_chained("worker", *cluster.flags, status=3).stderr
    cluster.set_up()
    poison = {"conversation_id": "c1", "message_id": "p", "text": "secret POISON"}
    huge = {"conversation_id": "c1", "text": "x" * 5_000_000}
    lines = [*cluster.traffic(0, 50), "secret {", poison, huge, *cluster.traffic(50, 100)]
    assert "line 51: not JSON" in run_chained("ingest", "-", "--notify", *cluster.flags, lines=lines, status=1).stderr
    card = b'{"conversation_id": "c1", "text": "secret 4111 1111 1111 1111"}'
    with closing(KafkaProducer(**client_options(cluster.settings))) as producer:
        for key, value in [(b"c1", b"\xffsecret"), (b"c1", None), (None, card)]:
            producer.send(cluster.topics.messages, key=key, value=value).get()
    cluster.send_more(150)

    worker = cluster.start_worker(run_chained, "a")
    cluster.wait_until(cluster.all_committed)
    assert listening_ports(worker) == set()
    shared = run_chained("worker", *cluster.flags, "--data-dir", cluster.folder / "a", status=2)
    assert "its own PALABRE_DATA_DIR" in shared.stderr
    cluster.assert_exact()

    letters = cluster.records(cluster.topics.dead_letters)
    assert len(letters) == 6
    contents = {letter["cause"][:9]: base64.b64decode(letter["content_base64"]) for letter in letters}
    assert contents["not UTF-8"] == b"\xffsecret"
    assert b"secret POISON" in contents["the analy"]
    assert b"4111" not in contents["the recor"]
    assert {"larger th", "not JSON "} < set(contents)
    assert cluster.logs().count("Dead letter") == 4
    assert "secret" not in cluster.logs()


def test_a_lone_message_is_masked_searchable_at_once_and_counted(cluster, run_chained):
    cluster.set_up()
    # The index would never show it by itself.
    cluster.store.indexes.client.indices.put_settings(index=cluster.store.alias, settings={"refresh_interval": -1})
    worker = cluster.start_worker(run_chained, "a", "--metrics", "0", "--log-format", "json")
    with closing(KafkaProducer(**client_options(cluster.settings))) as producer:
        value = b'{"conversation_id": "c", "text": "ALERTE 4111 1111 1111 1111"}'
        # Another partitioner's idea of where the conversation belongs loses nothing.
        for partition in (0, 0, 1):
            producer.send(cluster.topics.messages, key=b"c", value=value, partition=partition).get()
    cluster.wait_until(lambda: cluster.count() == 3)
    assert "4111" not in json.dumps(
        [each["text"] for each in cluster.analyses() + cluster.records(cluster.topics.alerts)]
    )

    (port,) = listening_ports(worker)
    fetch = urllib.request.build_opener(urllib.request.ProxyHandler({})).open

    def metrics():
        return dict(re.findall(r"(?m)^palabre_(\S+) (\S+)$", fetch(f"http://127.0.0.1:{port}/metrics").read().decode()))

    cluster.wait_until(lambda: sum(name.startswith("lag") for name in metrics()) == 4)
    shown = metrics()
    assert shown['messages_total{outcome="ok"}'] == "3.0"
    assert [value for name, value in shown.items() if name.startswith("alerts_total")] == ["3.0"]
    for stage in ("read", "discourse", "store", "publish", "contexts", "batch"):
        assert float(shown[f'stage_seconds_count{{stage="{stage}"}}']) > 0
    assert json.load(fetch(f"http://127.0.0.1:{port}/ready"))["status"] == "ok"
    cluster.stop(worker)
    assert {json.loads(line)["level"] for line in cluster.logs().splitlines()} <= {"info", "warning"}


def test_the_net_tells_skipped_records_from_honest_gaps(cluster):
    create_topics(cluster.settings, partitions=1)
    options = client_options(cluster.settings) | {"transactional_id": cluster.settings.namespace}
    with closing(KafkaProducer(**options)) as producer:
        producer.init_transactions()
        for _ in range(3):
            producer.begin_transaction()
            producer.send(cluster.topics.messages, key=b"c", value=b"{}")
            producer.commit_transaction()
        # Answered only once the last marker is written.
        producer.begin_transaction()
        producer.send(cluster.topics.alerts, value=b"{}").get()
    # Each record is followed by its transaction's marker.
    first, second, third = (Record(0, offset, None, None) for offset in (0, 2, 4))
    cluster.all_committed()
    with broker_connection(cluster.settings) as broker:
        progress = PartitionProgress(cluster.settings, broker, cluster.topics.group, cluster.topics.messages, [0])
    progress.check([first, second, third])
    for skipping in ([second], [first, third]):
        with pytest.raises(SkippedRecordsError):
            progress.check(skipping)

    progress.advance([first, second])
    ahead = progress.look_ahead(progress.next_offsets)
    for _ in range(3):
        progress.note_idle(ahead)
    with pytest.raises(SkippedRecordsError, match="does not deliver offset 4"):
        progress.note_idle(ahead)
    progress.advance([third])
    assert progress.settled == []
    progress.note_idle(progress.look_ahead(progress.next_offsets))
    assert (progress.uncommitted, progress.settled) == ({0: 6}, [0])


def test_local_state_from_topics_that_were_deleted_is_not_used(cluster, run_chained):
    for messages in (cluster.traffic(0, 100), cluster.traffic(0, 50)):
        cluster.set_up()
        cluster.send(messages)
        cluster.start_worker(run_chained, "a")
        cluster.assert_exact(messages)
        cluster.store.indexes.client.indices.delete(index=f"{cluster.store.alias}-1")
        with closing(KafkaAdminClient(**client_options(cluster.settings))) as admin:
            admin.delete_topics(list(cluster.topics.configs))


def test_a_few_waiting_records_are_not_dropped_after_a_restore(cluster, run_chained):
    create_topics(cluster.settings, partitions=16)
    cluster.store.create()
    for name in "ab":
        cluster.send_more(140)
        cluster.start_worker(run_chained, name)
        cluster.assert_exact()
