"""A namespace of its own for a benchmark, with real workers whose CPU time and memory are read from /proc."""

import os
import re
import subprocess
import sys
import tempfile
import time
import urllib.request
import uuid
from contextlib import closing, contextmanager, suppress
from pathlib import Path

from kafka import KafkaAdminClient, KafkaConsumer, TopicPartition
from kafka.errors import KafkaError
from prometheus_client.parser import text_string_to_metric_families

from palabre_schemas import Message
from palabre_workers.analysis.records import Arrival
from palabre_workers.cluster.stream.offsets import broker_connection
from palabre_workers.cluster.stream.producer import Producer
from palabre_workers.cluster.stream.topics import Topics, client_options, create_topics
from palabre_workers.runtime.settings import Settings
from palabre_workers.stores.elasticsearch.store import ElasticsearchStore

PALABRE = [sys.executable, "-m", "palabre_workers.cli"]
# Of the caller's settings, only the choice of a model reaches the commands.
ENVIRONMENT = {
    name: value for name, value in os.environ.items() if name == "PALABRE_MODEL_DIR" or not name.startswith("PALABRE_")
}
PARTITIONS = 8
PATIENCE_SECONDS = 1800


def add_server_options(parser):
    for server in ("kafka", "elasticsearch"):
        default = os.environ.get(f"PALABRE_TEST_{server.upper()}")
        parser.add_argument(f"--{server}", default=default, required=default is None)


class Worker:
    def __init__(self, trial, name, role, metrics=False, **options):
        settings, self.folder, self.log = trial.settings, trial.folder / name, trial.folder / f"{name}.log"
        flags = ["--kafka", settings.kafka, "--elasticsearch", settings.elasticsearch, "--role", role]
        flags += ["--namespace", settings.namespace, "--data-dir", self.folder, "--session-timeout", "6"]
        flags += ["--metrics", "0"] if metrics else []
        with self.log.open("wb") as log:
            self.process = subprocess.Popen([*PALABRE, "worker", *flags], env=ENVIRONMENT, stderr=log, **options)

    def is_ready(self):
        return "Ready" in self.log.read_text()

    def cpu_seconds(self):
        fields = Path(f"/proc/{self.process.pid}/stat").read_text().rpartition(")")[2].split()
        return (int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK")

    def stage_seconds(self):
        """The stages' histogram, by stage, kind of sample and bucket. The worker must be started with `metrics`."""
        port = re.search(r"port (\d+)", self.log.read_text())[1]
        without_proxy = urllib.request.build_opener(urllib.request.ProxyHandler({}))
        with without_proxy.open(f"http://127.0.0.1:{port}/metrics") as page:
            families = {family.name: family for family in text_string_to_metric_families(page.read().decode())}
        return {
            (sample.labels["stage"], sample.name.rpartition("_")[2], sample.labels.get("le")): sample.value
            for sample in families["palabre_stage_seconds"].samples
        }

    def megabytes(self, field="VmRSS"):
        """`VmHWM` is the peak."""
        return int(re.search(rf"{field}:\s*(\d+)", Path(f"/proc/{self.process.pid}/status").read_text())[1]) / 1000


class Trial:
    def __init__(self, settings, folder, broker, producer):
        self.settings, self.folder, self.broker, self._producer = settings, folder, broker, producer
        self.topics, self.store = Topics.of(settings), ElasticsearchStore(settings)
        self.workers = []

    def send(self, messages):
        for start in range(0, len(messages), 1000):
            self._producer.send_messages([Arrival(Message(**fields), "") for fields in messages[start : start + 1000]])

    def start(self, name, role="both", **options):
        self.workers.append(Worker(self, name, role, **options))
        return self.workers[-1]

    def end(self, worker, kill=False):
        self.workers.remove(worker)
        (worker.process.kill if kill else worker.process.terminate)()
        worker.process.wait()

    def lag(self, role="both"):
        group = self.topics.taggers if role == "tagger" else self.topics.group
        topic = self.topics.tagged if role == "discourse" else self.topics.messages
        return sum(self.broker.ends(topic).values()) - sum(self.broker.committed(group, topic).values())

    def wait_until(self, condition, pause=0.25):
        deadline = time.monotonic() + PATIENCE_SECONDS
        while not condition():
            for worker in self.workers:
                if worker.process.poll() is not None or time.monotonic() > deadline:
                    sys.exit(f"A worker has stopped or stalled:\n{worker.log.read_text()[-3000:]}")
            time.sleep(pause)

    def consumer(self, topic):
        """At the start of every partition."""
        # A fetch can leave out a partition that was just read, whose next record then waits for that fetch to end.
        options = {"auto_offset_reset": "earliest", "check_crcs": False, "fetch_max_wait_ms": 20}
        consumer = KafkaConsumer(**client_options(self.settings), **options)
        consumer.assign([TopicPartition(topic, number) for number in range(PARTITIONS)])
        return consumer

    def records(self, topic):
        ends = self.broker.ends(topic)
        with closing(self.consumer(topic)) as consumer:
            while any(consumer.position(TopicPartition(topic, number)) < end for number, end in ends.items()):
                for batch in consumer.poll(timeout_ms=1000).values():
                    yield from batch


@contextmanager
def trial_cluster(arguments):
    """Its workers, topics and indexes are gone after the block."""
    namespace = f"trial-{uuid.uuid4().hex[:8]}"
    settings = Settings(kafka=arguments.kafka, elasticsearch=arguments.elasticsearch, namespace=namespace)
    create_topics(settings, PARTITIONS)
    with (
        tempfile.TemporaryDirectory() as folder,
        broker_connection(settings) as broker,
        closing(Producer(settings)) as producer,
    ):
        trial = Trial(settings, Path(folder), broker, producer)
        trial.store.create()
        try:
            yield trial
        finally:
            for worker in list(trial.workers):
                trial.end(worker, kill=True)
            indexes = trial.store.indexes
            indexes.client.indices.delete(index=[f"{indexes.messages}-1", f"{indexes.alerting}-1"])
            with suppress(KafkaError), closing(KafkaAdminClient(**client_options(settings))) as admin:
                admin.delete_topics(list(trial.topics.configs))
