"""A server in the test's own process, and a look at what it stored."""

import sqlite3
import time
from contextlib import closing

from fastapi.testclient import TestClient
from platform_calls import SUBSCRIPTIONS

from palabre.query import parse_query
from palabre_workers.runtime.settings import Settings
from palabre_workers.stores.sqlite.store import SqliteStore
from palabre_workers.web.app import build_app
from palabre_workers.web.services import Services


def wait_until(condition, seconds=120):
    deadline = time.monotonic() + seconds
    while not (found := condition()):
        assert time.monotonic() < deadline
        time.sleep(0.02)
    return found


def stored(folder):
    with closing(SqliteStore(folder)) as store:
        return list(store.search(parse_query("*")))


def dead_letters(folder):
    with closing(sqlite3.connect(folder / "palabre.sqlite3")) as database:
        return database.execute("SELECT origin, cause, content FROM dead_letters").fetchall()


class Site:
    def __init__(self, folder, analyser, settings=None, **options):
        self.folder = folder
        options = {"subscriptions": SUBSCRIPTIONS, "load": lambda _: analyser} | options
        self.services = Services(settings or Settings(data_dir=folder), **options)
        self.app = build_app(self.services, access_log=True)
        self.client = TestClient(self.app, base_url="http://localhost", follow_redirects=False)

    def stored(self):
        """All that was accepted so far: a stop drains the inbox."""
        with self.services.running():
            pass
        return stored(self.folder)

    def texts(self):
        return sorted(analysis.text for analysis in self.stored())
