"""A namespace on the real servers, with worker processes to start, stop and kill."""

import json
import os
import runpy
import socket
import subprocess
import sys
import threading
import time
from contextlib import ExitStack, closing
from dataclasses import replace
from http.client import HTTPConnection
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from urllib.parse import urlsplit

import pytest
from kafka import KafkaConsumer, TopicPartition

from palabre.query import parse_query
from palabre_schemas import Message
from palabre_workers.analysis.batch import analyse_batch
from palabre_workers.analysis.records import Arrival
from palabre_workers.cluster.stream.lag import lag_of
from palabre_workers.cluster.stream.producer import Producer
from palabre_workers.cluster.stream.topics import Topics, client_options, create_topics
from palabre_workers.cluster.stream.watermark import WatermarkTracker
from palabre_workers.stores.elasticsearch.store import ElasticsearchStore

ROOT = Path(__file__).parents[4]


def traffic(start, stop):
    """Messages of customers and agents, with edits and deletions that come after their original, and before it."""
    changes = {
        3: ("edit", -1),
        4: ("edit", -2),
        5: ("delete", -3),
        8: ("edit", -2),
        11: ("edit", 2),
        12: ("delete", 2),
    }
    messages = []
    for number in range(start, stop):
        # Five conversations take turns, 20 each, and then give way to another five.
        turn = number // 5
        kind, target = changes.get(turn % 20, ("message", 0))
        message = {
            "conversation_id": f"c{(number % 5 + 5 * (turn // 20)) % 37}",
            "message_id": f"{number + 5 * target:06}",
            "text": f"mot{number}" + " ALERTE" * (number % 7 == 0),
            "kind": kind,
        }
        messages.append(message | ({"role": "agent"} if kind == "message" and number % 3 == 0 else {}))
    return messages


def partitions_of(consumer, topic):
    return [TopicPartition(topic, number) for number in consumer.partitions_for_topic(topic)]


class Cluster:
    traffic = staticmethod(traffic)

    def __init__(self, settings, folder, analyser):
        self.settings, self.folder, self.analyser = settings, folder, analyser
        self.sent = 0
        self.topics = Topics.of(settings)
        self.store = ElasticsearchStore(settings)
        self.flags = ["--kafka", settings.kafka, "--elasticsearch", settings.elasticsearch]
        self.flags += ["--namespace", settings.namespace]
        self.workers = []

    def set_up(self):
        create_topics(self.settings, partitions=4)
        self.store.create()

    def send(self, messages):
        with closing(Producer(self.settings)) as producer:
            assert producer.send_messages([Arrival(Message(**fields), "") for fields in messages]) == []

    def send_more(self, count):
        """The next part of the traffic."""
        self.send(traffic(self.sent, self.sent + count))
        self.sent += count

    def start_worker(self, run, name, *more, fault=()):
        """Workers of the same name share their local state and their log. For `fault`, see faulty_worker.py."""
        program = [sys.executable, Path(__file__).with_name("faulty_worker.py"), *fault] if fault else run.command
        flags = [*self.flags, "--data-dir", self.folder / name, "--session-timeout", 6, *more]
        with (self.folder / f"{name}.log").open("ab") as log:
            command = [*map(str, [*program, "worker", *flags])]
            self.workers.append(subprocess.Popen(command, env=run.environment, stdout=log, stderr=subprocess.STDOUT))
        return self.workers[-1]

    def stop_all(self):
        running = [worker for worker in self.workers if worker.poll() is None]
        for worker in running:
            worker.terminate()
        assert [worker.wait(60) for worker in running] == [0] * len(running), self.logs()

    def entries(self, messages=None):
        """What one undisturbed pass gives."""
        arrivals = [Arrival(Message(**fields), "") for fields in messages or traffic(0, self.sent)]
        return analyse_batch(self.analyser, arrivals, {}, {}).entries

    def assert_exact(self, messages=None):
        """Once all is processed, the index and the alerts topic hold what one undisturbed pass gives."""
        entries = self.entries(messages)
        self.wait_until(WatermarkTracker(self.settings).advance)
        self.stop_all()
        self.store.indexes.refresh(self.store.alias)
        expected = {
            entry.arrival.key: (entry.analysis.to_dict(), [alert.to_dict() for alert in entry.alerts])
            if not entry.deleted
            else (None, None)
            for entry in entries
        }
        found = {}
        for start in range(0, len(keys := list(expected)), 1000):
            for each in self.store.indexes.client.mget(index=self.store.alias, ids=keys[start : start + 1000])["docs"]:
                found[each["_id"]] = each["found"] and tuple(map(each["_source"].get, ("analysis", "alerts")))
        assert [(expected[key], found[key]) for key in keys if expected[key] != found[key]][:3] == [], self.logs()
        assert self.store.indexes.client.count(index=self.store.alias)["count"] == len(expected)
        published = {alert["id"] for alert in self.records(self.topics.alerts)}
        assert published == {alert.id for entry in entries for alert in entry.alerts}

    def stop(self, worker):
        worker.terminate()
        assert worker.wait(60) == 0, self.logs()

    def logs(self, name="*"):
        return "".join(path.read_text() for path in sorted(self.folder.glob(f"{name}.log")))

    def count(self, query="*"):
        return self.store.count(parse_query(query))

    def analyses(self):
        return [analysis.to_dict() for analysis in self.store.search(parse_query("*"))]

    def wait_until(self, condition):
        deadline = time.monotonic() + 180
        while not condition():
            assert time.monotonic() < deadline, self.logs()
            assert any(worker.poll() is None for worker in self.workers), self.logs()
            time.sleep(0.3)

    def lag(self):
        return sum(lag_of(self.settings, self.topics.group, self.topics.messages).values())

    def all_committed(self):
        return self.lag() == 0

    def records(self, topic):
        """All that a topic holds, decoded."""
        return [json.loads(record.value) for record in self.raw_records(topic)]

    def raw_records(self, topic):
        with closing(KafkaConsumer(**client_options(self.settings), auto_offset_reset="earliest")) as consumer:
            partitions = partitions_of(consumer, topic)
            consumer.assign(partitions)
            total, found = sum(consumer.end_offsets(partitions).values()), []
            while len(found) < total:
                batches = consumer.poll(timeout_ms=30_000)
                assert batches
                found += [record for batch in batches.values() for record in batch]
        return found

    def close(self):
        for worker in self.workers:
            worker.kill()
            worker.wait()
        indexes = f"{self.store.alias}-1,{self.store.indexes.alerting}-1"
        self.store.indexes.client.indices.delete(index=indexes, ignore_unavailable=True)
        self.store.close()


@pytest.fixture
def cluster(cluster_settings, tmp_path, chained_analyser):
    with closing(Cluster(cluster_settings, tmp_path, chained_analyser)) as cluster:
        yield cluster


@pytest.fixture
def own_broker(cluster_settings, tmp_path, chained_analyser):
    """A cluster whose `servers` hold a broker that the test may kill."""
    servers = runpy.run_path(str(ROOT / "infra" / "servers.py"))["Servers"](tmp_path, 0)
    if fetched := os.environ.get("PALABRE_TEST_SERVERS"):
        servers.kafka.mkdir()
        (servers.kafka / "lib").symlink_to(Path(fetched, servers.kafka.name, "lib"))
    with ExitStack() as stack:
        probes = {name: stack.enter_context(socket.create_server(("127.0.0.1", 0))) for name in servers.ports}
        servers.ports = {name: probe.getsockname()[1] for name, probe in probes.items()}
    settings = replace(cluster_settings, kafka=f"127.0.0.1:{servers.ports['kafka']}")
    try:
        servers.start_kafka()
        with closing(Cluster(settings, tmp_path, chained_analyser)) as cluster:
            cluster.servers = servers
            yield cluster
    finally:
        servers.stop()


class Relay(BaseHTTPRequestHandler):
    """Passes requests on to the test index. While `down`, it loses the answers to writes, which are still applied.

    While `gone`, it hangs up on every request.
    """

    def do_GET(self):
        body = self.rfile.read(int(self.headers.get("Content-Length", 0)))
        if self.server.gone:
            return
        with closing(HTTPConnection(self.server.target)) as connection:
            connection.request(self.command, self.path, body, dict(self.headers))
            answer = connection.getresponse()
            content = answer.read()
        if not (self.server.down and "_bulk" in self.path):
            self.send_response_only(answer.status)
            for name in ("Content-Type", "X-Elastic-Product"):
                self.send_header(name, answer.headers[name])
            self.end_headers()
            self.wfile.write(content)

    do_POST = do_PUT = do_GET


@pytest.fixture
def relay(cluster_settings):
    with ThreadingHTTPServer(("127.0.0.1", 0), Relay) as server:
        server.target, server.down = urlsplit(cluster_settings.elasticsearch).netloc, False
        server.gone = False
        server.url = f"http://127.0.0.1:{server.server_port}"
        threading.Thread(target=server.serve_forever).start()
        yield server
        server.shutdown()
