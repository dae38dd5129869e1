"""What only the embedded store has: its file, its transaction, and writers that share it."""

import dataclasses
import random
import sqlite3
from contextlib import closing, suppress

import pytest

from palabre.query import QueryError, matches, parse_query
from palabre.query.highlighting import explain_hit
from palabre_schemas import Message, UnknownVersionError
from palabre_workers.analysis.records import Arrival
from palabre_workers.runtime.errors import UnavailableError
from palabre_workers.runtime.settings import Settings
from palabre_workers.search import hints, prepare_query
from palabre_workers.stores.sqlite.store import FILE_NAME, SqliteStore


def arrivals(*texts):
    return [Arrival(Message(conversation_id="c", message_id=text, text=text), "") for text in texts]


def contents(store):
    return list(store.search(parse_query("*")))


def execute(folder, statement):
    with closing(sqlite3.connect(folder / FILE_NAME, isolation_level=None)) as database:
        database.execute(statement)


@pytest.fixture
def store(tmp_path):
    with closing(SqliteStore(tmp_path)) as opened:
        yield opened


@pytest.fixture
def undisturbed(tmp_path, chained_analyser):
    with closing(SqliteStore(tmp_path / "undisturbed")) as reference:
        reference.ingest(chained_analyser, arrivals("un", "deux ALERTE"))
        return contents(reference)


def test_a_failed_write_keeps_nothing_of_its_batch(store, tmp_path, chained_analyser, undisturbed):
    execute(tmp_path, "CREATE TRIGGER broken BEFORE INSERT ON conversations BEGIN SELECT raise(FAIL, 'full'); END")
    with pytest.raises(UnavailableError, match="full"):
        store.ingest(chained_analyser, arrivals("un", "deux ALERTE"))
    assert (contents(store), list(store.alerts(parse_query("*")))) == ([], [])
    execute(tmp_path, "DROP TRIGGER broken")
    store.ingest(chained_analyser, arrivals("un", "deux ALERTE"))
    assert contents(store) == undisturbed


def test_a_writer_that_was_overtaken_starts_from_the_new_context(store, tmp_path, chained_analyser, undisturbed):
    def read_while_another_writes(texts):
        with closing(SqliteStore(tmp_path)) as other:
            other.ingest(chained_analyser, arrivals("un"))
        return chained_analyser.read(texts)

    store.ingest(dataclasses.replace(chained_analyser, read=read_while_another_writes), arrivals("deux ALERTE"))
    assert contents(store) == undisturbed


def test_a_later_version_is_refused(store, tmp_path):
    execute(tmp_path, "PRAGMA user_version = 99")
    with pytest.raises(UnknownVersionError, match="version 99"):
        SqliteStore(tmp_path)


def test_another_programs_database_is_refused(tmp_path):
    execute(tmp_path, "CREATE TABLE invoices (id)")
    with pytest.raises(UnavailableError, match="not a database of Palabre's"):
        SqliteStore(tmp_path)


def test_a_damaged_file_is_refused(tmp_path):
    (tmp_path / FILE_NAME).write_text("not a database" * 100)
    with pytest.raises(UnavailableError, match="not a database"):
        SqliteStore(tmp_path)


def test_any_typed_text_is_searched_for_or_refused(store, tmp_path, chained_analyser):
    store.ingest(chained_analyser, arrivals("perdre patience", "a\0b é"))
    fields = ["", "", "=", "predicate:", "object:", "object:=", "author:", "intent:", "before:", "NOT ", "OR "]
    values = [
        '"? ?"',
        '"?"',
        '""',
        "perdre",
        "égarer",
        "é\ud83d",
        "a\0b",
        "\u0301",
        "=",
        "*",
        "0001-01-01",
        "9999-12-31",
    ]
    values += ['"a  b"', "«mettre fin»", "(a OR =b)", "999999w", "_", "½", "İ"]
    pick, settings, searched = random.Random(3), Settings(data_dir=tmp_path), 0
    for _ in range(600):
        text = " ".join(pick.choice(fields) + pick.choice(values) for _ in range(pick.randint(1, 2)))
        with suppress(QueryError):
            query = prepare_query(text, settings).query
            found = [each for each in contents(store) if matches(query, each) is not None]
            assert [explain_hit(query, hit).analysis for hit in store.page(query).hits] == found, text
            assert all(hint.corrected for hint in hints(store, text, settings))
            searched += 1
    assert searched > 150
