"""Drop the states of idle conversations from the embedded database."""

import time
from collections.abc import Callable
from contextlib import closing

from palabre_workers.maintenance.expiry import SWEEP_SECONDS, has_pending_wait, idle_since
from palabre_workers.runtime.background import PeriodicTask
from palabre_workers.runtime.settings import Settings
from palabre_workers.stores.sqlite.store import FILE_NAME, SqliteStore

_PAGE_SIZE = 1000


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
                    [(name, before) for name, state in rows if not has_pending_wait(state)],
                )
            after = rows[-1][0]


def expiry_tasks(settings: Settings) -> list[PeriodicTask]:
    """The task that expires idle states every few hours, or none if they are kept for ever."""
    due = 0.0

    def expire(stopping: Callable[[], bool]) -> None:
        nonlocal due
        if time.monotonic() >= due and (settings.data_path / FILE_NAME).exists():
            with closing(SqliteStore(settings.data_path)) as store:
                expire_contexts(store, settings.context_days, stopping)
            due = time.monotonic() + SWEEP_SECONDS

    return [expire] if settings.context_days else []
