"""`palabre deliver`: send the notifications that wait in the outbox."""

from typing import Annotated

import typer

from palabre_workers.cli.options import DELIVERY, STORE, with_settings
from palabre_workers.runtime.errors import ExitCode
from palabre_workers.runtime.settings import Settings


@with_settings(*STORE, *DELIVERY)
def deliver(
    settings: Settings,
    watch: Annotated[
        bool, typer.Option("--watch", help="On one machine, keep running, and retry, until SIGTERM.")
    ] = False,
) -> None:
    """Send the notifications that are waiting. The exit status is 1 if some still wait.

    On one machine this also raises the alerts for customers whose wait is over. A cluster's workers do both.

    Example: palabre deliver --watch --apprise slack://TOKEN_A/TOKEN_B/TOKEN_C
    """
    import signal
    import threading

    from palabre_workers.alerts.destinations import required_destinations
    from palabre_workers.cli.delivery import deliver_and_report
    from palabre_workers.deployment import delivering_in_background, raise_overdue_alerts

    destinations = required_destinations(settings)
    if watch:
        stop = threading.Event()
        signal.signal(signal.SIGTERM, lambda *_: stop.set())
        with delivering_in_background(settings, destinations):
            stop.wait()
        return
    raise_overdue_alerts(settings, destinations)
    if deliver_and_report(settings, destinations):
        raise typer.Exit(ExitCode.PARTIAL)
