"""The dead letters of the embedded database."""

import sqlite3
from collections.abc import Iterable, Iterator, Sequence

from palabre_workers.analysis.records import DeadLetter, Failure
from palabre_workers.runtime.clock import now
from palabre_workers.runtime.ids import dead_letter_id


def keep_dead_letters(database: sqlite3.Connection, failures: Iterable[Failure]) -> None:
    """Store failures as dead letters, inside the caller's transaction."""
    for failure in failures:
        letter_id = dead_letter_id(failure.origin, failure.content)
        row = [letter_id, failure.origin, failure.cause, failure.content, now()]
        database.execute("INSERT OR IGNORE INTO dead_letters VALUES (?, ?, ?, ?, ?)", row)


def waiting_dead_letters(database: sqlite3.Connection) -> Iterator[DeadLetter]:
    """Oldest first. Each is read when it is asked for, so the caller may write in between."""
    for (row,) in database.execute("SELECT rowid FROM dead_letters WHERE cause != '' ORDER BY rowid").fetchall():
        sql = "SELECT id, origin, cause, content, stored_at FROM dead_letters WHERE rowid = ? AND cause != ''"
        yield from (DeadLetter(*fields) for fields in database.execute(sql, [row]).fetchall())


def count_dead_letters(database: sqlite3.Connection) -> int:
    """How many dead letters wait."""
    return int(database.execute("SELECT count(*) FROM dead_letters WHERE cause != ''").fetchone()[0])


def acknowledge_dead_letters(database: sqlite3.Connection, ids: Sequence[str]) -> None:
    """Blank these letters. Their ids stay, so that the same input does not bring them back."""
    sql = "UPDATE dead_letters SET origin = '', cause = '', content = x'' WHERE id = ?"
    database.executemany(sql, [(each,) for each in ids])
