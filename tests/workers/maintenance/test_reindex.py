"""A reindex reads each conversation in its order, loses nothing, and can be stopped at any point."""

import dataclasses
from unittest.mock import patch

import pytest
from deployments import BOTH, Deployment, deployed, reading_with, said, wait_until

from palabre.query import parse_query
from palabre_schemas.index import INDEX_MAPPING
from palabre_workers.cluster.generations import generations, in_service, is_blocked
from palabre_workers.cluster.reindexing import IndexRebuild
from palabre_workers.runtime.errors import UnavailableError

ON_CLUSTER = pytest.mark.parametrize("palabre", BOTH[1:], indirect=True)
NEW_MODEL = reading_with(lambda text: f"neuf {text.replace('urgent', 'ALERTE').replace('fragile', 'POISON')}")
# Neither the ids nor the times give the order, and one conversation is longer than a batch.
LONG = [said("long", 1000 - n, f"mot{n}", sent_at=1_700_000_000 - n % 7, role="agent") for n in range(150)]


@pytest.fixture(scope="module", params=BOTH)
def palabre(request, tmp_path_factory):
    with deployed(request.param, tmp_path_factory.mktemp("reindex"), worker=False) as deployment:
        if deployment.on_cluster:
            # Each shard numbers its own writes.
            with deployment.indexes() as indexes:
                first, shape = f"{indexes.messages}-1", {"number_of_shards": 2, "number_of_replicas": 0}
                indexes.client.indices.delete(index=first)
                indexes.client.indices.create(
                    index=first, aliases={indexes.messages: {}}, mappings=INDEX_MAPPING, settings=shape
                )
            deployment.start_worker()
        yield deployment


def documents(palabre):
    with palabre.indexes() as indexes:
        indexes.refresh(indexes.messages)
        hits = indexes.hits(indexes.messages, {"match_all": {}}, size=1000, version=True)
    return {hit["_id"]: (hit["_version"], hit["_source"]["deleted"], hit["_source"]["revisions"]) for hit in hits}


def test_it_gives_what_the_new_model_would_have(palabre, tmp_path, receiver):
    first, last = said("c", "b", "avant"), said("c", "a", "urgent")
    chat = [first, said("c", "gone", "parti"), *LONG, last, said("d", 1, "ALERTE")]
    palabre.ingest(*chat, first | {"kind": "edit", "text": "après"}, said("c", "gone", "", kind="delete"))
    with palabre.store() as store:
        (alert,) = store.alerts(parse_query("*"))
        store.review(alert.id, "acknowledged")
    before = documents(palabre) if palabre.on_cluster else None

    assert (
        "Analysed 153 messages again, of which 153 changed."
        in palabre.but(NEW_MODEL, **receiver.settings)("reindex")[0]
    )

    fresh = Deployment(tmp_path, NEW_MODEL)
    fresh.ingest(first | {"kind": "edit", "text": "après"}, *chat[2:])
    assert {key: each.to_dict() for key, each in palabre.analyses().items()} == {
        key: each.to_dict() for key, each in fresh.analyses().items()
    }
    assert len(palabre.analyses("predicate:neuf")) == 153
    assert len(palabre.json("alerts")) == 2
    assert (receiver.accepted, palabre.json("outbox")) == ([], [])
    with palabre.store() as store:
        assert store.alert(alert.id).review == "acknowledged"
    if before:
        assert documents(palabre) == before
        with palabre.indexes() as indexes:
            assert len(indexes.client.search_shards(index=indexes.messages)["shards"]) == 2
        assert palabre.records(f"{palabre.settings.namespace}-alerts") == []
    # Revisions and tombstones hold.
    palabre.ingest(*chat[:2])
    assert {key[1]: each.text for key, each in palabre.analyses("conversation:c").items()} == {
        "a": "urgent",
        "b": "après",
    }


def test_a_message_that_fails_keeps_its_analysis(palabre):
    palabre.ingest(said("weak", 1, "fragile"), said("weak", 2, "solide"))
    assert "conversation weak, message 1: the analysis failed" in palabre.but(NEW_MODEL)("reindex", status=1)[1]
    assert [each.facts[0].predicate for each in palabre.analyses("conversation:weak").values()] == ["fragile", "neuf"]
    palabre.ingest(said("weak", 1, "", kind="delete"))


def test_what_is_written_meanwhile_is_kept(palabre):
    palabre.ingest(*(said("busy", n, "ancien") for n in range(3)))
    changes = [said("busy", 0, "modifié", kind="edit"), said("busy", 1, "", kind="delete"), said("busy", 3, "nouveau")]

    def load(settings):
        analyser = NEW_MODEL(settings)

        def read(texts):
            if "ancien" in texts:
                palabre.ingest(*changes)
            return analyser.read(texts)

        return dataclasses.replace(analyser, read=read)

    palabre.but(load)("reindex")
    found = palabre.analyses("conversation:busy")
    assert {key[1]: each.facts[0].predicate for key, each in found.items()} == {
        "0": "modifié",
        "2": "neuf",
        "3": "nouveau",
    }


@ON_CLUSTER
def test_writes_around_the_swap_are_kept(palabre):
    swap, copy = IndexRebuild._swap, IndexRebuild._copy_changes

    def late_swap(rebuild, copied):
        palabre.ingest(said("swap", 1, "juste avant"))
        return swap(rebuild, copied)

    def copy_while_blocked(rebuild, copied, alias):
        if alias.endswith("filling") and is_blocked(rebuild._indexes, rebuild.old):
            palabre.ingest(said("swap", 2, "pendant"), wait=False)
            wait_until(lambda: "takes no writes" in palabre.log(), palabre.log)
        return copy(rebuild, copied, alias)

    with (
        patch.object(IndexRebuild, "_swap", late_swap),
        patch.object(IndexRebuild, "_copy_changes", copy_while_blocked),
    ):
        palabre("reindex")
    palabre.settle()
    assert len(palabre.analyses("conversation:swap")) == 2
    with palabre.indexes() as indexes:
        assert list(generations(indexes).values()) == [True]


@ON_CLUSTER
@pytest.mark.parametrize("killed", [False, True])
def test_an_interrupted_run_leaves_the_old_index(palabre, killed):
    palabre.ingest(said("kept", 1, "bonjour"))
    before = palabre.analyses()
    give_up = (lambda *_: None) if killed else IndexRebuild._give_up
    with (
        palabre.indexes() as indexes,
        patch.object(IndexRebuild, "_give_up", give_up),
        patch.object(type(indexes.client.indices), "update_aliases", side_effect=KeyboardInterrupt),
    ):
        serving = in_service(indexes)
        palabre.but(reading_with(lambda text: f"autre {text}"))("reindex", status=130)
        assert (in_service(indexes), palabre.analyses()) == (serving, before)
        if killed:
            assert "takes no writes" in palabre("doctor", status=3)[0]
            assert "Let workers write" in palabre("setup")[0]
            assert len(generations(indexes)) == 2
            palabre("erase", "--author", "nobody")
        assert generations(indexes) == {serving: True}
        assert not is_blocked(indexes, serving)


@ON_CLUSTER
def test_of_two_runs_the_later_one_wins(palabre):
    palabre.ingest(said("kept", 1, "bonjour"))
    with palabre.indexes() as indexes:
        earlier = IndexRebuild(indexes).run(NEW_MODEL(palabre.settings))
        next(earlier)
        palabre("reindex")
        with pytest.raises(UnavailableError, match="Another reindex"):
            list(earlier)
        assert list(generations(indexes).values()) == [True]
    assert palabre.analyses("predicate:neuf") == {}
