"""The webhook of Slack's Events API."""

import logging
import re
import time
from collections.abc import Iterator

from palabre_schemas import Message
from palabre_workers.sources.decoding import InvalidMessageError
from palabre_workers.sources.live.agents import AgentNames
from palabre_workers.sources.live.webhook import Headers, SignatureError, Webhook, require_object, signature
from palabre_workers.sources.payloads import Payload, object_of, required, string_of
from palabre_workers.sources.platforms.slack.messages import slack_message

logger = logging.getLogger(__name__)

REPLAY_SECONDS = 300


def _expected_signature(secret: str, headers: Headers, body: bytes) -> str:
    stamp = headers.get("x-slack-request-timestamp", "")
    if not re.fullmatch("[0-9]{1,12}", stamp) or abs(int(stamp) - time.time()) > REPLAY_SECONDS:
        raise SignatureError(
            f"X-Slack-Request-Timestamp is not within {REPLAY_SECONDS} seconds of this server's clock."
        )
    return "v0=" + signature(secret, f"v0:{stamp}:".encode() + body)


def _challenge(payload: Payload) -> str | None:
    return required(payload.get("challenge"), "challenge") if payload.get("type") == "url_verification" else None


def _events(payload: Payload) -> Iterator[Payload]:
    if payload.get("type") == "app_rate_limited":
        logger.warning("Slack says that it is leaving events out, as the workspace has passed its hourly limit.")
    elif payload.get("type") == "event_callback":
        yield require_object(payload.get("event"), "event")
    else:
        raise InvalidMessageError("not an event_callback")


def _read(event: Payload, agents: AgentNames) -> Iterator[Message]:
    # A mention comes as both types if the app subscribes to both. It has one id, and so is stored once.
    if required(event.get("type"), "event.type") in ("message", "app_mention"):
        message = slack_message(string_of(event.get("channel")), event)
        if isinstance(message, Message):
            yield agents.marked(message, string_of(event.get("user"), object_of(event.get("message")).get("user")))


WEBHOOK = Webhook("slack", "x-slack-signature", _expected_signature, _events, _read, _challenge)
