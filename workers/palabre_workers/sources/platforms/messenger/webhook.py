"""The webhook of Messenger, which Instagram's direct messages share."""

from collections.abc import Iterator

from palabre_schemas import Message
from palabre_workers.sources.decoding import InvalidMessageError
from palabre_workers.sources.live.agents import AgentNames
from palabre_workers.sources.live.webhook import Webhook, list_field, meta_signature, require_object
from palabre_workers.sources.payloads import Payload, string_of
from palabre_workers.sources.platforms.messenger.messages import messenger_message

_PLATFORMS = {"page": "messenger", "instagram": "instagram"}


def _events(payload: Payload) -> Iterator[tuple[str, object] | InvalidMessageError]:
    platform = _PLATFORMS.get(string_of(payload.get("object")))
    if not platform or "entry" not in payload:
        raise InvalidMessageError("not an event of a page or of an Instagram account")
    for entry in list_field(payload, "entry"):
        if {"messaging", "standby"}.isdisjoint(require_object(entry, "an entry")):
            yield InvalidMessageError("an entry with no messaging; subscribe to the fields of messages only")
        yield from ((platform, event) for event in list_field(entry, "messaging") + list_field(entry, "standby"))


def _read(found: tuple[str, object], agents: AgentNames) -> Iterator[Message]:
    platform, event = found[0], require_object(found[1], "an event")
    for name in ("message", "message_edit"):
        require_object(event.get(name, {}), name)
    if isinstance(message := messenger_message(event, platform), Message):
        yield agents.marked(message)


WEBHOOK = Webhook("messenger", "x-hub-signature-256", meta_signature, _events, _read)
