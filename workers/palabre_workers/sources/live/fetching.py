"""Ask a followed platform's API for JSON, within limits of time and size."""

import json
import time
from collections.abc import Mapping
from typing import Any
from urllib.parse import SplitResult, urlsplit

import requests

from palabre_workers.runtime.errors import PalabreError, TransientError
from palabre_workers.sources.live.following import status_error
from palabre_workers.sources.live.nesting import nests_too_deep

_SECONDS = 15
_MAX_BYTES = 16_000_000


def server_address(given: str, flag: str, secure: str, plain: str) -> SplitResult:
    """The address that a flag gave. A bare host is reached by the secure scheme."""
    try:
        parts = urlsplit(given if "://" in given else f"{secure}://{given}")
        if parts.scheme in (secure, plain) and parts.hostname and parts.port != 0 and "@" not in parts.netloc:
            parts.hostname.encode("idna")
            if not any(character.isspace() for character in given):
                return parts
    except ValueError:
        pass
    raise PalabreError(f"{flag} takes a host name, or an address that starts with {secure}://.")


def fetch_json(url: str, parameters: Mapping[str, str] | None = None, token: str | None = None) -> Any:
    """The answer, or None where the server says that it has no such thing for this client."""
    host, deadline = urlsplit(url).netloc, time.monotonic() + _SECONDS
    headers = {"User-Agent": "Palabre"} | ({"Authorization": f"Bearer {token}"} if token else {})
    content = bytearray()
    try:
        with requests.get(
            url, parameters, headers=headers, timeout=_SECONDS, stream=True, allow_redirects=False
        ) as response:
            if response.status_code in (400, 404, 410, 422):
                return None
            if response.status_code != 200:
                raise status_error(host, response.status_code)
            for chunk in response.iter_content(64 * 1024):
                content += chunk
                if len(content) > _MAX_BYTES or time.monotonic() > deadline:
                    raise TransientError(f"An answer of {host} is too large or too slow.")
        if not nests_too_deep(bytes(content)):
            return json.loads(content.decode())
    except requests.RequestException as error:
        raise TransientError(f"{host} cannot be reached ({type(error).__name__}).") from None
    except ValueError:
        pass
    raise TransientError(f"An answer of {host} is not JSON that can be read.")
