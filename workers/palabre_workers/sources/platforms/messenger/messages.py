"""Messenger: the events of its webhook."""

from palabre_schemas import Message
from palabre_workers.sources.decoding import build_message
from palabre_workers.sources.payloads import Payload, Skipped, object_of, required, string_of


def messenger_message(event: Payload, platform: str = "messenger") -> Message | Skipped:
    """What an item of `messaging` or `standby` stands for. Raises `InvalidMessageError`."""
    edit, postback = object_of(event.get("message_edit")), object_of(event.get("postback"))
    entry = object_of(event.get("message")) or edit or (postback if postback.get("mid") else {})
    if not entry:
        return Skipped("receipt or reaction")
    sender, recipient = (required(object_of(event.get(end)).get("id"), f"{end}.id") for end in ("sender", "recipient"))
    page, user = (sender, recipient) if entry.get("is_echo") else (recipient, sender)
    where = {
        "conversation_id": f"{platform}:{page}:{user}",
        "message_id": required(entry.get("mid"), "mid"),
        "platform": platform,
    }
    if entry.get("is_deleted"):
        return build_message(**where, kind="delete")
    text = string_of(entry.get("text"), postback.get("title"))
    if edit:
        return build_message(**where, author=sender, text=text, kind="edit")
    return build_message(
        **where,
        author=sender,
        role="agent" if entry.get("is_echo") else None,
        sent_at=event.get("timestamp"),
        text=text,
        reply_to=string_of(object_of(entry.get("reply_to")).get("mid")),
    )
