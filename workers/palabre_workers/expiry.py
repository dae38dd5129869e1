"""When an idle conversation's state is dropped, and the dropping on one machine.

The clock only says when to drop, between two batches. A batch sees a state or none, and never the time.
"""

import json
import time
from collections.abc import Callable
from contextlib import closing

from palabre_workers.alerts.ledger import now
from palabre_workers.background import Chore
from palabre_workers.settings import Settings
from palabre_workers.stores.sqlite import FILE_NAME, SqliteStore

SWEEP_SECONDS = 6 * 3600
_DAY = 86_400_000
_PAGE_SIZE = 1000


def idle_since(context_days: int) -> int:
    """A state that was last stored before this time is idle."""
    return now() - context_days * _DAY


def still_waits(state: str | bytes) -> bool:
    """Whether an answer could yet call off an alert. That takes the state, which is therefore kept."""
    waits = json.loads(state).get("timeline", {}).get("waits", {})
    return any(wait["due_at"] > now() for wait in waits.values())


def expire_contexts(store: SqliteStore, context_days: int, stopping: Callable[[], bool] = bool) -> None:
    """Drop the idle states of the embedded database, a page in each transaction."""
    idle = "SELECT id, state FROM conversations WHERE id > ? AND stored_at < ? ORDER BY id LIMIT ?"
    before, after = idle_since(context_days), ""
    with store.explained():
        while context_days and not stopping():
            rows = store.database.execute(idle, [after, before, _PAGE_SIZE]).fetchall()
            if not rows:
                return
            with store.database:
                store.database.execute("BEGIN IMMEDIATE")
                # The time is tested again, as another process may have stored a message since.
                store.database.executemany(
                    "DELETE FROM conversations WHERE id = ? AND stored_at < ?",
                    [(name, before) for name, state in rows if not still_waits(state)],
                )
            after = rows[-1][0]


def expiry_chores(settings: Settings) -> list[Chore]:
    """For a command that keeps running on the embedded database."""
    due = 0.0

    def expire(stopping: Callable[[], bool]) -> None:
        nonlocal due
        if time.monotonic() >= due and (settings.data_path / FILE_NAME).exists():
            with closing(SqliteStore(settings.data_path)) as store:
                expire_contexts(store, settings.context_days, stopping)
            due = time.monotonic() + SWEEP_SECONDS

    return [expire] if settings.context_days else []
