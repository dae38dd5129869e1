"""The monitoring port: /metrics, /health and /ready, and nothing else."""

import json
import logging
import socket
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

from prometheus_client import generate_latest

from palabre_workers.monitoring.health import HEALTH
from palabre_workers.monitoring.metrics import REGISTRY, STALLED, Backlog, set_lag
from palabre_workers.runtime.background import PeriodicTask, in_background
from palabre_workers.runtime.errors import PalabreError
from palabre_workers.runtime.settings import Settings, named

logger = logging.getLogger(__name__)

_BACKLOG_SECONDS = 10


@contextmanager
def serving(settings: Settings, backlog: Backlog | None) -> Iterator[int]:
    """Serve the monitoring routes during the block, and yield the port."""
    host, _, port = (settings.metrics or "").rpartition(":")
    host = host.strip("[]") or "127.0.0.1"
    try:
        server = _Server(host, int(port), settings.stall_seconds)
    except OSError as error:
        raise PalabreError(f"{named('metrics')}: cannot listen on {host}:{port}: {error.strerror}.") from None
    STALLED.set_function(HEALTH.stalled_seconds)
    with server, in_background([_watching(backlog)] if backlog else []):
        threading.Thread(target=server.serve_forever, args=[0.2], daemon=True).start()
        logger.info("Metrics and health are on %s, port %d.", host, server.server_port)
        try:
            yield server.server_port
        finally:
            server.shutdown()


def _watching(backlog: Backlog) -> PeriodicTask:
    due = 0.0

    def watch(_: Callable[[], bool]) -> None:
        nonlocal due
        if time.monotonic() < due:
            return
        waiting = {}
        try:
            waiting = dict(backlog())
            due = time.monotonic() + _BACKLOG_SECONDS
        finally:
            # If the lag cannot be measured, its series is removed and not left at a stale value.
            set_lag(waiting)
            HEALTH.note_backlog(waiting)

    return watch


class _Server(ThreadingHTTPServer):
    def __init__(self, host: str, port: int, stall_seconds: int) -> None:
        self.address_family = socket.AF_INET6 if ":" in host else socket.AF_INET
        self.stall_seconds = stall_seconds
        super().__init__((host, port), _Handler)

    def handle_error(self, *_: object) -> None:
        """A probe that hangs up is not worth a traceback in the log."""


class _Handler(BaseHTTPRequestHandler):
    server: _Server
    timeout = 10

    def do_GET(self) -> None:
        path = self.path.partition("?")[0]
        if path == "/metrics":
            self._answer(200, "text/plain; version=0.0.4; charset=utf-8", generate_latest(REGISTRY))
        elif path in ("/health", "/ready"):
            stalled = HEALTH.stalled_seconds()
            status = "stalled" if stalled > self.server.stall_seconds else "ok" if HEALTH.is_ready else "starting"
            well = status == "ok" or (status == "starting" and path == "/health")
            body = json.dumps({"status": status, "stalled_seconds": round(stalled, 1)})
            self._answer(200 if well else 503, "application/json", body.encode())
        else:
            self._answer(404, "text/plain", b"There are /metrics, /health and /ready.\n")

    def log_message(self, *_: object) -> None:
        """Probes would fill the log."""

    def _answer(self, status: int, content_type: str, body: bytes) -> None:
        self.send_response_only(status)
        self.send_header("Content-Type", content_type)
        self.send_header("Content-Length", str(len(body)))
        self.end_headers()
        self.wfile.write(body)
