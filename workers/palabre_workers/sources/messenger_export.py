"""Messenger's "download your information" in JSON, and the other form that encrypted chats have."""

import re
from collections.abc import Iterator
from contextlib import closing
from functools import partial
from typing import Any

from palabre_workers.sources.decoding import build_message
from palabre_workers.sources.document import Document
from palabre_workers.sources.found import Found, Item, mapped_entries
from palabre_workers.sources.json_chats import chat_entries
from palabre_workers.sources.naming import MessageNamer
from palabre_workers.sources.payloads import SYSTEM_LINE, Payload, Skipped, object_of, objects_of, required, string_of

_SIGNS = re.compile(r'"(?:thread_path|threadName)"\s*:|"timestamp_ms"\s*:|"isUnsent"\s*:')
_EVENT = re.compile(
    r"(?i)(?:.{1,80} )?(?:a réagi \S{1,12} à votre message|reacted \S{1,12} to your message|liked a message"
    r"|a aimé un message|a (?:quitté|créé) le groupe|(?:left|created) the group)\.? ?"
    r"|(?:vous (?:êtes|pouvez) (?:désormais|maintenant)|you (?:are|can) now) .{0,160}(?:messenger|vos messages)\.?"
)
_ATTACHED = re.compile(r"(?i).{1,80} (?:(?:a|avez) envoyé une pièce jointe|sent an attachment)\.?")


def recognises(document: Document) -> bool:
    """An object with Messenger's own field names."""
    head = document.head
    is_chat = '"participants"' in head or re.search(r'"messages"\s*:\s*\[\s*\{[^\]]*"sender_?[nN]ame"', head)
    return head.lstrip().startswith("{") and bool(is_chat) and bool(_SIGNS.search(head))


def read(document: Document) -> Iterator[Item]:
    """The messages of one file of a thread. The import puts them in order, with those of its other files."""
    entries = chat_entries(document, "thread_path", "threadName", "title", "participants")
    with closing(MessageNamer()) as namer:
        yield from mapped_entries(document, entries, partial(_message, document, namer))


def repaired(text: str) -> str:
    """The download escapes each byte of UTF-8 as if it were a character. Sound text is left as it is."""
    try:
        return text.encode("latin-1").decode()
    except UnicodeError:
        return text


def _thread(chat: Payload, document: Document) -> str:
    # A thread moves from `inbox/` to `archived_threads/`, and `threadName` ends in its rank in the download.
    name = string_of(chat.get("thread_path")).rpartition("/")[2] or re.sub(
        r"_\d+$", "", string_of(chat.get("threadName"))
    )
    people = sorted(string_of(person.get("name")) for person in objects_of(chat.get("participants"))[:8])
    return repaired(string_of(name, chat.get("title"), ", ".join(people))) or document.path.parent.name


def _message(document: Document, namer: MessageNamer, found: tuple[Payload, Any]) -> Found | Skipped:
    chat, entry = found[0], object_of(found[1])
    text = repaired(string_of(entry.get("content"), entry.get("text")))
    if "call_duration" in entry or entry.get("type") in ("Call", "Subscribe", "Unsubscribe") or _EVENT.fullmatch(text):
        return SYSTEM_LINE
    author = repaired(string_of(entry.get("sender_name"), entry.get("senderName")))
    stamp = entry.get("timestamp_ms") or entry.get("timestamp")
    moment = required(int(stamp) if isinstance(stamp, float) and stamp.is_integer() else stamp, "timestamp_ms")
    is_unsent = bool(entry.get("is_unsent") or entry.get("isUnsent"))
    if _ATTACHED.fullmatch(text):
        text = string_of(object_of(entry.get("share")).get("link"))
    message = build_message(
        conversation_id=f"messenger:{_thread(chat, document)}",
        message_id=namer.next_id(moment, author),
        author=author,
        sent_at=moment,
        text="" if is_unsent else text,
        platform="messenger",
        kind="delete" if is_unsent else None,
    )
    return Found(message)
