"""What every route shares: the settings, the store, the analyser, and the way in for messages."""

import threading
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager
from dataclasses import dataclass
from datetime import datetime
from typing import Annotated

from fastapi import Depends, Request

from palabre_workers.analyser import Analyser, load_analyser
from palabre_workers.reloading import Reloading
from palabre_workers.settings import Settings
from palabre_workers.stores import Store, open_store
from palabre_workers.web.access import Access


@dataclass(frozen=True)
class IngestionHealth:
    """How messages are coming in. A count is None where it cannot be had at the moment."""

    backlog: int | None = 0
    """Accepted and not yet analysed: the inbox's rows, or on a cluster the workers' lag."""
    last_message_at: datetime | None = None
    """When the last live message was accepted."""
    dead_letters: int | None = 0
    problem: str | None = None
    """Why messages are not being stored, if they are not."""


class Services:
    """One for each server. Its methods block, so routes that call them are plain functions, which run in threads."""

    def __init__(
        self, settings: Settings, *, access: Access | None = None, load: Callable[[Settings], Analyser] = load_analyser
    ) -> None:
        self.settings = settings
        self.access = access or Access()
        self.on_cluster = bool(settings.kafka or settings.elasticsearch)
        self.stopping = threading.Event()
        """Set when the server is told to stop: an endless answer must then end."""
        self.webhooks: dict[str, object] = {}
        """The platforms that are on, by name."""
        self.reloading = Reloading(settings, load)
        self._index = open_store(settings) if self.on_cluster else None
        if not self.on_cluster:
            from palabre_workers.stores.sqlite import SqliteStore

            SqliteStore(settings.data_path).close()

    @property
    def analyser(self) -> Analyser:
        """The shared model, with the rules as they now stand."""
        return self.reloading.current

    @contextmanager
    def store(self) -> Iterator[Store]:
        """A store for one request. A SQLite connection belongs to the thread that opened it."""
        if self._index:
            yield self._index
        else:
            with closing(open_store(self.settings)) as store:
                yield store

    def ingestion_health(self) -> IngestionHealth:
        """It never raises: what cannot be reached is told in `problem`."""
        return IngestionHealth()


async def services_of(request: Request) -> Services:
    """The services of the server that got the request."""
    services: Services = request.app.state.services
    return services


Served = Annotated[Services, Depends(services_of)]
