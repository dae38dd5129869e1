"""Palabre as a user reaches it: the command, and the server that it starts."""

import json
import os
import re
import subprocess
import sys
import time
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

import httpx

COMMAND = [sys.executable, "-c", "from palabre_workers.cli import main; main()"]


class Server(NamedTuple):
    process: subprocess.Popen
    api: httpx.Client
    monitoring: httpx.Client

    def get(self, address):
        return self.api.get(address).raise_for_status().json()

    def review(self, rule, state):
        """Review the newest alert of a rule."""
        alert = self.get(f"/v1/alerts?rule={rule}")["alerts"][0]
        self.api.put(f"/v1/alerts/{alert['id']}/review", json={"review": state}).raise_for_status()


class Palabre:
    """The command, with `folder` as its working directory and its data under it."""

    def __init__(self, folder):
        self.folder, self.data = folder, folder / "data"
        inherited = {name: value for name, value in os.environ.items() if not name.startswith("PALABRE_")}
        # Stored contexts would otherwise expire a month after they were recorded.
        self.environment = inherited | {"PALABRE_DATA_DIR": str(self.data), "PALABRE_CONTEXT_DAYS": "0"}

    def run(self, *arguments, messages=(), **variables):
        return subprocess.run(
            [*COMMAND, *map(str, arguments)],
            input="".join(f"{json.dumps(message)}\n" for message in messages),
            capture_output=True,
            encoding="utf-8",
            cwd=self.folder,
            env=self.environment | variables,
            timeout=300,
        )

    def output(self, *arguments, status=0, **options):
        result = self.run(*arguments, **options)
        assert result.returncode == status, result.stderr
        return result.stdout

    def records(self, *arguments):
        return [json.loads(line) for line in self.output(*arguments, "--json").splitlines()]

    @contextmanager
    def serving(self):
        log, command = self.folder / "serve.log", [*COMMAND, "serve", "--port", "0", "--metrics", "0"]
        with log.open("w") as stream, subprocess.Popen(command, stderr=stream, env=self.environment) as process:
            try:
                wait_for(lambda: process.poll() is not None or "http://" in log.read_text())
                ports = [re.search(pattern, log.read_text()) for pattern in (r"http://\S+:(\d+)", r"port (\d+)")]
                assert all(ports), log.read_text()
                with _client(ports[0][1]) as api, _client(ports[1][1]) as monitoring:
                    yield Server(process, api, monitoring)
            finally:
                process.terminate()


def describe_surface():
    command = [sys.executable, "-m", "compatibility.surface"]
    return json.loads(subprocess.check_output(command, cwd=Path(__file__).parents[1], timeout=600))


def wait_for(condition, seconds=120):
    """The condition's first true value, or its false one once the time is up."""
    deadline = time.monotonic() + seconds
    while not (found := condition()) and time.monotonic() < deadline:
        time.sleep(0.1)
    return found


def _client(port):
    return httpx.Client(base_url=f"http://127.0.0.1:{port}", trust_env=False, follow_redirects=True, timeout=120)
