"""Where alerts go: a signed webhook, and the services of apprise. No error here quotes a URL or a message."""

import base64
import hmac
import logging
import time
from collections import Counter
from collections.abc import Callable
from functools import partial

from palabre_schemas import Alert
from palabre_workers.alerts.wording import notification
from palabre_workers.errors import PalabreError
from palabre_workers.settings import Settings, named

Send = Callable[[Alert], None]

_TIMEOUT_SECONDS = 10
_APPRISE_SECONDS = 40
_SHORTEST_KEY = 24


class DeliveryError(Exception):
    """A destination did not accept an alert. The message is safe to log."""


def destinations_of(settings: Settings) -> dict[str, Send]:
    """Each destination by its name. The outbox knows only names, so a wrong URL can be mended and nothing is lost."""
    found: dict[str, Send] = {}
    if settings.webhook:
        found["webhook"] = partial(_post, settings.webhook, _signing_key(settings.webhook_secret or ""))
    seen: Counter[str] = Counter()
    for number, url in enumerate((settings.apprise or "").split(), 1):
        service, send = _service(url, number)
        seen[service] += 1
        found[service if seen[service] == 1 else f"{service}-{seen[service]}"] = send
    if unknown := sorted(settings.min_confidences.by_destination.keys() - found.keys()):
        known = f"The destinations are: {', '.join(found)}" if found else "None is set"
        raise PalabreError(f"{named('min_confidence')} names {unknown[0]!r}, which is not a destination. {known}.")
    return found


def _signing_key(secret: str) -> bytes:
    try:
        key = base64.b64decode(secret.strip().removeprefix("whsec_"), validate=True)
    except ValueError:
        key = b""
    if len(key) < _SHORTEST_KEY:
        raise PalabreError(
            f"A webhook needs PALABRE_WEBHOOK_SECRET (or --webhook-secret): {_SHORTEST_KEY} bytes or more in base64. "
            "Make one with: echo whsec_$(openssl rand -base64 32)"
        )
    return key


def _post(url: str, key: bytes, alert: Alert) -> None:
    """Signed as Standard Webhooks specifies."""
    import requests

    body, timestamp = alert.to_json().encode(), str(int(time.time()))
    signature = base64.b64encode(hmac.digest(key, f"{alert.id}.{timestamp}.".encode() + body, "sha256")).decode()
    headers = {
        "Content-Type": "application/json",
        "Idempotency-Key": alert.id,
        "webhook-id": alert.id,
        "webhook-timestamp": timestamp,
        "webhook-signature": f"v1,{signature}",
    }
    try:
        # Streamed, so that the answer's body is never read.
        with requests.post(
            url, data=body, headers=headers, timeout=_TIMEOUT_SECONDS, allow_redirects=False, stream=True
        ) as response:
            status = response.status_code
    except requests.RequestException as error:
        raise DeliveryError(f"no answer ({type(error).__name__})") from None
    if not 200 <= status < 300:
        raise DeliveryError(f"HTTP {status}" + (", and redirects are not followed" if 300 <= status < 400 else ""))


def _service(url: str, number: int) -> tuple[str, Send]:
    import apprise

    # Its log quotes URLs and bodies.
    logging.getLogger("apprise").propagate = False
    logging.getLogger("apprise").addHandler(logging.NullHandler())
    service = apprise.Apprise.instantiate(url, asset=apprise.AppriseAsset(async_mode=False))
    if service is None:
        raise PalabreError(f"URL number {number} of PALABRE_APPRISE (or --apprise) is not one that apprise can use.")
    client = apprise.Apprise()
    client.add(service)

    def send(alert: Alert) -> None:
        title, body = notification(alert)
        kind = "failure" if alert.severity in ("high", "critical") else "warning"
        if not client.notify(body, title, notify_type=kind, body_format="text", timeout=_APPRISE_SECONDS):
            raise DeliveryError("the service refused it, or did not answer")

    return type(service).__name__.removeprefix("Notify").lower(), send
