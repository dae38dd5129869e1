"""Logs, metrics, health and error reports show what a process does, and nothing that a user wrote."""

import gzip
import json
import socket
import subprocess
import sys
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import httpx
import pytest
from deployments import deployed, free_port, said, wait_until
from prometheus_client.parser import text_string_to_metric_families

from palabre_workers.monitoring import endpoint
from palabre_workers.monitoring.health import Health
from palabre_workers.runtime.errors import PalabreError
from palabre_workers.runtime.settings import Settings

NOISY = """
import logging, os, sys, warnings
from palabre_workers.monitoring import monitored
from palabre_workers.runtime.settings import Settings

text = sys.argv[1]
with monitored(Settings(log_format=sys.argv[2], sentry_dsn=sys.argv[3] or None)):
    log = logging.getLogger("faust.topics")
    log.warning("[^Consumer]: Waiting for tasks %r", text)
    log.error(f"send failed for topic x message <Pending value=b'{text}'>", extra={"record": text})
    log.error(ValueError(text))
    warnings.warn(text)
    try:
        try:
            raise KeyError(text)
        except KeyError as error:
            raise ValueError(text) from error
    except ValueError as error:
        log.exception("Crashed")
        logging.getLogger("palabre_workers.test").critical("The end.", exc_info=error)
    os._exit(3)
"""


def get(port, path):
    return httpx.get(f"http://127.0.0.1:{port}{path}", trust_env=False, timeout=60)


def samples(port):
    families = text_string_to_metric_families(get(port, "/metrics").text)
    return {(each.name, *each.labels.values()): each.value for family in families for each in family.samples}


def noisy_log(log_format, dsn=""):
    return subprocess.run(
        [sys.executable, "-c", NOISY, "confidentiel", log_format, dsn], capture_output=True
    ).stderr.decode()


class Sentry(BaseHTTPRequestHandler):
    def do_POST(self):
        body = self.rfile.read(int(self.headers["Content-Length"]))
        self.server.envelopes.append(gzip.decompress(body).decode())
        self.send_response_only(200)
        self.send_header("Content-Length", "0")
        self.end_headers()


def test_library_lines_lose_their_data():
    log = noisy_log("text")
    assert "Waiting for tasks" in log
    assert "Crashed (ValueError" in log
    assert "confidentiel" not in log


def test_json_lines_and_sentry_events_hold_no_text(monkeypatch):
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    with ThreadingHTTPServer(("127.0.0.1", 0), Sentry) as server:
        server.envelopes = []
        threading.Thread(target=server.serve_forever, args=[0.05], daemon=True).start()
        log = noisy_log("json", f"http://key@127.0.0.1:{server.server_port}/1")
        server.shutdown()
    last = json.loads(log.splitlines()[-1])
    assert (last["level"], last["message"], last["error"][:10]) == ("critical", "The end.", "ValueError")
    assert all(set(json.loads(line)) >= {"time", "level", "logger", "message"} for line in log.splitlines())
    events = [json.loads(envelope.splitlines()[2]) for envelope in server.envelopes]
    assert [event["level"] for event in events] == ["error", "error", "error", "fatal"]
    assert [each["type"] for each in events[-1]["exception"]["values"]] == ["KeyError", "ValueError"]
    assert "confidentiel" not in log + "".join(server.envelopes)


@pytest.fixture
def clock():
    return [0]


@pytest.fixture
def health(clock, monkeypatch):
    monkeypatch.setattr(endpoint, "HEALTH", Health(lambda: clock[0]))
    return endpoint.HEALTH


def test_health_is_progress(health, clock):
    def statuses(after):
        clock[0] += after
        return get(port, "/health").status_code, get(port, "/ready").status_code

    with endpoint.serving(Settings(metrics="0", stall_seconds=60), None) as port:
        assert statuses(1000) == (200, 503)
        health.ready([0])
        health.note_backlog({("topic", 0): 0, ("topic", 1): 500})
        assert statuses(1000) == (200, 200), "idle, and another worker's backlog"
        health.note_backlog({("topic", 0): 500})
        assert statuses(50) == (200, 200)
        with health.working():
            pass
        assert statuses(50) == (200, 200), "behind, but moving"
        with pytest.raises(OSError), health.working():
            raise OSError
        assert statuses(50) == (503, 503), "a batch that fails is no progress"
        health.note_backlog({})
        with health.working():
            assert statuses(61) == (503, 503), "stuck inside a batch"
            assert samples(port)["palabre_stalled_seconds",] == 61
        assert statuses(1000) == (200, 200)
        assert get(port, "/table/contexts/c1/").status_code == 404


def test_the_port_is_on_loopback_unless_a_host_is_given():
    with socket.create_server(("127.0.0.1", 0)) as taken:
        settings = Settings(metrics=str(taken.getsockname()[1]))
        with pytest.raises(PalabreError, match=r"cannot listen on 127\.0\.0\.1:"), endpoint.serving(settings, None):
            pass


@pytest.mark.cluster
def test_a_worker_counts_what_it_does(tmp_path):
    with deployed("cluster", tmp_path, metrics=(port := str(free_port())), log_format="json") as palabre:
        chat = [said("c", 1, "ALERTE confidentiel"), said("c", 1, "encore"), said("c", 2, "POISON confidentiel")]
        palabre.ingest(*chat, flags=["--notify"])
        lag = ("palabre_lag_messages", "0", f"{palabre.settings.namespace}-messages")
        wait_until(lambda: lag in samples(port), lambda: get(port, "/metrics").text)
        found = samples(port)
        assert found["palabre_messages_total", "ok"] == found["palabre_messages_total", "duplicate"] == 1
        assert found["palabre_alerts_total", "alerte", "medium"] == found["palabre_dead_letters_total",] == 1
        assert all(found["palabre_stage_seconds_count", stage] for stage in ("read", "discourse", "store", "batch"))
        assert get(port, "/ready").json()["status"] == "ok"
        assert any("Dead letter" in json.loads(line)["message"] for line in palabre.log().splitlines())
        assert "confidentiel" not in palabre.log() + get(port, "/metrics").text
