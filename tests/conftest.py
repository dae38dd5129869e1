"""Fixtures for the tests that run the command line, a store or a cluster."""

import base64
import hmac
import json
import os
import runpy
import shutil
import subprocess
import sys
import threading
import time
import uuid
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

import pytest

CHAINED_PIPELINE = Path(__file__).with_name("chained_pipeline.py")

# A developer's own settings must never point a test at their data.
for variable in list(os.environ):
    if variable.startswith("PALABRE_") and not variable.startswith("PALABRE_TEST_"):
        del os.environ[variable]


class CommandLine:
    """Runs `palabre` in a process of its own, with a data folder of its own."""

    def __init__(self, program, folder):
        self.command = [sys.executable, *program]
        self.environment = os.environ | {"PALABRE_DATA_DIR": str(folder / "data"), "COLUMNS": "120"}

    def __call__(self, *arguments, lines=(), status=0):
        """Run to the end. Each of `lines` is a line of standard input: a string, or a message's fields."""
        given = "".join(f"{line if isinstance(line, str) else json.dumps(line)}\n" for line in lines)
        command = [*self.command, *map(str, arguments)]
        result = subprocess.run(
            command, input=given, capture_output=True, encoding="utf-8", env=self.environment, timeout=300
        )
        assert result.returncode == status, result.stderr
        return result

    def json(self, *arguments, **options):
        """Each line of the output, decoded."""
        return [json.loads(line) for line in self(*arguments, **options).stdout.split("\n") if line]

    def start(self, *arguments, **options):
        return subprocess.Popen([*self.command, *map(str, arguments)], env=self.environment, **options)


@pytest.fixture
def run_palabre(tmp_path):
    """The real command."""
    return CommandLine(["-m", "palabre_workers.cli"], tmp_path)


@pytest.fixture
def run_chained(tmp_path):
    """The command, around the stand-in pipeline of chained_pipeline.py."""
    return CommandLine([str(CHAINED_PIPELINE)], tmp_path)


@pytest.fixture(scope="session")
def chained_analyser():
    return runpy.run_path(str(CHAINED_PIPELINE))["ANALYSER"]


class Receiver(BaseHTTPRequestHandler):
    """Answers with the server's `status`, and keeps each request. A webhook's signature must be right."""

    def do_POST(self):
        body, status = self.rfile.read(int(self.headers["Content-Length"])), self.server.status
        if self.path.startswith("/hook"):
            signed = f"{self.headers['webhook-id']}.{self.headers['webhook-timestamp']}.".encode() + body
            expected = "v1," + base64.b64encode(hmac.digest(self.server.key, signed, "sha256")).decode()
            fresh = abs(int(self.headers["webhook-timestamp"]) - time.time()) < 300
            keyed = self.headers["Idempotency-Key"] == self.headers["webhook-id"] == json.loads(body)["id"]
            status = status if fresh and keyed and self.headers["webhook-signature"] == expected else 401
        (self.server.accepted if status == 200 else self.server.refused).append(json.loads(body))
        self.send_response_only(status)
        self.send_header("Location", "/elsewhere")
        self.end_headers()
        self.wfile.write(b"ok")


@pytest.fixture
def receiver():
    with ThreadingHTTPServer(("127.0.0.1", 0), Receiver) as server:
        server.status, server.accepted, server.refused, server.key = 200, [], [], b"k" * 32
        server.address = f"127.0.0.1:{server.server_port}"
        server.settings = {
            "webhook": f"http://{server.address}/hook?token=secret",
            "webhook_secret": "whsec_" + base64.b64encode(server.key).decode(),
        }
        server.environment = {f"PALABRE_{name.upper()}": value for name, value in server.settings.items()}
        threading.Thread(target=server.serve_forever, args=[0.05]).start()
        yield server
        server.shutdown()


@pytest.fixture
def cluster_settings(tmp_path):
    """A new namespace on the test servers."""
    from palabre_workers.runtime.settings import Settings

    if "PALABRE_TEST_KAFKA" not in os.environ:
        pytest.skip("needs the servers: make test-cluster")
    return Settings(
        kafka=os.environ["PALABRE_TEST_KAFKA"],
        elasticsearch=os.environ["PALABRE_TEST_ELASTICSEARCH"],
        namespace=f"test-{uuid.uuid4().hex[:12]}",
        data_dir=tmp_path / "data",
    )


@pytest.fixture(scope="session")
def model_without_verifier(tmp_path_factory):
    """The shipped tagger alone, as in the model folders of the first release."""
    from palabre.tagger.network import SHIPPED_MODEL

    ignore = shutil.ignore_patterns("verifier.*", "gate.onnx")
    return shutil.copytree(SHIPPED_MODEL, tmp_path_factory.mktemp("model"), ignore=ignore, dirs_exist_ok=True)
