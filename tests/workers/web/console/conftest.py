"""The real pipeline, and a way to put messages in a store."""

from contextlib import closing

import pytest

from palabre_schemas import Message
from palabre_workers.analysis.analyser import load_analyser
from palabre_workers.analysis.records import Arrival
from palabre_workers.runtime.settings import Settings
from palabre_workers.stores.sqlite.store import SqliteStore


@pytest.fixture(scope="session")
def analyser():
    return load_analyser(Settings())


@pytest.fixture(scope="session")
def store_messages():
    def store(folder, analyser, messages):
        with closing(SqliteStore(folder)) as opened:
            result = opened.ingest(analyser, [Arrival(Message.model_validate(each), "test") for each in messages])
        assert not result.failures

    return store
