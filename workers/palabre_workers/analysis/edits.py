"""Apply edits and deletions in memory, for commands that read whole conversations and use no store."""

from collections.abc import Iterable

from palabre_schemas import Message
from palabre_workers.analysis.records import INHERITED_FIELDS


def final_conversations(messages: Iterable[Message]) -> list[list[Message]]:
    """Each conversation with its edits and deletions applied. A deletion is final, and a duplicate is ignored."""
    conversations: dict[str, dict[str, Message]] = {}
    for message in messages:
        latest = conversations.setdefault(message.conversation_id, {})
        if (original := latest.get(message.message_id)) is None:
            latest[message.message_id] = message
        elif message.kind != "message" and original.kind != "delete":
            kept = {name: getattr(original, name) for name in INHERITED_FIELDS if name not in message.model_fields_set}
            latest[message.message_id] = message.model_copy(update=kept)
    return [as_originals(latest.values()) for latest in conversations.values()]


def as_originals(messages: Iterable[Message]) -> list[Message]:
    """Leave out the deletions, and turn each edit into an ordinary message."""
    return [each.model_copy(update={"kind": "message"}) for each in messages if each.kind != "delete"]
