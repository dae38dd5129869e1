"""The log, metrics, health and error reports of a long-running command. None of them holds message text."""

from collections.abc import Iterator
from contextlib import ExitStack, contextmanager

from palabre_workers.monitoring.metrics import Backlog
from palabre_workers.runtime.settings import Settings


@contextmanager
def monitored(settings: Settings, backlog: Backlog | None = None) -> Iterator[None]:
    """Set up the log and Sentry, and serve the metrics during the block if the settings ask for them.

    `backlog` is called every few seconds, from a thread of its own, and only while metrics are served.
    """
    from palabre_workers.monitoring.endpoint import serving
    from palabre_workers.monitoring.logs import configure_logging
    from palabre_workers.monitoring.sentry import reporting

    configure_logging(settings.log_format)
    with ExitStack() as stack:
        if settings.sentry_dsn:
            stack.enter_context(reporting(settings))
        if settings.metrics:
            stack.enter_context(serving(settings, backlog))
        yield
