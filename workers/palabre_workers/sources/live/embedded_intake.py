"""Live messages on one machine: the inbox, the thread that drains it, and the chores that go with them."""

from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager
from datetime import UTC, datetime

from palabre_workers.alerts.destinations import destinations_of
from palabre_workers.alerts.embedded import embedded_chores
from palabre_workers.background import in_background
from palabre_workers.errors import explain
from palabre_workers.privacy.retention import retention_chores
from palabre_workers.records import Arrival, Failure
from palabre_workers.reloading import Reloading
from palabre_workers.settings import Settings
from palabre_workers.sources.live.draining import Drain
from palabre_workers.sources.live.inbox import Inbox
from palabre_workers.sources.live.intake import IngestionHealth
from palabre_workers.stores.sqlite import SqliteStore
from palabre_workers.stores.sqlite_dead_letters import count_dead_letters


class EmbeddedIntake:
    """Durable means in the inbox's file."""

    def __init__(self, settings: Settings, reloading: Reloading) -> None:
        self._settings = settings
        self._destinations = destinations_of(settings)
        self._open_store().close()
        self._inbox = Inbox(settings.data_path)
        self._drain = Drain(self._inbox, self._open_store, lambda: reloading.current)

    def accept(self, items: Sequence[Arrival | Failure]) -> None:
        """Add the items to the inbox."""
        self._inbox.accept(items)

    @contextmanager
    def running(self) -> Iterator[None]:
        """Store, raise overdue alerts, deliver, and remove what has expired."""
        chores = embedded_chores(self._settings, self._destinations) + retention_chores(self._settings)
        with in_background(chores), self._drain.running():
            yield

    def health(self) -> IngestionHealth:
        """The inbox's backlog, and the store's dead letters."""
        try:
            with closing(self._open_store()) as store, store.explained():
                dead_letters = count_dead_letters(store.database)
            accepted_at = self._inbox.last_accepted()
            last = None if accepted_at is None else datetime.fromtimestamp(accepted_at / 1000, UTC)
            return IngestionHealth(self._inbox.backlog(), last, dead_letters, self._drain.problem)
        except Exception as error:
            return IngestionHealth(problem=explain(error)[0])

    def backlog(self) -> dict[tuple[str, int], int]:
        """The rows of the inbox."""
        return {("inbox", 0): self._inbox.backlog()}

    def close(self) -> None:
        """Release the inbox."""
        self._inbox.close()

    def _open_store(self) -> SqliteStore:
        return SqliteStore.notifying(self._settings, self._destinations)
