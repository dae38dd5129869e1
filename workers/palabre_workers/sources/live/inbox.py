"""The inbox: live messages, on disk from the moment that they are accepted until they are stored."""

import sqlite3
import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from palabre_schemas import Message
from palabre_schemas.record import require_version
from palabre_workers.analysis.records import Arrival, Failure
from palabre_workers.runtime.clock import now
from palabre_workers.runtime.errors import UnavailableError

FILE_NAME = "inbox.sqlite3"
INBOX_VERSION = 1
_APPLICATION_ID = 0x504C4249
_WAIT_SECONDS = 10

# AUTOINCREMENT, so that a row's number is never used again: two processes may drain at once.
_TABLES = """
CREATE TABLE queue (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    origin TEXT NOT NULL,
    content BLOB NOT NULL,
    live INTEGER NOT NULL,
    cause TEXT
);
CREATE TABLE last_message (id INTEGER PRIMARY KEY CHECK (id = 1), accepted_at INTEGER NOT NULL);
CREATE TABLE cursors (
    source TEXT NOT NULL,
    filters TEXT NOT NULL,
    position TEXT NOT NULL,
    stored_at INTEGER NOT NULL,
    PRIMARY KEY (source, filters)
);
CREATE TABLE posts (
    source TEXT NOT NULL,
    message_id TEXT NOT NULL,
    conversation_id TEXT NOT NULL,
    author TEXT NOT NULL,
    stored_at INTEGER NOT NULL,
    PRIMARY KEY (source, message_id)
) WITHOUT ROWID;
CREATE INDEX posts_by_conversation ON posts (conversation_id);
CREATE INDEX posts_by_author ON posts (author);
CREATE INDEX posts_by_time ON posts (stored_at)
"""


class Inbox:
    """The inbox file of a data folder. Threads may share one object, and processes the file."""

    def __init__(self, folder: Path) -> None:
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        self.path = folder / FILE_NAME
        self.filled = threading.Event()
        """Set whenever this process adds something."""
        self._lock = threading.Lock()
        with self._explained():
            self._database = sqlite3.connect(self.path, _WAIT_SECONDS, isolation_level=None, check_same_thread=False)
        try:
            self._prepare()
        except BaseException:
            self._database.close()
            raise

    def accept(self, items: Sequence[Arrival | Failure]) -> None:
        """Add all of the items or none, and return once the disk has them."""
        rows = [
            (item.origin, item.payload, item.live, None)
            if isinstance(item, Arrival)
            else (item.origin, item.content, False, item.cause)
            for item in items
        ]
        with self.writing() as database:
            database.executemany("INSERT INTO queue VALUES (NULL, ?, ?, ?, ?)", rows)
            if any(isinstance(item, Arrival) for item in items):
                database.execute("REPLACE INTO last_message VALUES (1, ?)", [now()])
        self.filled.set()

    def oldest(self, limit: int) -> list[tuple[int, Arrival | Failure]]:
        """The first items in order of arrival, each with its number."""
        with self.reading() as database:
            rows = database.execute("SELECT * FROM queue ORDER BY id LIMIT ?", [limit]).fetchall()
        return [(number, item_of(*fields)) for number, *fields in rows]

    def remove_up_to(self, number: int) -> None:
        """Drop the items that are stored."""
        with self.writing() as database:
            if database.execute("SELECT 1 FROM queue WHERE id > ?", [number]).fetchone():
                database.execute("DELETE FROM queue WHERE id <= ?", [number])
            else:
                # With no WHERE, SQLite wipes whole pages, including the stale copies that moved rows can leave.
                database.execute("DELETE FROM queue")

    def backlog(self) -> int:
        """How many items wait."""
        with self.reading() as database:
            return int(database.execute("SELECT count(*) FROM queue").fetchone()[0])

    def last_accepted(self) -> int | None:
        """When the last message came, in milliseconds."""
        with self.reading() as database:
            accepted_at: int | None = database.execute("SELECT max(accepted_at) FROM last_message").fetchone()[0]
        return accepted_at

    @contextmanager
    def reading(self) -> Iterator[sqlite3.Connection]:
        """The connection, for this thread alone."""
        if not self._lock.acquire(timeout=_WAIT_SECONDS):
            raise UnavailableError(f"The inbox {self.path} is busy.")
        try:
            with self._explained():
                yield self._database
        finally:
            self._lock.release()

    @contextmanager
    def writing(self) -> Iterator[sqlite3.Connection]:
        """The connection, inside a transaction that is on the disk when the block ends."""
        with self.reading() as database, database:
            database.execute("BEGIN IMMEDIATE")
            yield database

    def close(self) -> None:
        """Release the file."""
        with self._lock:
            self._database.close()

    def _prepare(self) -> None:
        with self.reading() as database:
            if _is_empty(database):
                database.execute("PRAGMA auto_vacuum = FULL")
            # A write-ahead log would keep the text of removed rows.
            for pragma in ("journal_mode = TRUNCATE", "synchronous = FULL", "fullfsync = ON", "secure_delete = ON"):
                database.execute(f"PRAGMA {pragma}")
        with self.writing() as database:
            if _is_empty(database):
                for statement in _TABLES.split(";"):
                    database.execute(statement)
                database.execute(f"PRAGMA application_id = {_APPLICATION_ID}")
                database.execute(f"PRAGMA user_version = {INBOX_VERSION}")
            if database.execute("PRAGMA application_id").fetchone()[0] != _APPLICATION_ID:
                raise UnavailableError(f"{self.path} is not an inbox of Palabre's.")
            version = database.execute("PRAGMA user_version").fetchone()[0]
            require_version(f"The inbox {self.path}", version, INBOX_VERSION)

    @contextmanager
    def _explained(self) -> Iterator[None]:
        try:
            yield
        except sqlite3.DatabaseError as error:
            raise UnavailableError(f"The inbox {self.path} cannot be used: {error}.") from error


def _is_empty(database: sqlite3.Connection) -> bool:
    return database.execute("SELECT 1 FROM sqlite_master LIMIT 1").fetchone() is None


def item_of(origin: str, content: bytes, live: int, cause: str | None) -> Arrival | Failure:
    """Decode a row of the queue."""
    if cause is not None:
        return Failure(origin, cause, content)
    try:
        return Arrival(Message.model_validate_json(content), origin, live=bool(live))
    except ValueError:
        return Failure(origin, "the inbox's copy is not a message that this release reads", content)
