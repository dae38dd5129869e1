"""What keeps a small batch quick: no upkeep on its path, and no wait that it can overlap."""

import asyncio
import gc
import threading
import weakref
from contextlib import closing
from dataclasses import replace
from types import SimpleNamespace

import pytest

from palabre_schemas import Message
from palabre_workers.analysis.analyser import load_analyser
from palabre_workers.analysis.batch import analyse_batch
from palabre_workers.analysis.records import Arrival
from palabre_workers.cluster.stream import garbage, stages, warm_up
from palabre_workers.cluster.stream.processor import Processor
from palabre_workers.runtime.settings import Settings
from palabre_workers.stores.elasticsearch.store import ElasticsearchStore


class Cycle:
    def __init__(self):
        self.itself = self


@pytest.mark.parametrize(("survived", "steps", "later"), [(None, 1, 0), (0, 11, 0), (1, 1, 601)])
def test_garbage_of_every_age_is_collected(monkeypatch, request, survived, steps, later):
    gc.disable()
    request.addfinalizer(gc.enable)
    monkeypatch.setattr(garbage, "time", SimpleNamespace(monotonic=lambda: 0))
    collector, cycle = garbage.GarbageCollector(), Cycle()
    if survived is not None:
        gc.collect(survived)
    reference = weakref.ref(cycle)
    del cycle
    garbage.time.monotonic = lambda: later
    for _ in range(steps):
        collector.step()
    assert reference() is None


def test_every_message_of_the_warm_up_goes_through_the_pipeline(monkeypatch):
    results = []
    monkeypatch.setattr(warm_up, "analyse_batch", lambda *arguments: results.append(analyse_batch(*arguments)))
    warm_up.warm_up_analyser(load_analyser(Settings()))
    assert {entry.analysis.status for entry in results[0].outcomes} == {"ok"}


def test_a_slow_refresh_holds_up_no_batch_and_is_not_doubled(monkeypatch):
    monkeypatch.setattr(stages, "_LEAST_SECONDS_BETWEEN_REFRESHES", -1)
    answer, answered = threading.Event(), []
    processor = SimpleNamespace(
        batch_size=1,
        send_dead_letters=lambda _: None,
        process=lambda *_: {},
        refresh=lambda: answered.append(answer.wait(30)),
    )
    contexts = SimpleNamespace(read=dict, write=lambda _: asyncio.sleep(0), due_partition=lambda _: None)
    stage = stages.AnalysingStage(None, processor, contexts, split=False)

    async def three_batches():
        for _ in range(3):
            await stage.handle([], asyncio.to_thread)
            await stage.housekeep([], [], True, asyncio.to_thread)
        answer.set()

    asyncio.run(three_batches())
    assert answered == [True]


@pytest.mark.cluster
def test_a_message_is_read_during_its_look_up_and_a_duplicate_still_changes_nothing(cluster, monkeypatch):
    reading, overlapped, histories = threading.Event(), [], ElasticsearchStore.histories

    def read(texts):
        reading.set()
        return cluster.analyser.read(texts)

    def once_reading(store, keys):
        overlapped.append(reading.wait(30))
        return histories(store, keys)

    def arrival(message_id, offset):
        return Arrival(Message(conversation_id="c", message_id=message_id, text="ALERTE"), "", offset)

    cluster.set_up()
    monkeypatch.setattr(ElasticsearchStore, "histories", once_reading)
    reloader = SimpleNamespace(current=replace(cluster.analyser, read=read))
    with closing(Processor(cluster.settings, reloader)) as processor:
        states = processor.process([arrival("1", 0)], {}, None)
        states = processor.process([arrival("1", 1), arrival("2", 2)], states, None)
    assert overlapped == [True, True]
    assert states == analyse_batch(cluster.analyser, [arrival("1", 0), arrival("2", 2)], {}, {}).states
    assert sorted(alert["message_id"] for alert in cluster.records(cluster.topics.alerts)) == ["1", "2"]
