"""What a reader yields for each entry of a file."""

import json
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from typing import Any, TypeAlias, TypeVar
from unicodedata import is_normalized, normalize

from palabre_schemas import Message
from palabre_workers.analysis.records import Failure
from palabre_workers.sources.decoding import InvalidMessageError
from palabre_workers.sources.files.document import Document
from palabre_workers.sources.payloads import Skipped


@dataclass(frozen=True)
class ParsedMessage:
    """A message, with what else the import needs to know about it."""

    message: Message
    aliases: tuple[str, ...] = ()
    """Other names of the author, which `--agent` may give."""
    is_edited: bool = False
    thread_time: float | None = None
    """When its thread began, where the messages of a thread are to be read together."""


Item: TypeAlias = tuple[str, ParsedMessage | Skipped | Failure]
"""An origin, such as `chat.txt, line 12`, and what was read there."""
_Entry = TypeVar("_Entry")


def parse_entry(origin: str, entry: _Entry, parse: Callable[[_Entry], ParsedMessage | Skipped]) -> Item:
    """Parse one entry. An invalid one becomes a `Failure` that holds it."""
    try:
        return origin, parse(entry)
    except InvalidMessageError as error:
        return origin, Failure(origin, str(error), _content(entry))


def parse_entries(
    document: Document, entries: Iterable[_Entry], parse: Callable[[_Entry], ParsedMessage | Skipped]
) -> Iterator[Item]:
    """Parse each entry, with its number in the file as its origin."""
    for number, entry in enumerate(entries, 1):
        origin, item = parse_entry(f"{document.name}, entry {number}", entry, parse)
        yield origin, _composed(item) if isinstance(item, ParsedMessage) else item


def _composed(parsed: ParsedMessage) -> ParsedMessage:
    """Normalise the author and the text to NFC, as macOS stores accents as separate characters."""
    values = {"author": parsed.message.author, "text": parsed.message.text}
    changed = {
        name: normalize("NFC", value or "") for name, value in values.items() if not is_normalized("NFC", value or "")
    }
    return replace(parsed, message=parsed.message.model_copy(update=changed)) if changed else parsed


def _content(entry: Any) -> bytes:
    try:
        text = entry if isinstance(entry, str) else json.dumps(entry, ensure_ascii=False, default=str)
        return text.encode(errors="replace")
    except (RecursionError, TypeError, ValueError):
        return b""
