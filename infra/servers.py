#!/usr/bin/env python3
"""Fetch, start and stop a real Kafka and Elasticsearch on loopback, without Docker. Needs Java 17 and Maven.

    infra/servers.py start           start both, and print the settings that reach them
    infra/servers.py stop            stop both, and delete their data
    infra/servers.py restart-kafka   kill the broker, and start it again on its data
    infra/servers.py run COMMAND...  start, run the command with PALABRE_TEST_* set, and stop

They have no authentication and keep nothing: they are for tests and trials.
"""

import argparse
import base64
import os
import pwd
import shutil
import signal
import socket
import subprocess
import sys
import tempfile
import time
import urllib.request
import uuid
import zipfile
from collections.abc import Callable
from pathlib import Path
from string import Template
from typing import Any

KAFKA_VERSION = "4.4.0"
ELASTICSEARCH_VERSION = "8.19.21"
TEMPLATES = Path(__file__).resolve().parent / "local"
# A short-lived server starts sooner, and leaves more of the CPU to the tests, without the optimising compiler.
JAVA_OPTIONS = ["-Xms512m", "-Xmx512m", "-XX:TieredStopAtLevel=1"]
START_SECONDS = 240


class Servers:
    """The two servers under one folder, on four ports from `first_port`."""

    def __init__(self, folder: Path, first_port: int) -> None:
        self.folder = folder.resolve()
        self.kafka = self.folder / f"kafka-{KAFKA_VERSION}"
        self.elasticsearch = self.folder / f"elasticsearch-{ELASTICSEARCH_VERSION}"
        self.ports = {name: first_port + n for n, name in enumerate(("kafka", "controller", "http", "transport"))}
        self.addresses = {
            "KAFKA": f"127.0.0.1:{self.ports['kafka']}",
            "ELASTICSEARCH": f"http://127.0.0.1:{self.ports['http']}",
        }

    def running(self) -> bool:
        return bool(_process_id(self.kafka) and _process_id(self.elasticsearch))

    def start(self) -> None:
        self.folder.mkdir(parents=True, exist_ok=True)
        if self.folder.stat().st_uid != os.getuid():
            sys.exit(f"{self.folder} belongs to another user. Choose another with --folder.")
        self.stop()
        if busy := [port for port in self.ports.values() if _port_is_taken(port)]:
            sys.exit(f"Port {busy[0]} is in use. Choose others with --first-port.")
        self._fetch()
        try:
            elasticsearch, kafka = self._launch_elasticsearch(), self._launch_kafka()
            _wait(self.kafka, kafka, self._kafka_answers)
            _wait(self.elasticsearch, elasticsearch, self._elasticsearch_answers)
        except BaseException:
            self.stop()
            raise

    def stop(self) -> None:
        for home in (self.kafka, self.elasticsearch):
            _kill(home)
            shutil.rmtree(home / "data", ignore_errors=True)

    def start_kafka(self) -> None:
        """Start the broker alone, on its data if it has any."""
        self._fetch_kafka()
        _wait(self.kafka, self._launch_kafka(), self._kafka_answers)

    def kill_kafka(self) -> None:
        """Kill the broker, and keep its data."""
        _kill(self.kafka)

    def _fetch_kafka(self) -> None:
        # Each is unpacked aside and then renamed, so that an interrupted download is never taken for a whole one.
        if not self.kafka.exists():
            with tempfile.TemporaryDirectory(dir=self.folder) as aside:
                self._configure(Path(aside, "pom.xml"))
                _maven(aside, "dependency:copy-dependencies", f"-DoutputDirectory={aside}/kafka/lib")
                Path(aside, "kafka").rename(self.kafka)

    def _fetch(self) -> None:
        self._fetch_kafka()
        with tempfile.TemporaryDirectory(dir=self.folder) as aside:
            if not self.elasticsearch.exists():
                artifact = f"org.elasticsearch.distribution.integ-test-zip:elasticsearch:{ELASTICSEARCH_VERSION}:zip"
                _maven(aside, "dependency:copy", f"-Dartifact={artifact}", f"-DoutputDirectory={aside}")
                with zipfile.ZipFile(next(Path(aside).glob("*.zip"))) as archive:
                    archive.extractall(aside)
                unpacked = Path(aside, self.elasticsearch.name)
                for script in (unpacked / "bin").iterdir():
                    script.chmod(0o755)
                unpacked.rename(self.elasticsearch)

    def _configure(self, path: Path) -> None:
        path.write_text(Template((TEMPLATES / path.name).read_text()).substitute(self.ports, version=KAFKA_VERSION))

    def _launch_kafka(self) -> subprocess.Popen[bytes]:
        self._configure(self.kafka / "server.properties")
        java = ["java", *JAVA_OPTIONS, "-cp", f"{self.kafka}/lib/*"]
        cluster_id = base64.urlsafe_b64encode(b"\0" + uuid.uuid4().bytes[1:]).decode().rstrip("=")
        storage = [*java, "kafka.tools.StorageTool", "format", "-t", cluster_id, "-c", "server.properties"]
        if not (self.kafka / "data").exists() and _launch(self.kafka, storage).wait():
            sys.exit(f"Kafka's storage could not be formatted. See {self.kafka / 'server.log'}.")
        return _launch(self.kafka, [*java, "kafka.Kafka", "server.properties"])

    def _launch_elasticsearch(self) -> subprocess.Popen[bytes]:
        home = self.elasticsearch
        self._configure(home / "config" / "elasticsearch.yml")
        java_home = os.environ.get("JAVA_HOME") or str(Path(shutil.which("java") or "").resolve().parent.parent)
        environment = os.environ | {"ES_JAVA_HOME": java_home, "ES_JAVA_OPTS": " ".join(JAVA_OPTIONS)}
        identity: dict[str, Any] = {}
        if os.getuid() == 0:
            # Elasticsearch refuses to run as root.
            nobody = pwd.getpwnam("nobody")
            identity = {"user": nobody.pw_uid, "group": nobody.pw_gid, "extra_groups": []}
            for name in ("config", "data", "logs"):
                (home / name).mkdir(exist_ok=True)
                os.chown(home / name, nobody.pw_uid, nobody.pw_gid)
        return _launch(home, [str(home / "bin" / "elasticsearch")], env=environment, **identity)

    def _kafka_answers(self) -> bool:
        return "Kafka Server started" in (self.kafka / "server.log").read_text()

    def _elasticsearch_answers(self) -> bool:
        without_proxy = urllib.request.build_opener(urllib.request.ProxyHandler({}))
        try:
            with without_proxy.open(f"{self.addresses['ELASTICSEARCH']}/_cluster/health?wait_for_status=yellow"):
                return True
        except OSError:
            return False


def _maven(folder: str, *arguments: str) -> None:
    if not (shutil.which("java") and shutil.which("mvn")):
        sys.exit("Java 17 and Maven are needed. On Debian: apt-get install default-jre-headless maven")
    if subprocess.run(["mvn", "--batch-mode", "--quiet", *arguments], cwd=folder, stdout=sys.stderr).returncode:
        sys.exit("Maven could not fetch the server.")


def _launch(home: Path, command: list[str], **options: Any) -> subprocess.Popen[bytes]:
    with (home / "server.log").open("wb") as log:
        process = subprocess.Popen(
            command, cwd=home, stdin=subprocess.DEVNULL, stdout=log, stderr=log, start_new_session=True, **options
        )
    (home / "server.pid").write_text(str(process.pid))
    return process


def _kill(home: Path) -> None:
    if process_id := _process_id(home):
        os.killpg(process_id, signal.SIGKILL)
        while _process_id(home):
            time.sleep(0.1)
    (home / "server.pid").unlink(missing_ok=True)


def _process_id(home: Path) -> int | None:
    """The server's process, unless it has ended or its number now belongs to another program."""
    if not (home / "server.pid").exists():
        return None
    number = (home / "server.pid").read_text()
    command = subprocess.run(["ps", "-ww", "-o", "args=", "-p", number], capture_output=True, text=True).stdout
    return int(number) if str(home) in command else None


def _port_is_taken(port: int) -> bool:
    with socket.socket() as probe:
        probe.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        try:
            probe.bind(("127.0.0.1", port))
        except OSError:
            return True
        return False


def _wait(home: Path, process: subprocess.Popen[bytes], is_ready: Callable[[], bool]) -> None:
    deadline = time.monotonic() + START_SECONDS
    while not is_ready():
        if process.poll() is not None or time.monotonic() > deadline:
            sys.exit(f"{home.name} did not start:\n{(home / 'server.log').read_text()[-3000:]}")
        time.sleep(0.5)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--folder", type=Path, default=Path(tempfile.gettempdir(), f"palabre-servers-{os.getuid()}"))
    parser.add_argument("--first-port", type=int, default=19092)
    parser.add_argument("action", choices=["start", "stop", "restart-kafka", "run"])
    parser.add_argument("command", nargs=argparse.REMAINDER)
    arguments = parser.parse_args()
    if (arguments.action == "run") != bool(arguments.command):
        parser.error("run takes a command, and the other actions take none")
    servers = Servers(arguments.folder, arguments.first_port)
    if arguments.action == "stop":
        servers.stop()
        return 0
    was_running = servers.running()
    if arguments.action == "restart-kafka":
        if not was_running:
            sys.exit("The servers are not running. Run: infra/servers.py start")
        servers.kill_kafka()
        servers.start_kafka()
        return 0
    if not was_running:
        servers.start()
    if arguments.action == "start":
        print("export", *(f"PALABRE_{name}={address}" for name, address in servers.addresses.items()))
        return 0
    try:
        addresses = {f"PALABRE_TEST_{name}": address for name, address in servers.addresses.items()}
        # Tests that start a broker of their own borrow its libraries.
        addresses["PALABRE_TEST_SERVERS"] = str(servers.folder)
        return subprocess.run(arguments.command, env=os.environ | addresses).returncode
    finally:
        if not was_running:
            servers.stop()


if __name__ == "__main__":
    sys.exit(main())
