"""Generic JSON: an array of messages or of conversations, however it is wrapped."""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import Any

from palabre_workers.analysis.records import Failure
from palabre_workers.sources.files.conversation_ids import conversation_of_file
from palabre_workers.sources.files.document import Document
from palabre_workers.sources.files.json_cursor import TOO_LARGE, JsonCursor
from palabre_workers.sources.files.limits import MAX_ENTRY_LENGTH, MAX_JSON_DEPTH
from palabre_workers.sources.files.name_matching import key_of
from palabre_workers.sources.files.parsed import Item
from palabre_workers.sources.formats.columns import find_columns
from palabre_workers.sources.formats.rows import Row, read_rows
from palabre_workers.sources.payloads import Payload, objects_of, string_of

_LISTS = (
    "messages comments commentaires replies reponses turns tours utterances dialogue echanges conversationparts "
    "transcript conversations conversation tickets threads chats data donnees items results resultats records rows"
)
_LIST_KEYS = frozenset(_LISTS.split())


def recognises(document: Document) -> bool:
    """An object, or an array of objects."""
    return bool(re.match(r'\s*(?:\{\s*["}]|(?:\[\s*)+[{\]])', document.head))


def read(document: Document) -> Iterator[Item]:
    """A message for each object that has a text."""
    return read_rows(document, _Walk(document).rows, is_json=True)


def flattened(entry: Payload, depth: int = 0) -> dict[str, Any]:
    """`{"author": {"name": …}}` has the column `author.name`. A chatbot's `content` may come in parts."""
    columns: dict[str, Any] = {}
    for key, value in entry.items():
        if key == "content" and (parts := objects_of(value)) and all("type" in part for part in parts):
            columns[key] = "\n".join(filter(None, (string_of(part.get("text")) for part in parts)))
        elif not isinstance(value, dict):
            columns[key] = value
        elif depth < 3:
            columns |= {f"{key}.{inner}": found for inner, found in flattened(value, depth + 1).items()}
    return columns


class _Walk:
    def __init__(self, document: Document) -> None:
        self._document = document
        chosen = document.options.columns
        self._columns_of = lru_cache(maxsize=64)(lambda names: find_columns(names, chosen))
        self._conversation_key = chosen.get("conversation_id") or "conversation_id"

    def rows(self) -> Iterator[tuple[str, Row | Failure]]:
        with self._document.open() as text:
            cursor = JsonCursor(text, self._document.name)
            number = 0
            # Consecutive top-level objects are entries, while a single one is a wrapper.
            depth = 1 if re.search(r"\}\s*\n\{", self._document.head) else 0
            while cursor.peek():
                for row in self._streamed(cursor, None, 1 if number else depth):
                    number += 1
                    origin = f"{self._document.name}, entry {number}"
                    is_object = isinstance(row, dict)
                    yield origin, row if is_object else Failure(origin, "not an object", ascii(row).encode())

    def _streamed(self, cursor: JsonCursor, conversation: object, depth: int) -> Iterator[Any]:
        if cursor.peek() == "[":
            for _ in cursor.items():
                yield from self._streamed(cursor, conversation, depth + 1)
        elif cursor.peek() != "{":
            yield cursor.value()
        elif (entry := cursor.value_within(MAX_ENTRY_LENGTH)) is not TOO_LARGE:
            yield from self._held(entry, conversation, depth)
        else:
            fields: dict[str, Any] = {}
            for key in cursor.names():
                is_list = key_of(key) in _LIST_KEYS and cursor.peek() in "[{"
                value = TOO_LARGE if is_list else cursor.value_within(MAX_ENTRY_LENGTH)
                if value is TOO_LARGE:
                    own = self._id_of(fields) or conversation or (key if re.search(r"\d", key) else None)
                    yield from self._streamed(cursor, own, depth + 1)
                elif self._holds_messages(key, value):
                    yield from self._held({key: value}, key, 0)
                elif len(fields) < 200 and not isinstance(value, list | dict):
                    fields[key] = value

    def _held(self, entry: Payload, conversation: object, depth: int) -> Iterator[Any]:
        row = flattened(entry)
        columns = self._columns_of(tuple(row))
        text = row.get(columns.get("text", ""))
        lists = {
            key: value
            for key, value in row.items()
            # A message's attachments and reactions are lists too.
            if isinstance(value, list) and (key_of(key.split(".")[-1]) in _LIST_KEYS or not isinstance(text, str))
            if self._holds_messages(key.split(".")[-1], value)
        }
        if isinstance(text, str) and depth and not any(lists.values()):
            lists = {}
        if not lists or depth > MAX_JSON_DEPTH:
            yield row if conversation is None or "conversation_id" in columns else self._in(conversation, row)
            return
        children = [child for value in lists.values() for child in objects_of(value)]
        own = self._id_of(row) if "conversation_id" in columns or conversation is None else conversation
        if own is None and depth and children and key_of(next(iter(lists))) in ("messages", "turns", "dialogue"):
            own = conversation_of_file(self._document, *map(_words, children), is_dated=False)
        # A ticket's description is its first message, unless its first comment repeats it.
        if depth and isinstance(text, str) and text and not any(text in child.values() for child in children[:1]):
            yield row if own is None or "conversation_id" in columns else self._in(own, row)
        for key, value in lists.items():
            named = (
                key
                if sum(isinstance(each, list) for each in row.values()) > 1
                and key_of(key.split(".")[-1]) not in _LIST_KEYS
                else None
            )
            for child in value:
                if isinstance(child, dict):
                    yield from self._held(child, named if own is None else own, depth + 1)
                elif not isinstance(child, list):
                    yield child

    def _holds_messages(self, key: str, value: object) -> bool:
        if not isinstance(value, list) or not value:
            return value == [] and key_of(key) in _LIST_KEYS
        if not isinstance(value[0], dict):
            return False
        return key_of(key) in _LIST_KEYS or "text" in self._columns_of(tuple(flattened(value[0])))

    def _id_of(self, row: Row) -> object:
        columns = self._columns_of(tuple(row))
        return row.get(columns.get("conversation_id") or columns.get("message_id", ""))

    def _in(self, conversation: object, row: Row) -> Row:
        return {**row, self._conversation_key: conversation}


def _words(entry: Payload) -> str:
    return " ".join(value for value in entry.values() if isinstance(value, str))
