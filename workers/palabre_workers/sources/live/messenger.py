"""The webhook of Messenger, which Instagram's direct messages share."""

from collections.abc import Iterator

from palabre_schemas import Message
from palabre_workers.sources.decoding import InvalidMessageError
from palabre_workers.sources.live.staff import Staff
from palabre_workers.sources.live.webhook import Webhook, an_object, listed, meta_proof
from palabre_workers.sources.messenger import messenger_message
from palabre_workers.sources.payloads import Payload, string_of

_PLATFORMS = {"page": "messenger", "instagram": "instagram"}


def _events(payload: Payload) -> Iterator[tuple[str, object] | InvalidMessageError]:
    platform = _PLATFORMS.get(string_of(payload.get("object")))
    if not platform or "entry" not in payload:
        raise InvalidMessageError("not an event of a page or of an Instagram account")
    for entry in listed(payload, "entry"):
        if {"messaging", "standby"}.isdisjoint(an_object(entry, "an entry")):
            yield InvalidMessageError("an entry with no messaging; subscribe to the fields of messages only")
        yield from ((platform, event) for event in listed(entry, "messaging") + listed(entry, "standby"))


def _read(found: tuple[str, object], staff: Staff) -> Iterator[Message]:
    platform, event = found[0], an_object(found[1], "an event")
    for name in ("message", "message_edit"):
        an_object(event.get(name, {}), name)
    if isinstance(message := messenger_message(event, platform), Message):
        yield staff.marked(message)


WEBHOOK = Webhook("messenger", "x-hub-signature-256", meta_proof, _events, _read)
