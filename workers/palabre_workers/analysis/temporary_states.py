"""The states of a run that stores nothing. Memory stays flat however many conversations there are."""

import sqlite3
from collections.abc import Iterable, Mapping


class TemporaryStateStore:
    """Past a few megabytes, SQLite moves them to a temporary file that has no name and goes with the process."""

    def __init__(self) -> None:
        self._database = sqlite3.connect("", isolation_level=None)
        self._database.execute("PRAGMA journal_mode = OFF")
        self._database.execute("CREATE TABLE states (id TEXT PRIMARY KEY, state TEXT NOT NULL)")

    def of(self, conversation_ids: Iterable[str]) -> dict[str, str]:
        """The states of those that have been seen."""
        sql = "SELECT state FROM states WHERE id = ?"
        return {name: state for name in set(conversation_ids) for (state,) in self._database.execute(sql, [name])}

    def keep(self, states: Mapping[str, str]) -> None:
        """Replace these."""
        self._database.executemany("REPLACE INTO states VALUES (?, ?)", states.items())

    def close(self) -> None:
        """Forget them all."""
        self._database.close()
