"""Fill either store through its real write path, with messages or with analyses made up for them."""

import dataclasses
import itertools
import os
import uuid
from contextlib import closing, contextmanager

import pytest
from chained_pipeline import ANALYSER

from palabre_schemas import Message
from palabre_workers.alerts.recording import record_batch
from palabre_workers.analysis.batch import analyse_batch
from palabre_workers.analysis.records import Arrival
from palabre_workers.runtime.settings import Settings
from palabre_workers.stores.sqlite.store import SqliteStore

KINDS = ["sqlite", pytest.param("elasticsearch", marks=pytest.mark.cluster)]


class Prepared:
    """A context that answers each message with the analysis made for it."""

    def __init__(self, analyses):
        self.analyses = {(each.conversation_id, each.message_id): each for each in analyses}

    def update(self, message, reading):
        return self.analyses[message.conversation_id, message.message_id]

    def to_state(self):
        return {}


class Filled:
    """A store, and the ways into it."""

    def __init__(self, store, settings):
        self.store, self.settings, self.analyser = store, settings, ANALYSER
        self.offsets, self.states = itertools.count(100), {}

    def ingest(self, *messages, analyser=None):
        analyser = analyser or self.analyser
        if isinstance(self.store, SqliteStore):
            return self.store.ingest(analyser, [Arrival(message, "") for message in messages])
        self.arrivals = [Arrival(message, "", next(self.offsets)) for message in messages]
        self.states_before = dict(self.states)
        return self.replay(analyser)

    def replay(self, analyser):
        """Run a worker's last batch, as it would again after a crash."""
        histories = self.store.histories(arrival.key for arrival in self.arrivals)
        result = analyse_batch(analyser, self.arrivals, self.states_before, histories)
        assert self.store.write(result.entries) == []
        record_batch(self.store.alert_store, lambda alerts: None, analyser.policy, result.entries)
        self.states.update(result.states)
        self.store.indexes.refresh(self.store.alias)
        return result

    def put(self, analyses):
        context = Prepared(analyses)
        messages = [Message.model_validate(analysis.to_dict()) for analysis in analyses]
        self.ingest(*messages, analyser=dataclasses.replace(self.analyser, open_context=lambda state: context))


@contextmanager
def new_store(kind, folder, create=True):
    """An empty store, which is dropped afterwards."""
    if kind == "sqlite":
        with closing(SqliteStore(folder)) as store:
            yield Filled(store, Settings(data_dir=folder))
        return
    if "PALABRE_TEST_ELASTICSEARCH" not in os.environ:
        pytest.skip("needs the servers: make test-cluster")
    from palabre_workers.cluster.generations import in_service
    from palabre_workers.stores.elasticsearch.store import ElasticsearchStore

    settings = Settings(elasticsearch=os.environ["PALABRE_TEST_ELASTICSEARCH"], namespace=f"test-{uuid.uuid4().hex}")
    with closing(ElasticsearchStore(settings)) as store:
        assert not create or all(store.create().values())
        yield Filled(store, settings)
        store.indexes.client.indices.delete(index=[in_service(store.indexes), f"{store.indexes.alerting}-1"])
