"""What the webhooks of all platforms share: how one is described, and how its body becomes messages."""

import hmac
import json
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any

from palabre_schemas import Message
from palabre_workers.analysis.records import Arrival, Failure
from palabre_workers.runtime.errors import describe_safely
from palabre_workers.sources.decoding import InvalidMessageError
from palabre_workers.sources.live.agents import AgentNames
from palabre_workers.sources.live.nesting import TOO_DEEP, nests_too_deep
from palabre_workers.sources.payloads import Payload, Skipped

Headers = Mapping[str, str]
"""A request's headers, with names in lower case."""


class SignatureError(Exception):
    """A call cannot be verified as coming from the platform."""


@dataclass(frozen=True)
class Webhook:
    """How to verify and read a platform's calls. `events` and `read` raise `InvalidMessageError` on bad input."""

    name: str
    signature_header: str
    expected_signature: Callable[[str, Headers, bytes], str]
    """What that header must hold, from the secret, the headers and the body. It may raise `SignatureError`."""
    events: Callable[[Payload], Iterable[Any]]
    """Splits a call into events, so that a broken one does not lose the others.

    It may yield an `InvalidMessageError`.
    """
    read: Callable[[Any, AgentNames], Iterable[Message | Skipped]]
    challenge: Callable[[Payload], str | None] = lambda _: None
    """The answer to a call that only checks the address."""
    secret_problem: Callable[[str], str | None] = lambda _: None
    """Why the platform would not accept this secret, worded to follow the name of its variable."""


@dataclass(frozen=True)
class Subscription:
    """An enabled webhook, with its secrets."""

    webhook: Webhook
    secret: str = field(repr=False)
    verify_token: str | None = field(default=None, repr=False)


@dataclass(frozen=True)
class WebhookCall:
    """What a verified call holds."""

    arrivals: list[Arrival] = field(default_factory=list)
    failures: list[Failure] = field(default_factory=list)
    challenge: str | None = None


def signature(secret: str, content: bytes) -> str:
    """HMAC-SHA256, in hexadecimal."""
    return hmac.digest(secret.encode(errors="surrogateescape"), content, "sha256").hex()


def meta_signature(secret: str, _: Headers, body: bytes) -> str:
    """The signature of WhatsApp and Messenger, which covers no timestamp."""
    return f"sha256={signature(secret, body)}"


def list_field(holder: Payload, name: str) -> list[Any]:
    """A field that must be a list if it is present."""
    value = holder.get(name, [])
    if not isinstance(value, list):
        raise InvalidMessageError(f"{name} is not a list")
    return value


def require_object(value: object, name: str) -> Payload:
    """A value that must be an object."""
    if not isinstance(value, dict):
        raise InvalidMessageError(f"{name} is not an object")
    return value


def parse_object(content: bytes) -> Payload:
    """The JSON object that a platform sent."""
    if nests_too_deep(content):
        raise InvalidMessageError(TOO_DEEP)
    try:
        return require_object(json.loads(content.decode("utf-8-sig"), strict=False), "the JSON")
    except ValueError:
        raise InvalidMessageError("not JSON in UTF-8") from None


def cause_of(error: Exception) -> str:
    """Why something could not be read, in words that never quote it."""
    return str(error) if isinstance(error, InvalidMessageError) else f"reading failed with {describe_safely(error)}"


def read_call(webhook: Webhook, body: bytes, agents: AgentNames) -> WebhookCall:
    """Read a call's body, without ever raising.

    If any part is unreadable, the whole body also becomes a dead letter.
    """
    origin = f"{webhook.name} webhook"
    arrivals: list[Arrival] = []
    cause = None
    try:
        payload = parse_object(body)
        if (challenge := webhook.challenge(payload)) is not None:
            return WebhookCall(challenge=challenge)
        for event in webhook.events(payload):
            try:
                if isinstance(event, InvalidMessageError):
                    raise event
                arrivals += [Arrival(each, origin) for each in webhook.read(event, agents) if isinstance(each, Message)]
            except Exception as error:
                cause = cause or cause_of(error)
    except Exception as error:
        cause = cause_of(error)
    return WebhookCall(arrivals, [Failure(origin, cause, body)] if cause else [])
