"""Delete the messages and dead letters that are past retention from the embedded database."""

from collections.abc import Callable
from contextlib import closing

from palabre_workers.embedded.erasure import EmbeddedEraser
from palabre_workers.maintenance.privacy.retention import Retention
from palabre_workers.stores.sqlite.store import SqliteStore


class EmbeddedRetention(Retention):
    """Scrubs the file after each deletion. A scrub that fails is tried again in the next run."""

    deletes_later = False
    _scrub_pending = False

    def _delete(self, before: int, stopping: Callable[[], bool], *, on_request: bool) -> int:
        with closing(SqliteStore(self._settings.data_path, create=not on_request)) as store, store.explained():
            eraser = EmbeddedEraser(store)
            messages, letters = eraser.expire(before, stopping)
            self._scrub_pending |= bool(messages or letters or on_request)
            if self._scrub_pending:
                eraser.scrub()
                self._scrub_pending = False
        return messages
