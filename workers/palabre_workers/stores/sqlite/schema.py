"""Open the embedded database, creating its tables on first use."""

import sqlite3
import time
from pathlib import Path

from palabre_schemas.record import require_version
from palabre_workers.runtime.errors import UnavailableError
from palabre_workers.stores.sqlite.messages import fill_columns

DATABASE_VERSION = 2
_APPLICATION_ID = int.from_bytes(b"PLBR")
_WAIT_SECONDS = 60

# The `ascii` tokenizer splits on spaces and leaves all else alone, as the words come folded already.
_TABLES = """
CREATE TABLE conversations (id TEXT PRIMARY KEY, state TEXT NOT NULL);
CREATE TABLE revisions (key TEXT PRIMARY KEY, digests TEXT NOT NULL) WITHOUT ROWID;
CREATE TABLE messages (
    id INTEGER PRIMARY KEY,
    key TEXT NOT NULL UNIQUE,
    conversation_id TEXT NOT NULL,
    message_id TEXT NOT NULL,
    sent_at INTEGER,
    analysis TEXT NOT NULL
);
CREATE INDEX messages_newest_first ON messages (sent_at DESC, conversation_id, message_id);
CREATE VIRTUAL TABLE message_index USING fts5 (words, lemmas, terms, tokenize = 'ascii', columnsize = 0);
CREATE TABLE facts (id INTEGER PRIMARY KEY, message INTEGER NOT NULL REFERENCES messages ON DELETE CASCADE);
CREATE INDEX facts_by_message ON facts (message);
CREATE VIRTUAL TABLE fact_index USING fts5 (terms, tokenize = 'ascii', columnsize = 0);
CREATE TABLE amounts (fact INTEGER NOT NULL REFERENCES facts ON DELETE CASCADE, amount REAL NOT NULL);
CREATE INDEX amounts_by_fact ON amounts (fact);
CREATE TABLE alerts (
    id TEXT NOT NULL UNIQUE,
    message INTEGER NOT NULL REFERENCES messages ON DELETE CASCADE,
    intent TEXT NOT NULL,
    alert TEXT NOT NULL
);
CREATE INDEX alerts_by_message ON alerts (message);
CREATE TABLE intents (
    message INTEGER NOT NULL REFERENCES messages ON DELETE CASCADE,
    name TEXT NOT NULL,
    sent_at INTEGER
);
CREATE INDEX intents_by_message ON intents (message);
CREATE INDEX intents_by_time ON intents (name, sent_at);
CREATE TABLE timed_alerts (
    id TEXT PRIMARY KEY,
    key TEXT NOT NULL,
    rule TEXT NOT NULL,
    intent TEXT,
    raised_at INTEGER NOT NULL,
    alert TEXT NOT NULL
);
CREATE INDEX timed_alerts_by_message ON timed_alerts (key);
CREATE INDEX timed_alerts_by_time ON timed_alerts (rule, raised_at);
CREATE TABLE waits (
    id TEXT PRIMARY KEY,
    key TEXT NOT NULL,
    live INTEGER NOT NULL,
    due_at INTEGER NOT NULL,
    stored_at INTEGER NOT NULL,
    alert TEXT NOT NULL
);
CREATE INDEX waits_by_message ON waits (key);
CREATE INDEX waits_by_time ON waits (live, due_at);
CREATE TABLE last_batch (id INTEGER PRIMARY KEY, stored_at INTEGER NOT NULL, newest INTEGER);
CREATE TABLE outbox (
    id TEXT NOT NULL UNIQUE,
    destination TEXT NOT NULL,
    alert TEXT,
    attempts INTEGER NOT NULL DEFAULT 0,
    error TEXT,
    due_at INTEGER NOT NULL DEFAULT 0,
    leased_until INTEGER NOT NULL DEFAULT 0
);
CREATE INDEX outbox_waiting ON outbox (destination, attempts) WHERE alert IS NOT NULL
"""

_VERSION_2 = """
CREATE TABLE dead_letters (
    id TEXT PRIMARY KEY,
    origin TEXT NOT NULL,
    cause TEXT NOT NULL,
    content BLOB NOT NULL,
    stored_at INTEGER NOT NULL
);
ALTER TABLE conversations ADD COLUMN stored_at INTEGER NOT NULL DEFAULT 0;
UPDATE conversations SET stored_at = 1000 * strftime('%s', 'now');
CREATE TABLE columns (name TEXT NOT NULL, block INTEGER NOT NULL, data BLOB NOT NULL, PRIMARY KEY (name, block));
CREATE TABLE labels (
    id INTEGER PRIMARY KEY,
    facet TEXT NOT NULL,
    label TEXT NOT NULL,
    uses INTEGER NOT NULL,
    UNIQUE (facet, label)
);
CREATE TABLE undated (key TEXT PRIMARY KEY, seen_at INTEGER NOT NULL) WITHOUT ROWID;
CREATE TABLE reviews (id TEXT PRIMARY KEY, key TEXT NOT NULL, state TEXT NOT NULL, stored_at INTEGER NOT NULL);
CREATE INDEX reviews_by_message ON reviews (key);
ALTER TABLE alerts ADD COLUMN arrived_at INTEGER NOT NULL DEFAULT 0;
ALTER TABLE timed_alerts ADD COLUMN arrived_at INTEGER NOT NULL DEFAULT 0;
DROP INDEX alerts_by_message;
CREATE INDEX alerts_by_message ON alerts (message, intent, id);
CREATE INDEX alerts_by_arrival ON alerts (arrived_at);
CREATE INDEX timed_alerts_by_arrival ON timed_alerts (arrived_at);
CREATE VIEW reviewed_alerts AS
    SELECT id, message, intent AS rule, intent, arrived_at, alert, coalesce(state, 'open') AS state
    FROM alerts LEFT JOIN reviews USING (id)
    UNION ALL
    SELECT timed_alerts.id, messages.id, rule, intent, arrived_at, alert, coalesce(state, 'open')
    FROM timed_alerts JOIN messages USING (key) LEFT JOIN reviews ON reviews.id = timed_alerts.id
"""


def connect(path: Path) -> sqlite3.Connection:
    """A connection in autocommit mode to a database of the known version."""
    connection = sqlite3.connect(path, timeout=_WAIT_SECONDS, isolation_level=None)
    try:
        connection.execute("PRAGMA foreign_keys = ON")
        # What a deletion frees is overwritten, so that the text does not linger in the file.
        connection.execute("PRAGMA secure_delete = ON")
        if _is_empty(connection):
            _create(connection)
        if connection.execute("PRAGMA application_id").fetchone()[0] != _APPLICATION_ID:
            raise UnavailableError(f"{path} is not a database of Palabre's.")
        if _version(connection) == 1:
            _upgrade(connection)
        require_version(f"The database {path}", _version(connection), DATABASE_VERSION)
    except BaseException:
        connection.close()
        raise
    return connection


def _is_empty(connection: sqlite3.Connection) -> bool:
    return connection.execute("SELECT 1 FROM sqlite_master LIMIT 1").fetchone() is None


def _create(connection: sqlite3.Connection) -> None:
    _use_write_ahead_log(connection)
    with connection:
        connection.execute("BEGIN IMMEDIATE")
        # Another process may have been first.
        if _is_empty(connection):
            for statement in _TABLES.split(";"):
                connection.execute(statement)
            connection.execute(f"PRAGMA application_id = {_APPLICATION_ID}")
            connection.execute("PRAGMA user_version = 1")


def _version(connection: sqlite3.Connection) -> int:
    return int(connection.execute("PRAGMA user_version").fetchone()[0])


def _upgrade(connection: sqlite3.Connection) -> None:
    with connection:
        connection.execute("BEGIN IMMEDIATE")
        if _version(connection) == 1:
            for statement in _VERSION_2.split(";"):
                connection.execute(statement)
            fill_columns(connection)
            connection.execute("PRAGMA user_version = 2")


def _use_write_ahead_log(connection: sqlite3.Connection) -> None:
    """Let searches run during an ingestion. This one statement does not wait for a lock by itself."""
    deadline = time.monotonic() + _WAIT_SECONDS
    while True:
        try:
            connection.execute("PRAGMA journal_mode = WAL")
            return
        except sqlite3.OperationalError as error:
            if error.sqlite_errorcode != sqlite3.SQLITE_BUSY or time.monotonic() > deadline:
                raise
            time.sleep(0.05)
