"""What a reader yields for each entry of a file."""

import json
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from typing import Any, TypeAlias, TypeVar
from unicodedata import is_normalized, normalize

from palabre_schemas import Message
from palabre_workers.records import Failure
from palabre_workers.sources.decoding import InvalidMessageError
from palabre_workers.sources.document import Document
from palabre_workers.sources.payloads import Skipped


@dataclass(frozen=True)
class Found:
    """A message, with what the import needs to know beside it."""

    message: Message
    aliases: tuple[str, ...] = ()
    """Other names of the author, which `--agent` may give."""
    is_edited: bool = False
    thread_time: float | None = None
    """When its thread began, where the messages of a thread are to be read together."""


Item: TypeAlias = tuple[str, Found | Skipped | Failure]
"""An origin, such as `chat.txt, line 12`, and what stands there."""
_Entry = TypeVar("_Entry")


def mapped(origin: str, entry: _Entry, mapping: Callable[[_Entry], Found | Skipped]) -> Item:
    """An invalid entry becomes a failure that holds it."""
    try:
        return origin, mapping(entry)
    except InvalidMessageError as error:
        return origin, Failure(origin, str(error), _content(entry))


def mapped_entries(
    document: Document, entries: Iterable[_Entry], mapping: Callable[[_Entry], Found | Skipped]
) -> Iterator[Item]:
    """The same for entries that are known by their rank in the file."""
    for number, entry in enumerate(entries, 1):
        origin, item = mapped(f"{document.name}, entry {number}", entry, mapping)
        yield origin, _composed(item) if isinstance(item, Found) else item


def _composed(found: Found) -> Found:
    """macOS stores an accent as a character of its own."""
    values = {"author": found.message.author, "text": found.message.text}
    changed = {
        name: normalize("NFC", value or "") for name, value in values.items() if not is_normalized("NFC", value or "")
    }
    return replace(found, message=found.message.model_copy(update=changed)) if changed else found


def _content(entry: Any) -> bytes:
    try:
        text = entry if isinstance(entry, str) else json.dumps(entry, ensure_ascii=False, default=str)
        return text.encode(errors="replace")
    except (RecursionError, TypeError, ValueError):
        return b""
