"""Write and remove messages in the embedded database, with all that indexes them, inside the caller's transaction."""

import sqlite3
from collections.abc import Iterable, Sequence

from palabre.query import Searchable
from palabre.query.searchable import epoch_milliseconds
from palabre_schemas import Analysis
from palabre_workers.analysis.records import Entry
from palabre_workers.runtime.clock import now_microseconds
from palabre_workers.stores.sqlite.columns import add_to_columns, remove_from_columns
from palabre_workers.stores.sqlite.query import term_tokens

_UPGRADED_AT_ONCE = 2000


def replace_messages(database: sqlite3.Connection, entries: Sequence[Entry], *, arriving: bool = True) -> None:
    """Store the last entry of each message. An edit keeps its original's row id, and so its place in the conversation.

    Unless `arriving`, their alerts do not appear as new.
    """
    latest = {entry.arrival.key: entry for entry in entries}
    # Taken before the removal, so that a new message cannot get the id of one that is being edited.
    highest = database.execute("SELECT coalesce(max(id), 0) FROM messages").fetchone()[0]
    rows = remove_messages(database, latest)
    added = []
    for key, entry in latest.items():
        if not entry.deleted:
            highest += key not in rows
            added.append(_add(database, rows.get(key, highest), key, entry, now_microseconds() if arriving else 0))
    add_to_columns(database, added)


def remove_messages(database: sqlite3.Connection, keys: Iterable[str]) -> dict[str, int]:
    """Drop messages with their facts and the alerts of their intents, and return the row id that each had."""
    execute = database.execute
    rows = {key: row for key in keys for (row,) in execute("SELECT id FROM messages WHERE key = ?", [key]).fetchall()}
    for row in rows.values():
        execute("DELETE FROM fact_index WHERE rowid IN (SELECT id FROM facts WHERE message = ?)", [row])
        execute("DELETE FROM message_index WHERE rowid = ?", [row])
        execute("DELETE FROM messages WHERE id = ?", [row])
    remove_from_columns(database, rows.values())
    return rows


def fill_columns(database: sqlite3.Connection) -> None:
    """Copy every message into the columns, which a database of version 1 lacks."""
    messages = database.execute("SELECT id, analysis FROM messages ORDER BY id")
    sql = "SELECT id FROM facts WHERE message = ? ORDER BY id"
    while rows := messages.fetchmany(_UPGRADED_AT_ONCE):
        batch = [
            (row, Searchable(Analysis.model_validate_json(text)), [fact for (fact,) in database.execute(sql, [row])])
            for row, text in rows
        ]
        add_to_columns(database, batch)


def _add(
    database: sqlite3.Connection, row: int, key: str, entry: Entry, arrived_at: int
) -> tuple[int, Searchable, list[int]]:
    execute = database.execute
    analysis, searchable = entry.analysis, Searchable(entry.analysis)
    sent_at = epoch_milliseconds(analysis.sent_at) if analysis.sent_at else None
    execute(
        "INSERT INTO messages VALUES (?, ?, ?, ?, ?, ?)",
        [row, key, analysis.conversation_id, analysis.message_id, sent_at, analysis.to_json()],
    )
    execute(
        "INSERT INTO message_index (rowid, words, lemmas, terms) VALUES (?, ?, ?, ?)",
        [row, searchable.words, searchable.lemmas, term_tokens(searchable.terms)],
    )
    fact_rows = []
    for fact in searchable.facts:
        fact_rows.append(execute("INSERT INTO facts VALUES (NULL, ?)", [row]).lastrowid or 0)
        execute("INSERT INTO fact_index (rowid, terms) VALUES (?, ?)", [fact_rows[-1], term_tokens(fact.terms)])
        for amount in fact.amounts:
            execute("INSERT INTO amounts VALUES (?, ?)", [fact_rows[-1], amount])
    for intent in analysis.intents:
        execute("INSERT INTO intents VALUES (?, ?, ?)", [row, intent.name, sent_at])
    for alert in entry.alerts:
        execute(
            "REPLACE INTO alerts VALUES (?, ?, ?, ?, ?)", [alert.id, row, alert.intent, alert.to_json(), arrived_at]
        )
    return row, searchable, fact_rows
