"""Telegram Desktop's `result.json`, of one chat or of a whole account."""

import re
from collections.abc import Iterator
from typing import Any

from palabre_workers.sources.decoding import build_message
from palabre_workers.sources.files.document import Document
from palabre_workers.sources.files.json_chats import chat_entries
from palabre_workers.sources.files.parsed import Item, ParsedMessage, parse_entries
from palabre_workers.sources.payloads import SYSTEM_LINE, Payload, Skipped, object_of, required, string_of
from palabre_workers.sources.platforms.telegram.messages import mention

_SIGNS = re.compile(
    r'"type"\s*:\s*"(?:(?:personal|bot)_chat|saved_messages|private_group|(?:private|public)_(?:supergroup|channel))"'
    r'|"(?:date_unixtime|text_entities|personal_information)"\s*:|"chats"\s*:\s*\{\s*"(?:about|list)"'
    r'|"from_id"\s*:\s*"(?:user|channel)\d'
)
_BOT_API_OFFSET = 10**12


def recognises(document: Document) -> bool:
    """Whether the file is a JSON object with Telegram's field names."""
    return document.head.lstrip().startswith("{") and bool(_SIGNS.search(document.head))


def read(document: Document) -> Iterator[Item]:
    """The messages of each chat."""
    return parse_entries(document, chat_entries(document, "id", "type", "name"), _message)


def _conversation(chat: Payload) -> str:
    number = string_of(chat.get("id"))
    if re.fullmatch(r"[0-9]{1,12}", number) and string_of(chat.get("type")).endswith(("supergroup", "channel")):
        return f"telegram:-{_BOT_API_OFFSET + int(number)}"
    # In other chats each account numbers the messages its own way, so they must not share ids with the Bot API's.
    return f"telegram:export:{required(string_of(number, chat.get('name')), 'the id of the chat')}"


def _text(parts: object) -> str:
    if not isinstance(parts, list):
        return string_of(parts)
    pieces = ((object_of(part).get("type"), string_of(part, object_of(part).get("text"))) for part in parts)
    return "".join(mention(text) if kind == "mention_name" else text for kind, text in pieces)


def _message(found: tuple[Payload, Any]) -> ParsedMessage | Skipped:
    chat, entry = found[0], object_of(found[1])
    if entry.get("type") == "service" or "action" in entry:
        return SYSTEM_LINE
    sender = re.sub(r"^(?:user|channel)", "", string_of(entry.get("from_id")))
    is_bot = chat.get("type") == "bot_chat" and sender == string_of(chat.get("id"))
    message = build_message(
        conversation_id=_conversation(chat),
        message_id=required(entry.get("id"), "id"),
        author=string_of(entry.get("from"), sender),
        role="bot" if is_bot else None,
        sent_at=entry.get("date_unixtime") or entry.get("date"),
        text=_text(entry.get("text")),
        reply_to=None if "reply_to_peer_id" in entry else string_of(entry.get("reply_to_message_id")),
        platform="telegram",
    )
    return ParsedMessage(message, (sender, string_of(entry.get("from_id"))), is_edited=bool(entry.get("edited")))
