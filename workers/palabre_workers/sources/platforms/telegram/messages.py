"""Telegram: the Bot API's updates, with their entities."""

from palabre_schemas import Message
from palabre_workers.sources.decoding import build_message
from palabre_workers.sources.payloads import SYSTEM_LINE, Payload, Skipped, object_of, objects_of, required, string_of

_CARRIERS = ("message", "channel_post", "business_message")
_MEDIA = frozenset(
    ("animation", "audio", "contact", "dice", "document", "location", "paid_media", "photo", "poll", "sticker")
) | {"story", "venue", "video", "video_note", "voice"}


def entity_span(text: str, entity: Payload) -> tuple[int, int]:
    """An entity's start and end in code points. Telegram counts UTF-16 units, of which most emoji take two."""
    offset, length = entity.get("offset"), entity.get("length")
    if type(offset) is not int or type(length) is not int or min(offset, length) < 0:
        return 0, 0
    units = text.encode("utf-16-le", "surrogatepass")
    start, end = (len(units[: 2 * count].decode("utf-16-le", "surrogatepass")) for count in (offset, offset + length))
    return start, end


def mention(name: str) -> str:
    """A mention as one `@word`.

    A user with no user name is mentioned by plain name, which would read as part of the sentence.
    """
    return name if name.startswith("@") else "@" + name.replace(" ", "_")


def telegram_text(text: str, entities: object) -> str:
    """The text, with each mention as one word that starts with `@`."""
    mentions = [entity for entity in objects_of(entities)[:100] if entity.get("type") in ("mention", "text_mention")]
    for start, end in sorted({entity_span(text, entity) for entity in mentions}, reverse=True):
        if start < end:
            text = text[:start] + mention(text[start:end]) + text[end:]
    return text


def telegram_messages(update: Payload) -> list[Message | Skipped]:
    """What an update of the Bot API stands for. Raises `InvalidMessageError`."""
    if deletion := object_of(update.get("deleted_business_messages")):
        ids = deletion.get("message_ids")
        return [
            build_message(conversation_id=_conversation(deletion), message_id=each, platform="telegram", kind="delete")
            for each in (ids if isinstance(ids, list) else [])
        ]
    for carrier in _CARRIERS:
        for name, kind in ((carrier, "message"), (f"edited_{carrier}", "edit")):
            if entry := object_of(update.get(name)):
                return [_message(entry, kind)]
    return []


def _conversation(entry: Payload) -> str:
    # A business account's chat with someone has the same id as the bot's own chat with them, but its own message ids.
    prefix = "telegram:business:" if entry.get("business_connection_id") else "telegram:"
    return prefix + required(object_of(entry.get("chat")).get("id"), "chat.id")


def _message(entry: Payload, kind: str) -> Message | Skipped:
    text = string_of(entry.get("text"), entry.get("caption"))
    if not text and _MEDIA.isdisjoint(entry):
        return SYSTEM_LINE
    sender = object_of(entry.get("sender_chat") or entry.get("from"))
    name = f"{string_of(sender.get('first_name'))} {string_of(sender.get('last_name'))}".strip()
    role = "bot" if sender.get("is_bot") or entry.get("sender_business_bot") else None
    if not role and entry.get("business_connection_id") and sender.get("id") != object_of(entry.get("chat")).get("id"):
        role = "agent"
    answered = object_of(entry.get("reply_to_message"))
    return build_message(
        conversation_id=_conversation(entry),
        message_id=required(entry.get("message_id"), "message_id"),
        author=string_of(name, sender.get("title"), sender.get("username"), sender.get("id")),
        role=role,
        sent_at=entry.get("date"),
        text=telegram_text(text, entry.get("entities") or entry.get("caption_entities")),
        # In a forum, every message that answers nobody "replies" to the opening of its topic.
        reply_to=None if "forum_topic_created" in answered else string_of(answered.get("message_id")),
        platform="telegram",
        kind=kind,
    )
