"""Record a release, for the tests of this folder: `make record-release COMMIT=…`.

The commit's own code writes `releases/COMMIT/`, with this environment's libraries, and must then pass those tests.
"""

import argparse
import base64
import os
import shutil
import socket
import sqlite3
import subprocess
import sys
from contextlib import closing
from datetime import UTC, datetime
from pathlib import Path
from tempfile import TemporaryDirectory
from urllib.parse import urlencode

from compatibility.product import Palabre, describe_surface
from compatibility.recordings import RELEASES, SCENARIO, listing, load, save, settings_of
from compatibility.surface.server import PAGES

ROOT = Path(__file__).parents[2]
SOURCES = ("schemas", "pipeline", "workers")
FACETS = ("intent", "platform", "author", "role", "predicate", "object", "fact")
ANSWERS = (
    "/v1/search?timeline=true&" + urlencode({"facet": FACETS}, doseq=True),
    "/v1/alerts",
    "/v1/overview?end=2026-03-05T00:00:00",
)
PRINTED = ("dead-letters list --content", "outbox")
# A first page, and the field of its answer that leads on.
PAGED = (
    ("/v1/search?limit=3", "cursor"),
    ("/v1/alerts?limit=2", "cursor"),
    ("/v1/conversations/colis?limit=1&around=2", "earlier"),
    ("/v1/conversations/colis?limit=1&around=2", "later"),
)
_OF_THE_MOMENT = {"cursor", "query", "widened", "highlights", "attempts", "error"}
# Just after the scenario, so that what is stored as due, such as a retry, is past wherever the tests run.
RECORDED_AT = datetime(2026, 3, 5, tzinfo=UTC)
_SET_CLOCK = """
import time
real = time.time_ns
time.time_ns = lambda: real() - {shift}
time.time = lambda: time.time_ns() / 1e9
"""
_WRITE_CONTEXT = """
import json, sys
from palabre import Context, Message, read

context, texts = Context(), sys.argv[1:]
for number, (text, reading) in enumerate(zip(texts, read(texts))):
    context.update(Message(conversation_id="c", message_id=str(number), text=text), reading)
print(json.dumps(context.to_state()))
"""


def record(commit, scratch):
    name = _output("git", "rev-parse", "--short=7", "--verify", "--end-of-options", f"{commit}^{{commit}}").strip()
    _output("git", "archive", "--output", scratch / "source.zip", name, *SOURCES)
    shutil.unpack_archive(scratch / "source.zip", scratch / "source")
    # Every process from here on imports the release, and not the working tree.
    os.environ["PYTHONPATH"] = os.pathsep.join(str(scratch / "source" / folder) for folder in SOURCES)

    release = shutil.copytree(SCENARIO, scratch / name)
    scenario = load(release / "scenario.yaml")
    surface = describe_surface()
    for address, parameters in PAGES.items():
        assert list(surface[f"page {address}"]) == parameters, f"The scenario does not show each effect on {address}."
    save(release / "surface.yaml", surface)
    record_store(_in_the_past(scratch / "store"), scenario, release)
    record_inbox(_in_the_past(scratch / "inbox"), scenario, release)
    state = _output(sys.executable, "-c", _WRITE_CONTEXT, *scenario["context"]["said"])
    (release / "context.json").write_text(state, encoding="utf-8")
    shutil.copytree(release, RELEASES / name, dirs_exist_ok=True)
    return subprocess.run([sys.executable, "-m", "pytest", RELEASES.parent, "-k", name], cwd=ROOT).returncode


def record_store(palabre, scenario, release):
    with palabre.serving() as server, socket.socket() as deaf:
        mark = server.get("/v1/alerts/new")["mark"]
        # Bound and not listening, so every notification stays in the outbox.
        deaf.bind(("127.0.0.1", 0))
        secret = "whsec_" + base64.b64encode(os.urandom(32)).decode()
        settings = settings_of(scenario, f"127.0.0.1:{deaf.getsockname()[1]}", secret)
        palabre.output("ingest", "-", "--notify", messages=scenario["messages"], status=1, **settings)
        for rule, state in scenario["reviews"].items():
            server.review(rule, state)

        searches = ["/v1/search?" + urlencode({"q": query}) for query in scenario["searches"]]
        cursors = [f"{address}&cursor={server.get(address)[way]}" for address, way in PAGED]
        marks = [mark, server.get(f"/v1/alerts/new?limit=2&mark={mark}")["mark"]]
        cursors += [f"/v1/alerts/new?mark={each}" for each in marks]
        answers = {
            "searches": {address: listing(server.get(address)) for address in searches},
            "cursors": {address: listing(server.get(address)) for address in cursors},
            "whole": {address: _lasting(server.get(address)) for address in ANSWERS},
        }
    answers["printed"] = {command: _lasting(palabre.records(*command.split())) for command in PRINTED}
    save(release / "answers.yaml", answers)
    shutil.make_archive(release / "store", "zip", palabre.data)


def record_inbox(palabre, scenario, release):
    with palabre.serving() as server, closing(sqlite3.connect(palabre.data / "palabre.sqlite3", 60)) as database:
        # While the store is locked, the message cannot leave the inbox.
        database.execute("BEGIN IMMEDIATE")
        server.api.post("/v1/messages", json=scenario["unstored"]).raise_for_status()
        server.process.kill()
        server.process.wait()
    shutil.make_archive(release / "inbox", "zip", palabre.data)


def _in_the_past(folder):
    """The command, beside the scenario's files, with a clock that starts at `RECORDED_AT`."""
    palabre = Palabre(shutil.copytree(SCENARIO, folder))
    shift = int((datetime.now(UTC) - RECORDED_AT).total_seconds() * 1e9)
    (folder / "sitecustomize.py").write_text(_SET_CLOCK.format(shift=shift))
    palabre.environment["PYTHONPATH"] += f"{os.pathsep}{folder}"
    return palabre


def _lasting(answer):
    """Without what is worked out for each request, which a later release may word otherwise."""
    if isinstance(answer, dict):
        # An alert's query is stored with it.
        passing = _OF_THE_MOMENT - ({"query"} if "rule" in answer else set())
        return {key: _lasting(value) for key, value in answer.items() if key not in passing}
    return list(map(_lasting, answer)) if isinstance(answer, list) else answer


def _output(*command):
    return subprocess.run(command, cwd=ROOT, stdout=subprocess.PIPE, encoding="utf-8", check=True).stdout


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("commit", help="the release's commit or tag")
    with TemporaryDirectory() as folder:
        sys.exit(record(parser.parse_args().commit, Path(folder)))
