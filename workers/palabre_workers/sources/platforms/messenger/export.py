"""Messenger's "download your information" in JSON, and the other form that encrypted chats have."""

import re
import unicodedata
from collections.abc import Iterator
from contextlib import closing
from functools import partial
from typing import Any

from palabre_workers.sources.decoding import build_message
from palabre_workers.sources.files.document import Document
from palabre_workers.sources.files.json_chats import chat_entries
from palabre_workers.sources.files.parsed import Item, ParsedMessage, parse_entries
from palabre_workers.sources.message_ids import MessageIdGenerator
from palabre_workers.sources.payloads import SYSTEM_LINE, Payload, Skipped, object_of, objects_of, required, string_of

_SIGNS = re.compile(r'"(?:thread_path|threadName)"\s*:')
_EVENT = re.compile(
    r"(?i)(?:a réagi \S{1,12} à votre message|reacted \S{1,12} to your message|liked a message|a aimé un message"
    r"|a (?:quitté|créé) le groupe|(?:left|created) the group"
    r"|(?:êtes|pouvez|are|can) (?:désormais|maintenant|now) .{0,40}(?:sur messenger|on messenger))\.? ?"
)
_ATTACHED = re.compile(r"(?i)(?:(?:a|avez) envoyé une pièce jointe|sent an attachment)\.?")


def recognises(document: Document) -> bool:
    """Whether the file is a JSON object with Messenger's field names."""
    head = document.head
    has_entries = '"sender_name"' in head and '"timestamp_ms"' in head and '"conversation_id"' not in head
    return head.lstrip().startswith("{") and '"messages"' in head and (has_entries or bool(_SIGNS.search(head)))


def read(document: Document) -> Iterator[Item]:
    """The messages of one file of a thread. The import puts them in order, with those of its other files."""
    entries = chat_entries(document, "thread_path", "threadName", "title", "participants")
    with closing(MessageIdGenerator()) as id_generator:
        yield from parse_entries(document, entries, partial(_message, document, id_generator))


def fix_mojibake(text: str) -> str:
    """Undo the download's escaping of each UTF-8 byte as a character. Valid text is left as it is."""
    try:
        return unicodedata.normalize("NFC", text).encode("latin-1").decode()
    except UnicodeError:
        return text


def _thread(chat: Payload, document: Document) -> str:
    # A thread moves from `inbox/` to `archived_threads/`, and `threadName` ends in its rank in the download.
    name = string_of(chat.get("thread_path")).rpartition("/")[2] or re.sub(
        r"_\d+$", "", string_of(chat.get("threadName"))
    )
    people = sorted(string_of(person.get("name")) for person in objects_of(chat.get("participants"))[:8])
    return fix_mojibake(string_of(name, chat.get("title"), ", ".join(people))) or document.path.parent.name


def _message(
    document: Document, id_generator: MessageIdGenerator, found: tuple[Payload, Any]
) -> ParsedMessage | Skipped:
    chat, entry = found[0], object_of(found[1])
    author = fix_mojibake(string_of(entry.get("sender_name"), entry.get("senderName")))
    text = fix_mojibake(string_of(entry.get("content"), entry.get("text")))
    # Messenger writes its own sentences in the author's name.
    subjects = (f"{name} " for name in (author, author.partition(" ")[0], "Vous", "You"))
    deed = next((text.removeprefix(subject) for subject in subjects if text.startswith(subject)), text)
    if "call_duration" in entry or entry.get("type") in ("Call", "Subscribe", "Unsubscribe") or _EVENT.fullmatch(deed):
        return SYSTEM_LINE
    moment = required(entry.get("timestamp_ms") or entry.get("timestamp"), "timestamp_ms")
    is_unsent = bool(entry.get("is_unsent") or entry.get("isUnsent"))
    if _ATTACHED.fullmatch(deed):
        text = string_of(object_of(entry.get("share")).get("link"))
    message = build_message(
        conversation_id=f"messenger:{_thread(chat, document)}",
        message_id=id_generator.next_id(moment, author),
        author=author,
        sent_at=moment,
        text="" if is_unsent else text,
        platform="messenger",
        kind="delete" if is_unsent else None,
    )
    return ParsedMessage(message)
