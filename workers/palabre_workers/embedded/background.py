"""The background tasks of alerting on one machine. Each opens its own connection, as SQLite's belong to one thread."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import closing, contextmanager
from functools import partial

from palabre_workers.alerts.destinations.base import Send
from palabre_workers.alerts.sender import AlertSender
from palabre_workers.embedded.expiry import expiry_tasks
from palabre_workers.runtime.background import PeriodicTask, in_background
from palabre_workers.runtime.settings import Settings
from palabre_workers.stores.sqlite.store import SqliteStore


def alerting_tasks(settings: Settings, destinations: Mapping[str, Send]) -> list[PeriodicTask]:
    """Raise what is overdue, deliver to each destination, and drop idle contexts."""

    def sweep(_: Callable[[], bool]) -> None:
        with closing(SqliteStore.notifying(settings, destinations)) as store:
            store.raise_overdue(settings.lateness)

    def deliver(sender: AlertSender, stopping: Callable[[], bool]) -> None:
        with closing(SqliteStore(settings.data_path)) as store, store.explained():
            sender.deliver(store.outbox, stopping=stopping)

    deliveries = [partial(deliver, AlertSender(name, send)) for name, send in destinations.items()]
    return [sweep, *deliveries, *expiry_tasks(settings)]


@contextmanager
def alerting_in_background(settings: Settings, destinations: Mapping[str, Send]) -> Iterator[None]:
    """Run those tasks during the block. The database is opened first, so that a broken one fails at once."""
    with closing(SqliteStore(settings.data_path)), in_background(alerting_tasks(settings, destinations)):
        yield
