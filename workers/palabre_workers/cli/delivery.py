"""Send the waiting notifications at the end of a command, and print what is left."""

from collections.abc import Mapping
from contextlib import closing

from palabre_workers.alerts.destinations.base import Send
from palabre_workers.alerts.sender import deliver_all
from palabre_workers.deployment import open_store
from palabre_workers.runtime.settings import Settings
from palabre_workers.runtime.wording import counted


def deliver_and_report(settings: Settings, destinations: Mapping[str, Send]) -> int:
    """Returns how many notifications still wait."""
    with closing(open_store(settings)) as store, store.explained():
        waiting = deliver_all(store.outbox, destinations)
    for name, count in waiting.items():
        advice = "palabre deliver tries again" if name in destinations else "that destination is not set"
        print(f"Waiting for {name}: {counted(count, 'notification')}; {advice}.")
    if not waiting:
        print("Every notification is delivered.")
    return waiting.total()
