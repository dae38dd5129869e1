"""The embedded store: contexts, analyses and alerts in one SQLite file."""

import json
import sqlite3
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import Any, Self

from palabre.query import Query
from palabre.query.searchable import epoch_milliseconds
from palabre.query.tree import Term
from palabre_schemas import Alert, Analysis
from palabre_workers.alerts.recording import raise_overdue, record_batch
from palabre_workers.alerts.routing import queue_alerts
from palabre_workers.alerts.storage import Watermark, key_of
from palabre_workers.analysis.analyser import Analyser
from palabre_workers.analysis.batch import Analyse, BatchResult, analyse_batch
from palabre_workers.analysis.records import Arrival, Entry, Failure, History, Revision
from palabre_workers.runtime.clock import now
from palabre_workers.runtime.errors import PalabreError, UnavailableError
from palabre_workers.runtime.ids import message_key
from palabre_workers.runtime.min_confidence import MinConfidence
from palabre_workers.runtime.settings import Settings
from palabre_workers.stores.results import ReviewedAlert, ReviewState
from palabre_workers.stores.sqlite.alerting import SqliteAlertStore, SqliteOutbox
from palabre_workers.stores.sqlite.dead_letters import keep_dead_letters
from palabre_workers.stores.sqlite.messages import remove_messages, replace_messages
from palabre_workers.stores.sqlite.query import term_expression
from palabre_workers.stores.sqlite.schema import connect
from palabre_workers.stores.sqlite.selection import SqliteSelection
from palabre_workers.stores.store import Store, reviewed

FILE_NAME = "palabre.sqlite3"


class SqliteStore(Store):
    """The database in a data folder. Several processes may read and write it at once."""

    def __init__(
        self,
        folder: Path,
        *,
        create: bool = True,
        destinations: Sequence[str] = (),
        min_confidence: MinConfidence | None = None,
    ) -> None:
        """Alerts of live messages are queued for those of `destinations` whose `min_confidence` they reach."""
        self._destinations, self._min_confidence = destinations, min_confidence or MinConfidence()
        self.alerts_raised = 0
        self.path = folder / FILE_NAME
        if create:
            # The folder holds what customers wrote.
            folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        elif not self.path.exists():
            raise PalabreError(f"Nothing has been ingested into {folder} yet. Run: palabre ingest FILE")
        with self.explained():
            self.database = connect(self.path)
        self._alert_store = SqliteAlertStore(self.database)
        self.outbox = SqliteOutbox(self.database)

    @classmethod
    def notifying(cls, settings: Settings, destinations: Iterable[str], *, create: bool = True) -> Self:
        """The store of these settings, which queues alerts for `destinations`."""
        names = list(destinations)
        return cls(settings.data_path, create=create, destinations=names, min_confidence=settings.min_confidences)

    def ingest(
        self,
        analyser: Analyser,
        arrivals: Sequence[Arrival],
        invalid: Sequence[Failure] = (),
        analyse: Analyse | None = None,
    ) -> BatchResult:
        """Analyse a batch, and store its contexts, analyses, alerts and dead letters in one transaction.

        `analyse` does the analysis elsewhere than in this process.
        """
        analyse = analyse or partial(analyse_batch, analyser)
        conversation_ids = {arrival.message.conversation_id for arrival in arrivals}
        with self.explained():
            while True:
                # Optimistic concurrency: analyse with no lock held, and start again if another process changed one of
                # these conversations.
                states = self._states(conversation_ids)
                result = analyse(arrivals, states, self._histories(arrivals))
                with self.database:
                    self.database.execute("BEGIN IMMEDIATE")
                    if self._states(conversation_ids) == states:
                        self._write(result.entries, result.states)
                        keep_dead_letters(self.database, [*invalid, *result.failures])
                        self.alerts_raised += record_batch(
                            self._alert_store, self._queue, analyser.policy, result.entries
                        )
                        return result

    def raise_overdue(self, lateness_seconds: int, *, import_ended: bool = False) -> None:
        """Raise the alerts of overdue waits. With `import_ended`, no more history is coming that could answer one."""
        with self.explained():
            if import_ended:
                watermark = Watermark(now(), 0, self._alert_store.newest_message())
            else:
                watermark = self._alert_store.watermark(1000 * lateness_seconds)
            # Most calls find nothing, and should take no lock.
            if self._alert_store.due_waits(watermark):
                with self.database:
                    self.database.execute("BEGIN IMMEDIATE")
                    self.alerts_raised += raise_overdue(self._alert_store, self._queue, watermark)

    def select(self, query: Query) -> SqliteSelection:
        with self.snapshot():
            return SqliteSelection(self.database, self.explained, query)

    def alert(self, alert_id: str) -> ReviewedAlert | None:
        with self.explained():
            rows = self.database.execute("SELECT alert, state FROM reviewed_alerts WHERE id = ?", [alert_id]).fetchall()
        return reviewed(Alert.model_validate_json(rows[0][0]), rows[0][1]) if rows else None

    def review(self, alert_id: str, state: ReviewState) -> ReviewedAlert | None:
        with self.explained(), self.database:
            self.database.execute("BEGIN IMMEDIATE")
            alert = self.alert(alert_id)
            if alert is None:
                return None
            self.database.execute("DELETE FROM reviews WHERE id = ?", [alert_id])
            if state != "open":
                row = [alert_id, key_of(alert), state, now()]
                self.database.execute("INSERT INTO reviews VALUES (?, ?, ?, ?)", row)
        return reviewed(alert, state)

    def messages(self, conversation_id: str, message_ids: Sequence[str]) -> list[Analysis]:
        sql = "SELECT analysis FROM messages WHERE key = ?"
        stored = (text for each in message_ids for text in self._column(sql, [message_key(conversation_id, each)]))
        return list(map(Analysis.model_validate_json, stored))

    def places(self, conversation_id: str) -> list[tuple[int, str]]:
        sql = """
            SELECT id, message_id FROM messages WHERE id IN (SELECT rowid FROM message_index(?)) AND conversation_id = ?
            ORDER BY id"""
        expression = term_expression(Term("conversation", conversation_id))
        with self.explained():
            return self.database.execute(sql, [expression, conversation_id]).fetchall()

    def close(self) -> None:
        self.database.close()

    @contextmanager
    def snapshot(self) -> Iterator[None]:
        with self.explained():
            if self.database.in_transaction:
                yield
                return
            with self.database:
                self.database.execute("BEGIN")
                yield

    @contextmanager
    def explained(self) -> Iterator[None]:
        """Turn the errors of SQLite into one clear line."""
        try:
            yield
        except sqlite3.DatabaseError as error:
            raise UnavailableError(f"The database {self.path} cannot be used: {error}.") from error

    def _queue(self, alerts: Sequence[Alert]) -> None:
        queue_alerts(self.outbox, alerts, self._destinations, self._min_confidence)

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
        replace_messages(self.database, entries)
        if entries:
            times = [epoch_milliseconds(entry.analysis.sent_at) for entry in entries if entry.analysis.sent_at]
            self._alert_store.note_batch(max(times, default=None))
        changed = {entry.analysis.conversation_id for entry in entries}
        rows = [(name, states[name], now()) for name in changed]
        self.database.executemany("REPLACE INTO conversations VALUES (?, ?, ?)", rows)

    def remove(self, *keys: str) -> None:
        """Drop messages with all their alerts, waits and reviews, inside the caller's transaction."""
        remove_messages(self.database, keys)
        self._alert_store.forget(keys)
