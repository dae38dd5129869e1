"""The inbox keeps what it accepted, in order, and nothing of it once it is stored."""

import sqlite3
from contextlib import closing

import pytest
from live_site import dead_letters, stored, wait_until

from palabre_schemas import Message, UnknownVersionError
from palabre_workers.analysis.records import Arrival, Failure
from palabre_workers.embedded.draining import InboxDrain
from palabre_workers.runtime.errors import UnavailableError
from palabre_workers.sources.live.checkpoint import FeedCheckpoint
from palabre_workers.sources.live.inbox import Inbox
from palabre_workers.sources.live.inbox_erasure import erase_from_inbox, inbox_retention_tasks
from palabre_workers.stores.sqlite.store import SqliteStore


@pytest.fixture
def inbox(tmp_path):
    with closing(Inbox(tmp_path)) as inbox:
        yield inbox


def arrival(number, text="confidentiel", **fields):
    return Arrival(Message(**{"conversation_id": "c", "message_id": str(number), "text": text} | fields), "test")


def on_disk(folder):
    return b"".join(path.read_bytes() for path in folder.glob("inbox*"))


def test_draining_gives_the_facts_of_one_pass_even_if_a_batch_repeats(inbox, tmp_path, chained_analyser):
    arrivals = [arrival(number, "confidentiel " * (1 + number % 7 * 90)) for number in range(150)]
    with closing(SqliteStore(tmp_path / "direct")) as direct, closing(SqliteStore(tmp_path)) as interrupted:
        direct.ingest(chained_analyser, arrivals)
        interrupted.ingest(chained_analyser, arrivals[:20])
    inbox.accept(arrivals)
    assert b"confidentiel" in on_disk(tmp_path)
    with InboxDrain(inbox, lambda: SqliteStore(tmp_path), lambda: chained_analyser).running():
        pass
    assert stored(tmp_path) == stored(tmp_path / "direct")
    assert inbox.backlog() == 0
    assert b"confidentiel" not in on_disk(tmp_path)


def test_messages_wait_while_the_store_is_down(inbox, tmp_path, chained_analyser):
    (tmp_path / "palabre.sqlite3").write_bytes(b"not a database" * 99)
    inbox.accept([arrival(1)])
    drain = InboxDrain(inbox, lambda: SqliteStore(tmp_path), lambda: chained_analyser)
    with drain.running():
        assert "cannot be used" in wait_until(lambda: drain.problem)
        assert inbox.backlog() == 1
        (tmp_path / "palabre.sqlite3").unlink()
        wait_until(lambda: drain.problem is None)
    assert len(stored(tmp_path)) == 1


def test_a_message_that_breaks_the_store_is_set_aside(inbox, tmp_path, chained_analyser):
    class Fragile(SqliteStore):
        def ingest(self, analyser, arrivals, invalid=()):
            if any(each.message.text == "fatal" for each in arrivals):
                raise KeyError("fatal")
            return super().ingest(analyser, arrivals, invalid)

    inbox.accept([arrival(1), arrival(2, "fatal"), arrival(3, "POISON"), Failure("x", "broken", b"{"), arrival(4)])
    with InboxDrain(inbox, lambda: Fragile(tmp_path), lambda: chained_analyser).running():
        pass
    assert [analysis.message_id for analysis in stored(tmp_path)] == ["1", "4"]
    assert len(dead_letters(tmp_path)) == 3


def test_a_late_removal_spares_newer_rows(inbox):
    inbox.accept([arrival(1)])
    ((number, _),) = inbox.oldest(5)
    inbox.remove_up_to(number)
    inbox.accept([arrival(2)])
    inbox.remove_up_to(number)
    assert inbox.backlog() == 1


def test_a_later_or_foreign_file_is_refused(inbox, tmp_path):
    with closing(sqlite3.connect(inbox.path, isolation_level=None)) as database:
        database.execute("""INSERT INTO cursors VALUES ('bluesky', 'f', '{"version": 2}', 0)""")
        with pytest.raises(UnknownVersionError):
            FeedCheckpoint(inbox, "bluesky", "f")
        database.execute("PRAGMA user_version = 2")
        with pytest.raises(UnknownVersionError):
            Inbox(tmp_path)
        database.execute("PRAGMA application_id = 1")
        with pytest.raises(UnavailableError, match="not an inbox"):
            Inbox(tmp_path)


def test_erasure_and_retention_reach_the_inbox(inbox, tmp_path):
    erased, other = arrival(1, author="léa"), arrival(2, "gardé", author="paul")
    inbox.accept([erased, other, Failure("x", "broken", b'{"name": "l\\u00e9a", "body": "confidentiel"')])
    checkpoint = FeedCheckpoint(inbox, "bluesky", "f")
    checkpoint.remember(erased.message)
    checkpoint.remember(other.message)
    assert erase_from_inbox(tmp_path, author="léa") == 2
    assert b"confidentiel" not in on_disk(tmp_path)
    assert [item for _, item in inbox.oldest(5)] == [other]
    (expire,) = inbox_retention_tasks(inbox, 1)
    expire(lambda: False)
    assert (checkpoint.conversation_of("1"), checkpoint.conversation_of("2")) == (None, "c")
    with inbox.writing() as database:
        database.execute("UPDATE posts SET stored_at = stored_at - 2 * 86400000")
    expire(lambda: False)
    assert checkpoint.conversation_of("2") is None
