"""Post each alert as JSON to a URL, signed as the Standard Webhooks specification asks."""

import base64
import hmac
import time
from functools import partial

from palabre_schemas import Alert
from palabre_workers.alerts.destinations.base import DeliveryError, Send
from palabre_workers.runtime.errors import PalabreError

_TIMEOUT_SECONDS = 10
_SHORTEST_KEY = 24


def signed_webhook(url: str, secret: str) -> Send:
    """Raises `PalabreError` if the secret is not a usable key."""
    return partial(_post, url, _signing_key(secret))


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
