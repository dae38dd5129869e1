"""What earlier releases stored opens whole. The fixtures are what they really wrote."""

import json
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest
from filled_stores import new_store

from palabre.query import parse_query
from palabre.query.tree import EVERYTHING
from palabre_schemas import Message
from palabre_workers.analysis.analyser import load_analyser
from palabre_workers.cluster.reindexing import IndexRebuild
from palabre_workers.deployment import open_store
from palabre_workers.embedded.reindexing import reindex_database
from palabre_workers.runtime.errors import UnavailableError
from palabre_workers.stores.overview import overview
from palabre_workers.stores.sqlite import schema
from palabre_workers.stores.sqlite.store import FILE_NAME, SqliteStore

HERE = Path(__file__).parent
TEXTS = ["Bonjour", "J'ai payé 120 €.", "Je n'ai pas reçu mon colis.", "Ma carte est bloquée"]


def texts(store, query):
    return [analysis.text for analysis in store.search(parse_query(query))]


def check_old_features(store):
    assert texts(store, "*") == TEXTS
    assert texts(store, "predicate:recevoir object:colis negated:true subject:@author tense:past") == [TEXTS[2]]
    assert texts(store, "amount:>100 author:lea OR bloquer") == [TEXTS[1], TEXTS[3]]
    assert [alert.message_id for alert in store.alerts(parse_query("conversation:c1"), "not_received")] == ["1"]


def check_new_features(filled):
    store = filled.store
    facets = store.page(EVERYTHING, facets=["author", "fact"]).facets
    assert [(each.value, each.count) for each in facets["author"]] == [("Léa", 2), ("Marc", 1), ("Sam", 1)]
    assert ("recevoir", True, "colis") in [(each.value, each.negated, each.argument) for each in facets["fact"]]
    assert [each.text for each in store.conversation("c1").messages] == [TEXTS[2], TEXTS[1]]
    (alert,) = store.alerts(parse_query("colis"), "not_received")
    assert store.review(alert.id, "wrong").review == store.alert(alert.id).review == "wrong"
    deleted_before = Message(conversation_id="c2", message_id="2", text="Oubliez cela")
    assert filled.ingest(deleted_before).entries == []
    filled.ingest(Message(conversation_id="c2", message_id="1", kind="delete"))
    assert [each.value for each in store.page(EVERYTHING, facets=["author"]).facets["author"]] == ["Léa", "Sam"]


@pytest.fixture
def old_database(tmp_path):
    with closing(sqlite3.connect(tmp_path / FILE_NAME)) as database:
        database.executescript((HERE / "version_1.sql").read_text(encoding="utf-8"))
    return tmp_path


def test_a_database_of_version_1_is_upgraded_when_opened(old_database):
    with new_store("sqlite", old_database) as filled:
        check_old_features(filled.store)
        assert filled.store.alert_page(EVERYTHING, intent="left_waiting").total == 1
        # The stored contexts are the real pipeline's, which the stand-in cannot resume.
        filled.store.database.execute("DELETE FROM conversations")
        check_new_features(filled)


def test_an_interrupted_upgrade_changes_nothing(old_database, monkeypatch):
    def interrupt(database):
        raise KeyboardInterrupt

    with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt):
        patch.setattr(schema, "fill_columns", interrupt)
        SqliteStore(old_database)
    with closing(SqliteStore(old_database)) as store:
        check_old_features(store)


@pytest.mark.cluster
def test_the_first_index_keeps_working_and_setup_adds_the_rest(tmp_path):
    old = json.loads((HERE / "first_index.json").read_text(encoding="utf-8"))
    with new_store("elasticsearch", tmp_path, create=False) as filled:
        store, client = filled.store, filled.store.indexes.client
        for alias, name in ((store.alias, "messages"), (store.indexes.alerting, "alerting")):
            # Several shards, as a template may impose.
            client.indices.create(
                index=f"{alias}-1", aliases={alias: {}}, mappings=old[name], settings={"number_of_shards": 2}
            )
        for each in old["documents"]:
            client.index(index=store.alias, version_type="external", refresh=True, **each)
        with closing(open_store(filled.settings)) as reader:
            check_old_features(reader)
            assert reader.new_alerts(EVERYTHING, reader.new_alerts(EVERYTHING, None).mark).alerts == []
            with pytest.raises(UnavailableError, match="palabre setup"):
                reader.page(EVERYTHING, facets=["fact"])
        # A worker that starts before any setup loses nothing.
        store.check()
        filled.ingest(Message(conversation_id="new", message_id="1", text="ALERTE"))
        assert store.count(EVERYTHING) == 5
        filled.ingest(Message(conversation_id="new", message_id="1", kind="delete"))
        assert not any(store.create().values())
        check_old_features(store)
        check_new_features(filled)


def check_facts_without_confidence(filled, reindex):
    """They are found and counted beside new ones, until a reindex gives them one."""
    store, analyser = filled.store, load_analyser(filled.settings)
    old, new = ["J'ai payé 120 €.", "J'ai perdu ma carte."], "Hier, j'ai perdu ma carte."
    message = Message(conversation_id="new", message_id="1", sent_at="2026-03-14T10:00:00+01:00", text=new)
    filled.ingest(message, analyser=analyser)

    def commonest():
        first = overview(store, EVERYTHING, "Europe/Paris").frequent[0]
        return first.value, first.count, store.count(parse_query(first.query))

    assert (texts(store, "confidence:none"), texts(store, "confidence:>0.5")) == (old, [new])
    assert commonest() == ("perdre", 2, 2)
    list(reindex(analyser))
    assert (texts(store, "confidence:none"), texts(store, "confidence:>0.5")) == ([], [new, *old])
    assert commonest() == ("perdre", 2, 2)


def test_a_database_whose_facts_have_no_confidence(tmp_path):
    with closing(sqlite3.connect(tmp_path / FILE_NAME)) as database:
        database.executescript((HERE / "version_2.sql").read_text(encoding="utf-8"))
    with new_store("sqlite", tmp_path) as filled:
        check_facts_without_confidence(filled, lambda analyser: reindex_database(filled.store, analyser))


@pytest.mark.cluster
def test_an_index_whose_facts_have_no_confidence(tmp_path):
    old = json.loads((HERE / "second_index.json").read_text(encoding="utf-8"))
    with new_store("elasticsearch", tmp_path, create=False) as filled:
        store, client = filled.store, filled.store.indexes.client
        for alias, name in ((store.alias, "messages"), (store.indexes.alerting, "alerting")):
            client.indices.create(index=f"{alias}-1", aliases={alias: {}}, mappings=old[name])
        for each in old["documents"]:
            client.index(index=store.alias, version_type="external", refresh=True, **each)
        store.check()
        check_facts_without_confidence(filled, lambda analyser: IndexRebuild(store.indexes).run(analyser))
