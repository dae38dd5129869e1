"""What `palabre demo --serve` runs: the real server, on invented traffic in a temporary folder."""

import os
import shutil
import signal
import socket
import sys
import tempfile
import threading
import webbrowser
from contextlib import closing
from dataclasses import replace
from datetime import datetime
from pathlib import Path
from zoneinfo import ZoneInfo

from palabre_workers.analysis.records import Arrival
from palabre_workers.cli.demo.traffic import Traffic
from palabre_workers.runtime.errors import UnavailableError
from palabre_workers.runtime.settings import Settings
from palabre_workers.stores.sqlite.store import SqliteStore
from palabre_workers.web.access import Access
from palabre_workers.web.server import listen, run_server
from palabre_workers.web.services import Services

_LOOPBACK, _USUAL_PORT = "127.0.0.1", 8000
_SECONDS_BETWEEN_MESSAGES = 6
# A cap, so that live messages do not swamp the history of a demo that is left running.
_MOST_LIVE_MESSAGES = 300
_RULES = """\
version: 1
over_time:
  wide_outage: {kind: spike, intent: outage, conversations: 5, within: 6h, quiet_period: 1d, severity: critical}
"""


def serve_demo(settings: Settings, port: int | None) -> None:
    """Serve until Ctrl-C or SIGTERM.

    `settings` has only those of the pipeline, so the user's data and destinations are never touched.
    """
    # Until the server takes over this signal, the folder must still be removed.
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(0))
    with closing(_listen(port)) as listener, tempfile.TemporaryDirectory(prefix="palabre-demo-") as folder:
        print("Reading three weeks of invented conversations…", file=sys.stderr)
        settings = replace(settings, data_dir=Path(folder, "data"), rules=_own_rules(settings.rules, Path(folder)))
        with closing(Services(settings)) as services:
            traffic = Traffic()
            history = traffic.history(datetime.now(ZoneInfo(settings.time_zone)))
            with closing(SqliteStore(settings.data_path)) as store:
                store.ingest(services.analyser, [Arrival(message, "demo", live=False) for message in history])

            def ready(url: str) -> None:
                print(f"The console is at {url} with {len(history)} messages, and more are coming in.", flush=True)
                print("Ctrl-C stops it. Nothing is kept.", file=sys.stderr)
                threading.Thread(target=_trickle, args=(services, traffic), daemon=True).start()
                if _has_desktop():
                    threading.Thread(target=webbrowser.open, args=(url,), daemon=True).start()

            run_server(services, listener=listener, ready=ready)


def _listen(port: int | None) -> socket.socket:
    try:
        return listen(_LOOPBACK, _USUAL_PORT if port is None else port, Access())
    except UnavailableError:
        if port is not None:
            raise
        return listen(_LOOPBACK, 0, Access())


def _own_rules(given: Path | None, folder: Path) -> Path:
    """A folder into which the console can save rules. The user's own are copied, so that they stay as they are."""
    rules = folder / "rules"
    rules.mkdir()
    if given is None:
        (rules / "demo.yaml").write_text(_RULES, encoding="utf-8")
    elif given.is_dir():
        for file in given.glob("[!.]*.y*ml"):
            shutil.copyfile(file, rules / file.name)
    else:
        shutil.copyfile(given, rules / f"{given.stem.lstrip('.')}.yaml")
    return rules


def _trickle(services: Services, traffic: Traffic) -> None:
    zone = ZoneInfo(services.settings.time_zone)
    for _, message in zip(range(_MOST_LIVE_MESSAGES), traffic.endless(), strict=False):
        if services.stopping.wait(_SECONDS_BETWEEN_MESSAGES):
            return
        services.intake.accept([Arrival(message.model_copy(update={"sent_at": datetime.now(zone)}), "demo")])


def _has_desktop() -> bool:
    """Whether a graphical browser can be opened.

    Without one, `webbrowser` would start a text browser in this terminal.
    """
    graphical = sys.platform in ("darwin", "win32") or any(map(os.environ.get, ("DISPLAY", "WAYLAND_DISPLAY")))
    return graphical and sys.stdout.isatty()
