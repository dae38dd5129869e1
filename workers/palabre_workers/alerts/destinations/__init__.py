"""Where alerts go: the signed webhook, and one destination for each URL of `--apprise`.

To add a kind of destination, write a module here with a `connect` like that of `apprise_services`, for a URL scheme of
its own, and list it in `_CONNECTORS`.
"""

from collections import Counter

from palabre_workers.alerts.destinations import apprise_services
from palabre_workers.alerts.destinations.base import Send
from palabre_workers.alerts.destinations.webhook import signed_webhook
from palabre_workers.runtime.errors import PalabreError
from palabre_workers.runtime.settings import Settings, named

# The first that takes a URL serves it.
_CONNECTORS = (apprise_services.connect,)


def destinations_of(settings: Settings) -> dict[str, Send]:
    """Each destination by its name. The outbox stores only names, so correcting a wrong URL loses no alert."""
    found: dict[str, Send] = {}
    if settings.webhook:
        found["webhook"] = signed_webhook(settings.webhook, settings.webhook_secret or "")
    seen: Counter[str] = Counter()
    for number, url in enumerate((settings.apprise or "").split(), 1):
        service, send = _destination_at(url, number)
        seen[service] += 1
        found[service if seen[service] == 1 else f"{service}-{seen[service]}"] = send
    if unknown := sorted(settings.min_confidences.by_destination.keys() - found.keys()):
        known = f"The destinations are: {', '.join(found)}" if found else "None is set"
        raise PalabreError(f"{named('min_confidence')} names {unknown[0]!r}, which is not a destination. {known}.")
    return found


def required_destinations(settings: Settings) -> dict[str, Send]:
    """The same, for a command that needs at least one."""
    if destinations := destinations_of(settings):
        return destinations
    raise PalabreError("There is nobody to notify. Set PALABRE_WEBHOOK or PALABRE_APPRISE (or --webhook, --apprise).")


def _destination_at(url: str, number: int) -> tuple[str, Send]:
    for connect in _CONNECTORS:
        if destination := connect(url):
            return destination
    # The URL is not quoted, as it holds a token.
    raise PalabreError(f"URL number {number} of PALABRE_APPRISE (or --apprise) is not one that apprise can use.")
