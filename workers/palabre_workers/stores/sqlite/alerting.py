"""The alert store and the outbox in SQLite. Their writes join the open transaction, if there is one."""

import json
import sqlite3
from collections.abc import Collection, Iterator, Sequence
from typing import Any

from palabre_schemas import Alert
from palabre_workers.alerts.storage import PAGE_SIZE, Delivery, IntentOccurrence, Wait, Watermark, key_of, moment_of
from palabre_workers.runtime.clock import now, now_microseconds
from palabre_workers.runtime.ids import digest

_DELIVERY = "id, destination, alert, attempts, error"


class SqliteAlertStore:
    """See `AlertStore`."""

    def __init__(self, database: sqlite3.Connection) -> None:
        self._database = database

    def occurrences(self, intent: str, moment: int, span: int, limit: int) -> list[IntentOccurrence]:
        # Beside min(), SQLite takes the other columns from the row that has the minimum.
        sql = """
            SELECT intents.sent_at, conversation_id, message_id, min(abs(intents.sent_at - ?)) AS distance
            FROM intents JOIN messages ON message = id WHERE name = ? AND intents.sent_at BETWEEN ? AND ?
            GROUP BY conversation_id ORDER BY distance, conversation_id LIMIT ?"""
        return [
            IntentOccurrence(*row[:3])
            for side in ((moment - span, moment), (moment + 1, moment + span))
            for row in self._database.execute(sql, [moment, intent, *side, limit])
        ]

    def has_alert(self, rule: str, moment: int, span: int) -> bool:
        sql = "SELECT 1 FROM timed_alerts WHERE rule = ? AND raised_at > ? AND raised_at < ? LIMIT 1"
        return bool(self._database.execute(sql, [rule, moment - span, moment + span]).fetchall())

    def record(self, alerts: Sequence[Alert]) -> None:
        for alert in alerts:
            row = [
                alert.id,
                key_of(alert),
                alert.rule,
                alert.intent,
                moment_of(alert),
                alert.to_json(),
                now_microseconds(),
            ]
            self._database.execute("INSERT OR IGNORE INTO timed_alerts VALUES (?, ?, ?, ?, ?, ?, ?)", row)

    def set_waits(self, changes: Sequence[tuple[str, Wait | None, int | None]]) -> None:
        for wait_id, wait, _ in changes:
            if wait is None:
                self._database.execute("DELETE FROM waits WHERE id = ?", [wait_id])
            else:
                row = [wait_id, key_of(wait.alert), wait.live, moment_of(wait.alert), now(), wait.alert.to_json()]
                self._database.execute("REPLACE INTO waits VALUES (?, ?, ?, ?, ?, ?)", row)

    def due_waits(self, watermark: Watermark) -> list[Wait]:
        sql = """
            SELECT alert, live FROM waits WHERE stored_at <= ? AND (live = 1 AND due_at < ? OR live = 0 AND due_at < ?)
            LIMIT ?"""
        rows = self._database.execute(sql, [*watermark, PAGE_SIZE])
        return [Wait(Alert.model_validate_json(alert), bool(live)) for alert, live in rows]

    def newest_message(self) -> int:
        rows = self._database.execute("SELECT max(sent_at) FROM messages WHERE sent_at <= ?", [now()]).fetchall()
        return rows[0][0] or 0

    def forget(self, keys: Sequence[str]) -> None:
        for table in ("timed_alerts", "waits", "reviews"):
            self._database.executemany(f"DELETE FROM {table} WHERE key = ?", [(key,) for key in keys])

    def note_batch(self, newest: int | None) -> None:
        """Record when the last batch came, and its latest `sent_at`."""
        self._database.execute("REPLACE INTO last_batch VALUES (1, ?, ?)", [now(), newest])

    def watermark(self, lateness: int) -> Watermark:
        """Event time follows the batches while they keep coming, and the clock once none has come for `lateness`."""
        settled = now() - lateness
        for stored_at, newest in self._database.execute("SELECT stored_at, newest FROM last_batch").fetchall():
            if stored_at > settled:
                return Watermark(settled, settled if newest is None else min(settled, newest - lateness), 0)
        return Watermark(settled, settled, self.newest_message())


class SqliteOutbox:
    """See `Outbox`."""

    def __init__(self, database: sqlite3.Connection) -> None:
        self._database = database

    def add(self, alerts: Sequence[Alert], destinations: Sequence[str]) -> None:
        rows = [(digest(alert.id, name), name, alert.to_json()) for alert in alerts for name in destinations]
        self._database.executemany("INSERT OR IGNORE INTO outbox (id, destination, alert) VALUES (?, ?, ?)", rows)

    def claim(self, destination: str, due_by: int, lease: int, skipped: Collection[str]) -> Delivery | None:
        sql = f"""
            SELECT {_DELIVERY} FROM outbox WHERE alert IS NOT NULL AND destination = ? AND due_at <= ?
            AND leased_until <= ? AND id NOT IN (SELECT value FROM json_each(?)) ORDER BY attempts, rowid LIMIT 1"""
        take = """
            UPDATE outbox SET leased_until = ?
            WHERE id = ? AND attempts = ? AND alert IS NOT NULL AND leased_until <= ?"""
        while rows := self._database.execute(sql, [destination, due_by, now(), json.dumps(list(skipped))]).fetchall():
            delivery = _delivery(*rows[0])
            if self._database.execute(take, [now() + lease, delivery.id, delivery.attempts, now()]).rowcount:
                return delivery
        return None

    def finish(self, delivery: Delivery) -> None:
        self._database.execute("UPDATE outbox SET alert = NULL, error = NULL WHERE id = ?", [delivery.id])

    def postpone(self, delivery: Delivery, error: str, until: int) -> None:
        sql = "UPDATE outbox SET attempts = attempts + 1, error = ?, due_at = ?, leased_until = 0 WHERE id = ?"
        self._database.execute(sql, [error, until, delivery.id])

    def waiting(self) -> Iterator[Delivery]:
        for row in self._database.execute(f"SELECT {_DELIVERY} FROM outbox WHERE alert IS NOT NULL ORDER BY rowid"):
            yield _delivery(*row)


def _delivery(delivery_id: str, destination: str, alert: str, *rest: Any) -> Delivery:
    return Delivery(delivery_id, destination, Alert.model_validate_json(alert), *rest)
