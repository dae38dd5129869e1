"""Send alerts as text to the services that apprise knows: Slack, Teams, e-mail and others."""

import logging

from palabre_schemas import Alert
from palabre_workers.alerts.destinations.base import DeliveryError, Send
from palabre_workers.alerts.wording import notification

_TIMEOUT_SECONDS = 40


def connect(url: str) -> tuple[str, Send] | None:
    """The service's name and its sending function, or None if apprise cannot use the URL."""
    import apprise

    # Its log quotes URLs and bodies.
    logging.getLogger("apprise").propagate = False
    logging.getLogger("apprise").addHandler(logging.NullHandler())
    service = apprise.Apprise.instantiate(url, asset=apprise.AppriseAsset(async_mode=False))
    if service is None:
        return None
    client = apprise.Apprise()
    client.add(service)

    def send(alert: Alert) -> None:
        title, body = notification(alert)
        kind = "failure" if alert.severity in ("high", "critical") else "warning"
        if not client.notify(body, title, notify_type=kind, body_format="text", timeout=_TIMEOUT_SECONDS):
            raise DeliveryError("the service refused it, or did not answer")

    return type(service).__name__.removeprefix("Notify").lower(), send
