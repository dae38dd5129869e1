"""Alerting's chores on one machine. Each opens the database for itself, as a connection belongs to one thread."""

from collections.abc import Callable, Mapping
from contextlib import closing
from functools import partial

from palabre_workers.alerts.courier import Courier
from palabre_workers.alerts.destinations import Send
from palabre_workers.background import Chore
from palabre_workers.expiry import expiry_chores
from palabre_workers.settings import Settings
from palabre_workers.stores.sqlite import SqliteStore


def embedded_chores(settings: Settings, destinations: Mapping[str, Send]) -> list[Chore]:
    """Raise what is overdue, deliver to each destination, and drop idle contexts."""

    def sweep(_: Callable[[], bool]) -> None:
        with closing(SqliteStore.notifying(settings, destinations)) as store:
            store.raise_overdue(settings.lateness)

    def deliver(courier: Courier, stopping: Callable[[], bool]) -> None:
        with closing(SqliteStore(settings.data_path)) as store, store.explained():
            courier.deliver(store.outbox, stopping=stopping)

    deliveries = [partial(deliver, Courier(name, send)) for name, send in destinations.items()]
    return [sweep, *deliveries, *expiry_chores(settings)]
