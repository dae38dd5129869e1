"""What every route shares: the settings, the store, the analyser and the intake."""

import asyncio
import threading
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, contextmanager
from typing import Annotated, TypeVar

from fastapi import Depends, Request

from palabre_workers.analysis.analyser import Analyser, Load, load_analyser
from palabre_workers.analysis.reloading import RuleReloader
from palabre_workers.deployment import analyses_in_process, open_intake, open_shared_store, open_store
from palabre_workers.runtime.background import in_background
from palabre_workers.runtime.settings import Settings
from palabre_workers.sources.live.agents import AgentNames
from palabre_workers.sources.live.intake import IngestionHealth
from palabre_workers.sources.live.webhook import Subscription
from palabre_workers.stores import Store
from palabre_workers.web.access import Access
from palabre_workers.web.limits import DEFAULT_RATE, Limits

__all__ = ["IngestionHealth", "InjectedServices", "Services", "services_of"]

Result = TypeVar("Result")
_INTAKE_THREADS = 16


class Services:
    """One for each server. Its methods block, so routes that call them are plain functions, which run in threads."""

    def __init__(
        self,
        settings: Settings,
        *,
        access: Access | None = None,
        load: Load = load_analyser,
        subscriptions: Sequence[Subscription] = (),
        agents: Sequence[str] = (),
        rate_limit: float = DEFAULT_RATE,
    ) -> None:
        self.settings = settings
        self.access = access or Access()
        self.limits = Limits(rate_limit)
        self.agents = AgentNames(agents)
        self.can_save_rules = analyses_in_process(settings)
        self.stopping = threading.Event()
        """Set when the server is told to stop. A streaming response must then end."""
        self.webhooks = {subscription.webhook.name: subscription for subscription in subscriptions}
        """The enabled webhooks, by name."""
        self._shared_store = open_shared_store(settings)
        self.reloader = RuleReloader(settings, load)
        self.intake = open_intake(settings, self.reloader)
        self._intake_threads = ThreadPoolExecutor(_INTAKE_THREADS, "intake")

    @property
    def analyser(self) -> Analyser:
        """The shared model, with the rules as they now stand."""
        return self.reloader.current

    @contextmanager
    def store(self) -> Iterator[Store]:
        """A store for one request. A SQLite connection belongs to the thread that opened it."""
        if self._shared_store:
            yield self._shared_store
        else:
            with closing(open_store(self.settings)) as store:
                yield store

    def ingestion_health(self) -> IngestionHealth:
        """The state of ingestion. It never raises: a failure is reported in `problem`."""
        return self.intake.health()

    async def in_intake_thread(self, work: Callable[[], Result]) -> Result:
        """Run work in the intake's own thread pool, so that slow searches never keep a platform waiting."""
        return await asyncio.get_running_loop().run_in_executor(self._intake_threads, work)

    @contextmanager
    def running(self) -> Iterator[None]:
        """Store accepted messages, and run the background tasks, during the block."""
        with in_background(self.reloader.tasks), self.intake.running():
            yield

    def close(self) -> None:
        """Release files and connections."""
        self._intake_threads.shutdown(cancel_futures=True)
        self.intake.close()
        if self._shared_store:
            self._shared_store.close()


async def services_of(request: Request) -> Services:
    """The services of the server that got the request."""
    services: Services = request.app.state.services
    return services


InjectedServices = Annotated[Services, Depends(services_of)]
