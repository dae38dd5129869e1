"""`palabre deliver`: send the notifications that wait in the outbox."""

from collections.abc import Mapping
from contextlib import closing
from typing import TYPE_CHECKING, Annotated

import typer

from palabre_workers.cli.options import DELIVERY, STORE, with_settings
from palabre_workers.errors import ExitCode, PalabreError
from palabre_workers.settings import Settings

if TYPE_CHECKING:
    from palabre_workers.alerts.destinations import Send
    from palabre_workers.alerts.ledger import Outbox


@with_settings(*STORE, *DELIVERY)
def deliver(
    settings: Settings,
    watch: Annotated[bool, typer.Option("--watch", help="Keep running, and retry, until SIGTERM.")] = False,
) -> None:
    """Send the notifications that are waiting. The exit status is 1 if some still wait.

    On one machine this also raises the alerts for customers whose wait is over. A cluster's workers do both.

    Example: palabre deliver --watch --apprise slack://TOKEN_A/TOKEN_B/TOKEN_C
    """
    from palabre_workers.stores import open_store
    from palabre_workers.stores.sqlite import SqliteStore

    destinations = required_destinations(settings)
    if settings.kafka or settings.elasticsearch:
        if watch:
            raise PalabreError("On a cluster the workers deliver in the background: leave out --watch.")
        with closing(open_store(settings)) as index:
            waiting = deliver_now(index.outbox, destinations)
    else:
        with closing(SqliteStore.notifying(settings, destinations, create=watch)) as store:
            if watch:
                _watch(settings, destinations)
                return
            store.raise_overdue(settings.lateness)
            with store.explained():
                waiting = deliver_now(store.outbox, destinations)
    if waiting:
        raise typer.Exit(ExitCode.PARTIAL)


def required_destinations(settings: Settings) -> dict[str, "Send"]:
    """The destinations, of which there must be one."""
    from palabre_workers.alerts.destinations import destinations_of

    if destinations := destinations_of(settings):
        return destinations
    raise PalabreError("There is nobody to notify. Set PALABRE_WEBHOOK or PALABRE_APPRISE (or --webhook, --apprise).")


def deliver_now(outbox: "Outbox", destinations: Mapping[str, "Send"]) -> int:
    """Try all that waits, say what is left, and return how many that is."""
    from collections import Counter

    from palabre_workers.alerts.courier import Courier
    from palabre_workers.cli.display import counted

    for name, send in destinations.items():
        Courier(name, send).deliver(outbox, at_once=True)
    waiting = Counter(delivery.destination for delivery in outbox.waiting())
    for name, count in waiting.items():
        advice = "palabre deliver tries again" if name in destinations else "that destination is not set"
        print(f"Waiting for {name}: {counted(count, 'notification')}; {advice}.")
    if not waiting:
        print("Every notification is delivered.")
    return waiting.total()


def _watch(settings: Settings, destinations: Mapping[str, "Send"]) -> None:
    import signal
    import threading

    from palabre_workers.alerts.embedded import embedded_chores
    from palabre_workers.background import in_background

    stop = threading.Event()
    signal.signal(signal.SIGTERM, lambda *_: stop.set())
    with in_background(embedded_chores(settings, destinations)):
        stop.wait()
