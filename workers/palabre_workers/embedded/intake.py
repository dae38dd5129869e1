"""Live messages on one machine: the inbox, the thread that drains it, and their background tasks."""

from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager
from datetime import UTC, datetime

from palabre_workers.alerts.destinations import destinations_of
from palabre_workers.analysis import analyser
from palabre_workers.analysis.records import Arrival, Failure
from palabre_workers.analysis.reloading import RuleReloader
from palabre_workers.embedded.background import alerting_tasks
from palabre_workers.embedded.draining import InboxDrain
from palabre_workers.embedded.retention import EmbeddedRetention
from palabre_workers.runtime.background import in_background
from palabre_workers.runtime.errors import explain
from palabre_workers.runtime.settings import Settings
from palabre_workers.sources.live.inbox import Inbox
from palabre_workers.sources.live.intake import IngestionHealth
from palabre_workers.stores.sqlite.dead_letters import count_dead_letters
from palabre_workers.stores.sqlite.store import SqliteStore


class EmbeddedIntake:
    """See `Intake`. A message is durable once it is in the inbox's file."""

    def __init__(self, settings: Settings, shared_reloader: RuleReloader | None) -> None:
        """Without a `shared_reloader`, which its owner keeps up to date, this loads and reloads its own analyser."""
        reloader = shared_reloader or RuleReloader(settings, analyser.load_analyser)
        self._reloading_tasks = [] if shared_reloader else reloader.tasks
        self._settings = settings
        self._destinations = destinations_of(settings)
        self._open_store().close()
        self._inbox = Inbox(settings.data_path)
        self._drain = InboxDrain(self._inbox, self._open_store, lambda: reloader.current)

    def accept(self, items: Sequence[Arrival | Failure]) -> None:
        """Add the items to the inbox."""
        self._inbox.accept(items)

    @contextmanager
    def running(self) -> Iterator[None]:
        """Store, raise overdue alerts, deliver, and remove what has expired."""
        tasks = alerting_tasks(self._settings, self._destinations) + EmbeddedRetention(self._settings).tasks
        with in_background(self._reloading_tasks + tasks), self._drain.running():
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
