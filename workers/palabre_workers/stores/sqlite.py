"""The embedded store: contexts, analyses and alerts in one SQLite file."""

import heapq
import json
import sqlite3
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from itertools import islice
from pathlib import Path
from typing import Any

from palabre.query import Query, Searchable
from palabre.query.searchable import epoch_milliseconds
from palabre_schemas import Alert, Analysis
from palabre_workers.alerts.ledger import Watermark, newest_first, now
from palabre_workers.alerts.recording import raise_overdue, record_batch
from palabre_workers.analyser import Analyser
from palabre_workers.batch import BatchResult, analyse_batch
from palabre_workers.errors import PalabreError, UnavailableError
from palabre_workers.records import Arrival, Entry, Failure, History, Revision
from palabre_workers.stores.sqlite_alerting import SqliteLedger, SqliteOutbox
from palabre_workers.stores.sqlite_dead_letters import keep_dead_letters
from palabre_workers.stores.sqlite_query import compile_condition, term_tokens
from palabre_workers.stores.sqlite_schema import connect

FILE_NAME = "palabre.sqlite3"
_NEWEST_FIRST = "sent_at DESC, conversation_id, message_id"


class SqliteStore:
    """The database in a data folder. Several processes may read and write it at once."""

    def __init__(self, folder: Path, *, create: bool = True, destinations: Sequence[str] = ()) -> None:
        """Alerts of live messages are queued for `destinations`."""
        self._destinations = destinations
        self.alerts_raised = 0
        self.path = folder / FILE_NAME
        if create:
            # The folder holds what customers wrote.
            folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        elif not self.path.exists():
            raise PalabreError(f"Nothing has been ingested into {folder} yet. Run: palabre ingest FILE")
        with self.explained():
            self.database = connect(self.path)
        self._ledger = SqliteLedger(self.database)
        self.outbox = SqliteOutbox(self.database)

    def ingest(self, analyser: Analyser, arrivals: Sequence[Arrival], invalid: Sequence[Failure] = ()) -> BatchResult:
        """Analyse a batch, and store its contexts, analyses, alerts and dead letters in one transaction."""
        conversation_ids = {arrival.message.conversation_id for arrival in arrivals}
        with self.explained():
            while True:
                # The slow part runs with no lock held, and again if another process moved one of these conversations.
                states = self._states(conversation_ids)
                result = analyse_batch(analyser, arrivals, states, self._histories(arrivals))
                with self.database:
                    self.database.execute("BEGIN IMMEDIATE")
                    if self._states(conversation_ids) == states:
                        self._write(result.entries, result.states)
                        keep_dead_letters(self.database, [*invalid, *result.failures])
                        self.alerts_raised += record_batch(self._ledger, self._queue, analyser.policy, result.entries)
                        return result

    def raise_overdue(self, lateness_seconds: int, *, import_ended: bool = False) -> None:
        """Raise the alerts of the waits that are over. The end of an import settles the waits of its history."""
        with self.explained():
            if import_ended:
                watermark = Watermark(now(), 0, self._ledger.newest_message())
            else:
                watermark = self._ledger.watermark(1000 * lateness_seconds)
            # Most calls find nothing, and should take no lock.
            if self._ledger.due_waits(watermark):
                with self.database:
                    self.database.execute("BEGIN IMMEDIATE")
                    self.alerts_raised += raise_overdue(self._ledger, self._queue, watermark)

    def search(self, query: Query, limit: int | None = None) -> Iterator[Analysis]:
        """The messages that match, newest first."""
        condition, parameters = compile_condition(query)
        sql = f"SELECT analysis FROM messages WHERE {condition} ORDER BY {_NEWEST_FIRST} LIMIT ?"
        return map(Analysis.model_validate_json, self._column(sql, [*parameters, -1 if limit is None else limit]))

    def count(self, query: Query) -> int:
        """How many messages match."""
        condition, parameters = compile_condition(query)
        return sum(self._column(f"SELECT count(*) FROM messages WHERE {condition}", parameters))

    def alerts(self, query: Query, intent: str | None = None, limit: int | None = None) -> Iterator[Alert]:
        """The alerts of the messages that match, newest first."""
        condition, parameters = compile_condition(query)
        sql = f"""
            SELECT alert FROM (SELECT * FROM messages WHERE {condition}) AS found JOIN alerts ON message = found.id
            WHERE intent = coalesce(?, intent) ORDER BY {_NEWEST_FIRST}, alerts.rowid LIMIT ?"""
        timed_sql = f"""
            SELECT alert FROM (SELECT * FROM messages WHERE {condition}) AS found JOIN timed_alerts USING (key)
            WHERE coalesce(?, rule) IN (rule, intent) ORDER BY {_NEWEST_FIRST}, timed_alerts.id LIMIT ?"""
        values = [*parameters, intent, -1 if limit is None else limit]
        both = (map(Alert.model_validate_json, self._column(each, values)) for each in (sql, timed_sql))
        return islice(heapq.merge(*both, key=newest_first), limit)

    def close(self) -> None:
        """Release the file."""
        self.database.close()

    @contextmanager
    def explained(self) -> Iterator[None]:
        """Turn the errors of SQLite into one clear line."""
        try:
            yield
        except sqlite3.DatabaseError as error:
            raise UnavailableError(f"The database {self.path} cannot be used: {error}.") from error

    def _queue(self, alerts: Sequence[Alert]) -> None:
        self.outbox.add(alerts, self._destinations)

    def _column(self, sql: str, parameters: Sequence[object]) -> Iterator[Any]:
        with self.explained():
            for (value,) in self.database.execute(sql, parameters):
                yield value

    def _states(self, conversation_ids: Iterable[str]) -> dict[str, str]:
        sql = "SELECT state FROM conversations WHERE id = ?"
        return {name: state for name in conversation_ids for state in self._column(sql, [name])}

    def _histories(self, arrivals: Sequence[Arrival]) -> dict[str, History]:
        sql = "SELECT digests, analysis FROM revisions LEFT JOIN messages USING (key) WHERE key = ?"
        return {
            key: History.of([Revision(digest, None) for digest in digests.split()], json.loads(analysis or "{}"))
            for key in {arrival.key for arrival in arrivals}
            for digests, analysis in self.database.execute(sql, [key])
        }

    def _write(self, entries: list[Entry], states: Mapping[str, str]) -> None:
        for entry in entries:
            key = entry.arrival.key
            digests = " ".join(revision.digest for revision in entry.revisions)
            self.database.execute("REPLACE INTO revisions VALUES (?, ?)", [key, digests])
            self.remove(key)
            if not entry.deleted:
                self._add(key, entry)
        if entries:
            times = [epoch_milliseconds(entry.analysis.sent_at) for entry in entries if entry.analysis.sent_at]
            self._ledger.note_batch(max(times, default=None))
        changed = {entry.analysis.conversation_id for entry in entries}
        rows = [(name, states[name], now()) for name in changed]
        self.database.executemany("REPLACE INTO conversations VALUES (?, ?, ?)", rows)

    def remove(self, key: str) -> None:
        """Drop a message with all that hangs on it, inside the caller's transaction."""
        execute = self.database.execute
        for row in list(self._column("SELECT id FROM messages WHERE key = ?", [key])):
            execute("DELETE FROM fact_index WHERE rowid IN (SELECT id FROM facts WHERE message = ?)", [row])
            execute("DELETE FROM message_index WHERE rowid = ?", [row])
            execute("DELETE FROM messages WHERE id = ?", [row])

    def _add(self, key: str, entry: Entry) -> None:
        execute = self.database.execute
        analysis, searchable = entry.analysis, Searchable(entry.analysis)
        sent_at = epoch_milliseconds(analysis.sent_at) if analysis.sent_at else None
        row = execute(
            "INSERT INTO messages VALUES (NULL, ?, ?, ?, ?, ?)",
            [key, analysis.conversation_id, analysis.message_id, sent_at, analysis.to_json()],
        ).lastrowid
        execute(
            "INSERT INTO message_index (rowid, words, lemmas, terms) VALUES (?, ?, ?, ?)",
            [row, searchable.words, searchable.lemmas, term_tokens(searchable.terms)],
        )
        for fact in searchable.facts:
            fact_row = execute("INSERT INTO facts VALUES (NULL, ?)", [row]).lastrowid
            execute("INSERT INTO fact_index (rowid, terms) VALUES (?, ?)", [fact_row, term_tokens(fact.terms)])
            for amount in fact.amounts:
                execute("INSERT INTO amounts VALUES (?, ?)", [fact_row, amount])
        for intent in analysis.intents:
            execute("INSERT INTO intents VALUES (?, ?, ?)", [row, intent.name, sent_at])
        for alert in entry.alerts:
            execute("REPLACE INTO alerts VALUES (?, ?, ?, ?)", [alert.id, row, alert.intent, alert.to_json()])
