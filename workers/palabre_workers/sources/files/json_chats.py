"""Stream the messages of a JSON export that is made of chats, each an object with a `messages` array."""

from collections.abc import Iterator
from typing import Any

from palabre_workers.sources.files.document import Document
from palabre_workers.sources.files.json_cursor import JsonCursor
from palabre_workers.sources.payloads import Payload

_HOLDERS = ("chats", "left_chats", "list")


def chat_entries(document: Document, *wanted: str) -> Iterator[tuple[Payload, Any]]:
    """Yield each entry of each chat, paired with that chat's `wanted` fields."""
    # The fields may follow the array, so a second cursor runs one chat ahead.
    with document.open() as first, document.open() as second:
        ahead, behind = JsonCursor(first, document.name), JsonCursor(second, document.name)
        while behind.peek():
            for chat, _ in zip(_chats(ahead, wanted), _chats(behind, None), strict=True):
                for _ in behind.items():
                    yield chat, behind.value()


def _chats(cursor: JsonCursor, wanted: tuple[str, ...] | None) -> Iterator[Payload]:
    """The wanted fields of each chat once it ends. With None, it stops before each chat's array instead."""
    if cursor.peek() == "[":
        for _ in cursor.items():
            yield from _chats(cursor, wanted)
    elif cursor.peek() == "{":
        fields: dict[str, Any] = {}
        arrays = 0
        for key in cursor.names():
            if key == "messages" and cursor.peek() == "[":
                arrays += 1
                if wanted is None:
                    yield fields
                else:
                    cursor.skip()
            elif key in _HOLDERS and not arrays:
                yield from _chats(cursor, wanted)
            elif wanted and key in wanted:
                fields[key] = cursor.value()
            else:
                cursor.skip()
        if wanted is not None:
            yield from [fields] * arrays
    else:
        cursor.skip()
