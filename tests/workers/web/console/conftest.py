"""The real pipeline, and a way to put messages in a store."""

from contextlib import closing

import pytest

from palabre_schemas import Message
from palabre_workers.analyser import load_analyser
from palabre_workers.records import Arrival
from palabre_workers.settings import Settings
from palabre_workers.stores.sqlite import SqliteStore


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
