"""The webhook of the WhatsApp Cloud API."""

from collections.abc import Iterator
from typing import NamedTuple

from palabre_schemas import Message
from palabre_workers.sources.decoding import InvalidMessageError, build_message
from palabre_workers.sources.live.agents import AgentNames
from palabre_workers.sources.live.webhook import Webhook, list_field, meta_signature, require_object
from palabre_workers.sources.markup import without_emphasis
from palabre_workers.sources.payloads import Payload, object_of, objects_of, required, string_of

_NOT_WRITTEN = ("reaction", "system", "request_welcome", "ephemeral")
_MEDIA = ("image", "video", "audio", "document", "sticker", "location", "contacts", "order", "unsupported", "unknown")


class _Event(NamedTuple):
    change: Payload
    entry: object
    is_echo: bool


def _events(payload: Payload) -> Iterator[_Event | InvalidMessageError]:
    if payload.get("object") != "whatsapp_business_account" or "entry" not in payload:
        raise InvalidMessageError("not an event of a WhatsApp business account")
    for account in list_field(payload, "entry"):
        if "changes" not in require_object(account, "an entry"):
            yield InvalidMessageError("changes is missing")
        for change in list_field(account, "changes"):
            value = require_object(require_object(change, "a change").get("value"), "a change's value")
            if change.get("field") == "messages" and {"messages", "statuses", "errors"}.isdisjoint(value):
                yield InvalidMessageError("a change with neither messages nor statuses")
            if change.get("field") == "history":
                yield InvalidMessageError("the history of the business app, which is not read")
            yield from (_Event(value, entry, False) for entry in list_field(value, "messages"))
            yield from (_Event(value, entry, True) for entry in list_field(value, "message_echoes"))


def _read(event: _Event, agents: AgentNames) -> Iterator[Message]:
    entry = require_object(event.entry, "a message")
    kind = entry.get("type")
    if kind in _NOT_WRITTEN:
        return
    business = object_of(event.change.get("metadata"))
    number = required(business.get("phone_number_id"), "metadata.phone_number_id")
    user, phone, name = _user(event.change, entry, "to" if event.is_echo else "from")
    group = string_of(entry.get("group_id"))
    conversation = f"group:{group}" if group else f"{number}:{required(user, 'the user')}"
    where = {"conversation_id": f"whatsapp:{conversation}", "platform": "whatsapp"}
    if kind == "revoke":
        yield build_message(**where, message_id=_original(entry, "revoke"), kind="delete")
        return
    author = string_of(business.get("display_phone_number"), number) if event.is_echo else name or user
    # Users choose their own display names, so in a one-to-one chat a name does not make someone an agent.
    is_agent = event.is_echo or agents.includes(user, phone, name if group else None)
    who = {"author": author, "role": "agent" if is_agent else None}
    if kind == "edit":
        text = _text(object_of(object_of(entry.get("edit")).get("message")))
        yield build_message(**where, **who, message_id=_original(entry, "edit"), text=text, kind="edit")
        return
    yield build_message(
        **where,
        **who,
        message_id=required(entry.get("id"), "id"),
        sent_at=entry.get("timestamp"),
        text=_text(entry),
        reply_to=string_of(object_of(entry.get("context")).get("id")),
    )


def _user(change: Payload, entry: Payload, end: str) -> tuple[str, str, str]:
    """The stable id, the phone number and the name of the user at one end. Someone with a username has no number."""
    scoped_id, phone = string_of(entry.get(f"{end}_user_id")), string_of(entry.get(end))
    ids = {scoped_id, phone} - {""}
    contacts = objects_of(change.get("contacts"))
    known = (each for each in contacts if ids & {string_of(each.get("user_id")), string_of(each.get("wa_id"))})
    contact = next(known, object_of(None))
    profile = object_of(contact.get("profile"))
    name = string_of(profile.get("name"), profile.get("username"))
    return string_of(scoped_id, contact.get("user_id"), phone), phone, name


def _original(entry: Payload, kind: str) -> str:
    return required(object_of(entry.get(kind)).get("original_message_id"), f"{kind}.original_message_id")


def _text(entry: Payload) -> str:
    kind = string_of(entry.get("type"))
    content = object_of(entry.get(kind))
    chosen = object_of(content.get(string_of(content.get("type"))))
    text = string_of(content.get("body"), content.get("caption"), content.get("text"), chosen.get("title"))
    if not text and kind not in _MEDIA:
        raise InvalidMessageError("a message with no text, of a type that is not known to have none")
    return without_emphasis(text)


WEBHOOK = Webhook("whatsapp", "x-hub-signature-256", meta_signature, _events, _read)
