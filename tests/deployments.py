"""One machine and a cluster behind one face, with the stand-in pipeline, for the tests of the operator's commands."""

import contextlib
import dataclasses
import io
import json
import logging
import os
import signal
import socket
import subprocess
import sys
import time
import uuid
from unittest.mock import patch

import chained_pipeline
import pytest
from kafka import KafkaConsumer, TopicPartition

from palabre.query import parse_query
from palabre_workers.cli import main
from palabre_workers.cluster.erasure import ClusterEraser
from palabre_workers.cluster.stream.topics import client_options
from palabre_workers.deployment import on_cluster, open_store
from palabre_workers.runtime.settings import Settings
from palabre_workers.stores.elasticsearch.client import Indexes

BOTH = ["embedded", pytest.param("cluster", marks=pytest.mark.cluster)]
RULES = """version: 1
over_time:
  again: {kind: repeated, intent: alerte, count: 2, within: 1h}
  waiting: {kind: unanswered, after: 1d}
"""


def said(conversation, number, text, author="lea", **more):
    return {"conversation_id": conversation, "message_id": str(number), "author": author, "text": text} | more


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


def wait_until(condition, explain=str):
    deadline = time.monotonic() + 180
    while not (result := condition()):
        assert time.monotonic() < deadline, explain()
        time.sleep(0.2)
    return result


class Deployment:
    """Commands run in this process. `load` stands for `load_analyser`."""

    def __init__(self, folder, load=chained_pipeline.load_analyser, **settings):
        self.folder, self.load, self.worker = folder, load, None
        self.given = {"data_dir": folder / "data"} | settings
        self.settings = Settings(**self.given)
        self.on_cluster = on_cluster(self.settings)

    @property
    def environment(self):
        return {f"PALABRE_{name.upper()}": str(value) for name, value in self.given.items() if value is not None}

    def but(self, load=None, **settings):
        return Deployment(self.folder, load or self.load, **self.given | settings)

    def __call__(self, *arguments, status=0):
        """The command's standard output and error."""
        output, errors, code = io.StringIO(), io.StringIO(), 0
        terminate, own_log = signal.getsignal(signal.SIGTERM), logging.getLogger("palabre_workers")
        with (
            patch.dict(os.environ, self.environment),
            patch("palabre_workers.analysis.analyser.load_analyser", self.load),
            patch.object(own_log, "handlers", []),
            contextlib.redirect_stdout(output),
            contextlib.redirect_stderr(errors),
        ):
            try:
                main(list(map(str, arguments)))
            except SystemExit as stop:
                code = stop.code
        signal.signal(signal.SIGTERM, terminate)
        assert code == status, output.getvalue() + errors.getvalue()
        return output.getvalue(), errors.getvalue()

    def json(self, *arguments, **options):
        return list(map(json.loads, self(*arguments, "--json", **options)[0].splitlines()))

    def ingest(self, *lines, flags=(), status=0, wait=True):
        path = self.folder / "chat.jsonl"
        path.write_text("".join(f"{line if isinstance(line, str) else json.dumps(line)}\n" for line in lines))
        printed = self("ingest", path, *flags, status=status)
        if wait:
            self.settle()
        return printed

    def settle(self):
        if self.on_cluster:
            with self.indexes() as indexes:
                ClusterEraser(self.settings, indexes, 180).catch_up()
                indexes.refresh(f"{indexes.messages},{indexes.alerting}")

    def store(self):
        return contextlib.closing(open_store(self.settings))

    def analyses(self, query="*"):
        with self.store() as store:
            return {(each.conversation_id, each.message_id): each for each in store.search(parse_query(query))}

    @contextlib.contextmanager
    def indexes(self):
        indexes = Indexes(self.settings)
        with contextlib.closing(indexes.client):
            yield indexes

    def stored_bytes(self):
        """Every file of one machine, or every document of a cluster, in lower case."""
        if not self.on_cluster:
            return b"".join(path.read_bytes() for path in self.settings.data_path.iterdir()).lower()
        with self.indexes() as indexes:
            indexes.refresh(names := f"{indexes.messages}*,{indexes.alerting}")
            return json.dumps(indexes.hits(names, {"match_all": {}}, size=10_000), ensure_ascii=False).encode().lower()

    def records(self, *topics):
        with contextlib.closing(KafkaConsumer(**client_options(self.settings), auto_offset_reset="earliest")) as reader:
            ends = reader.end_offsets([TopicPartition(name, number) for name in topics for number in range(2)])
            reader.assign(list(ends))
            found = []
            while any(reader.position(partition) < end for partition, end in ends.items()):
                found += [record for batch in reader.poll(timeout_ms=500).values() for record in batch]
        return found

    def start_worker(self, *flags):
        with (self.folder / "worker.log").open("ab") as log:
            command = [sys.executable, chained_pipeline.__file__, "worker", *map(str, flags)]
            self.worker = subprocess.Popen(command, env=os.environ | self.environment, stdout=log, stderr=log)

    def log(self):
        return (self.folder / "worker.log").read_text()

    def close(self):
        if self.worker:
            self.worker.kill()
            self.worker.wait()
        if self.on_cluster:
            with self.indexes() as indexes:
                for name in list(indexes.client.indices.get_alias(index=f"{self.settings.namespace}-*")):
                    indexes.client.indices.delete(index=name)


@contextlib.contextmanager
def deployed(kind, folder, *, worker=True, **settings):
    """Set up, with rules over time. On a cluster, in a new namespace and with one worker."""
    (folder / "rules.yaml").write_text(RULES)
    if kind == "cluster":
        if "PALABRE_TEST_KAFKA" not in os.environ:
            pytest.skip("needs the servers: make test-cluster")
        servers = {name: os.environ[f"PALABRE_TEST_{name.upper()}"] for name in ("kafka", "elasticsearch")}
        settings = servers | {"namespace": f"test-{uuid.uuid4().hex[:12]}"} | settings
    with contextlib.closing(Deployment(folder, **{"rules": folder / "rules.yaml"} | settings)) as deployment:
        deployment("setup", "--partitions", 2)
        if kind == "cluster" and worker:
            deployment.start_worker()
        yield deployment


def reading_with(change):
    """A stand-in for another model, which reads each text as `change` makes it."""

    def load(settings):
        analyser = chained_pipeline.load_analyser(settings)
        return dataclasses.replace(analyser, read=lambda texts: analyser.read(list(map(change, texts))))

    return load
