"""The dead letters of the embedded database."""

import base64
import sqlite3
from collections.abc import Iterable

from palabre_workers.alerts.ledger import now
from palabre_workers.ids import digest
from palabre_workers.records import Failure


def keep_dead_letters(database: sqlite3.Connection, failures: Iterable[Failure]) -> None:
    """Store what was left out, inside the caller's transaction."""
    for failure in failures:
        letter_id = digest("dead letter", failure.origin, base64.b64encode(failure.content).decode())
        row = [letter_id, failure.origin, failure.cause, failure.content, now()]
        database.execute("INSERT OR IGNORE INTO dead_letters VALUES (?, ?, ?, ?, ?)", row)
