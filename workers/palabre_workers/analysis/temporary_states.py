"""Conversation states for a run that stores nothing. Memory stays flat however many conversations there are."""

import sqlite3
from collections.abc import Iterable, Mapping


class TemporaryStateStore:
    """A temporary SQLite database. Past a few megabytes it spills to a file that is deleted with the process."""

    def __init__(self) -> None:
        self._database = sqlite3.connect("", isolation_level=None)
        self._database.execute("PRAGMA journal_mode = OFF")
        self._database.execute("CREATE TABLE states (id TEXT PRIMARY KEY, state TEXT NOT NULL)")

    def of(self, conversation_ids: Iterable[str]) -> dict[str, str]:
        """The states of those of these conversations that have one."""
        sql = "SELECT state FROM states WHERE id = ?"
        return {name: state for name in set(conversation_ids) for (state,) in self._database.execute(sql, [name])}

    def keep(self, states: Mapping[str, str]) -> None:
        """Store these states, in place of any earlier ones."""
        self._database.executemany("REPLACE INTO states VALUES (?, ?)", states.items())

    def close(self) -> None:
        """Drop the temporary database."""
        self._database.close()
