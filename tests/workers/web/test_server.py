"""The server on a real port: signals, crashes, slow clients, and the cluster."""

import json
import re
import socket
import threading
from contextlib import closing, contextmanager

import httpx
import pytest
from live_site import Site, stored, wait_until
from platform_calls import SECRET, call, proof, text_call

from palabre_workers.cluster import intake
from palabre_workers.cluster.stream.producer import Producer
from palabre_workers.cluster.stream.topics import create_topics
from palabre_workers.runtime.errors import TransientError, UnavailableError
from palabre_workers.stores.elasticsearch.store import ElasticsearchStore
from palabre_workers.stores.sqlite.store import SqliteStore
from palabre_workers.web import limits, server
from palabre_workers.web.access import Access


@contextmanager
def serving(run, log, *flags):
    run.environment["PALABRE_SLACK_SECRET"] = SECRET + "\n"
    with log.open("w") as output, run.start("serve", "--port", 0, *flags, stderr=output) as process:
        try:
            wait_until(lambda: "Serving on" in log.read_text() or process.poll() is not None)
            assert process.poll() is None, log.read_text()
            with httpx.Client(base_url=re.search(r"Serving on (\S+)", log.read_text())[1], timeout=60) as client:
                yield process, client
        finally:
            process.kill()


def many(conversation):
    return [{"conversation_id": conversation, "message_id": number, "text": "confidentiel"} for number in range(300)]


def test_what_was_answered_survives_a_kill_and_a_stop_drains(run_chained, tmp_path):
    data, log = tmp_path / "data", tmp_path / "log"
    with serving(run_chained, log) as (process, client):
        assert call(client, "slack", text_call("slack", "signé")).status_code == 200
        wait_until(lambda: client.get("/v1/search", params={"q": "signé"}).json()["total"] == 1)
        # While the store is locked, messages can be nowhere but in the inbox.
        with closing(SqliteStore(data)) as store:
            store.database.execute("BEGIN IMMEDIATE")
            assert client.post("/v1/messages", json=many("killed")).status_code == 202
            process.kill()
            process.wait()
    assert len(stored(data)) == 1
    with serving(run_chained, log, "--log-format", "json", "--metrics", "0") as (process, client):
        port = re.search(r"port (\d+)", log.read_text())[1]
        wait_until(lambda: 'messages_total{outcome="ok"} 300' in client.get(f"http://127.0.0.1:{port}/metrics").text)
        assert client.post("/v1/messages?x=confidentiel", json=many("stopped")).status_code == 202
        process.terminate()
        assert process.wait(60) == 0
    assert len(stored(data)) == 601
    assert all(json.loads(line) and "confidentiel" not in line for line in log.read_text().splitlines())


def test_a_port_in_use_is_one_line():
    with closing(server.listen("127.0.0.1", 0, Access())) as taken, pytest.raises(UnavailableError, match="in use"):
        server.listen("127.0.0.1", taken.getsockname()[1], Access())


def test_slow_clients_are_cut_off(tmp_path, chained_analyser, monkeypatch):
    services, urls = Site(tmp_path, chained_analyser).services, []
    thread = threading.Thread(target=server.run_server, args=[services], kwargs={"port": 0, "ready": urls.append})
    thread.start()

    def answer_to(sent):
        with socket.create_connection(("127.0.0.1", int(urls[0].rpartition(":")[2])), 60) as connection:
            connection.sendall(sent)
            return connection.recv(4096)

    try:
        wait_until(lambda: urls)
        head = b"POST /v1/messages HTTP/1.1\r\nHost: localhost\r\n"
        assert b" 413 " in answer_to(head + b"Content-Length: 9999999999\r\n\r\n")
        monkeypatch.setattr(limits, "BODY_SECONDS", 0.1)
        assert b" 408 " in answer_to(head + b"Content-Length: 9\r\n\r\n{")
        monkeypatch.setattr(server, "REQUEST_SECONDS", 0.1)
        assert answer_to(head) == answer_to(b"") == b""
    finally:
        services.stopping.set()
        thread.join()


@pytest.mark.cluster
def test_on_a_cluster_a_signed_call_is_searchable(cluster_settings, run_chained, chained_analyser, monkeypatch):
    settings = cluster_settings
    create_topics(settings, partitions=1)
    with closing(ElasticsearchStore(settings)) as index:
        index.create()
    flags = ["--kafka", settings.kafka, "--elasticsearch", settings.elasticsearch, "--namespace", settings.namespace]
    site = Site(settings.data_path, chained_analyser, settings)
    client, health = site.client, site.services.ingestion_health
    monkeypatch.setattr(intake, "_LAG_SECONDS", 0.5)

    def unanswered(*_):
        raise TransientError("Kafka cannot be used.")

    with monkeypatch.context() as outage:
        outage.setattr(Producer, "send_messages", unanswered)
        assert call(client, "slack", text_call("slack", "signé")).status_code == 503
    assert client.post("/v1/webhooks/slack", content=b"{}", headers=proof("slack", b"")).status_code == 401
    for payload in (text_call("slack", "signé"), text_call("slack", "signé"), b"unreadable"):
        assert call(client, "slack", payload).status_code == 200
    wait_until(lambda: health().dead_letters == 1)
    assert (health().backlog, health().problem) == (2, None)
    with closing(site.services), run_chained.start("worker", *flags) as worker:
        try:
            wait_until(lambda: health().backlog == 0 and client.get("/v1/search", params={"q": "*"}).json()["total"])
            assert client.get("/v1/search", params={"q": "signé"}).json()["total"] == 1
        finally:
            worker.kill()
