"""Tell Palabre's own JSON Lines from other JSON, from as little as the first line."""

import json
import re
from typing import Any

from palabre_workers.sources.files.options import ImportOptions
from palabre_workers.sources.formats.columns import find_columns
from palabre_workers.sources.formats.json_records import flattened

_LIST_OF_OBJECTS = re.compile(r'"\s*:\s*\[\s*[{\]]')
_OPENS_A_DOCUMENT = re.compile(r"\[\s*(?:[{\]].*)?|\{|\{\s*\".*[\[{,]")


def is_json_lines(head: str, options: ImportOptions) -> bool:
    """Whether the text so far is to be read a line at a time. Its first lines may be invalid ones."""
    if options.format or options.columns:
        return options.format == "jsonl" and not options.columns
    lines = [line for line in (line.strip("\ufeff \t") for line in head.split("\n")) if line]
    if not lines:
        return False
    first = _object(lines[0])
    if first is None and _OPENS_A_DOCUMENT.fullmatch(lines[0]):
        # Unless it is a line of JSON Lines that was cut short.
        return lines[0].endswith(",") and lines[0].startswith("{") and any(map(_is_message, lines[1:2]))
    if any(map(_is_message, lines[:200])):
        return True
    if not lines[0].startswith("{"):
        return False
    if first is None:
        is_exported = _LIST_OF_OBJECTS.search(lines[0]) or re.match(r'\{\s*"(?:about|guild|participants)"', lines[0])
        return not is_exported
    if _LIST_OF_OBJECTS.search(lines[0]) and "text" not in first:
        return False
    columns = find_columns(list(flattened(first)), {})
    is_grouped = "conversation_id" in columns or options.conversation is not None
    return not ("text" in columns and (is_grouped or columns["text"] != "text"))


def _object(line: str) -> dict[str, Any] | None:
    try:
        value = json.loads(line, strict=False) if line.startswith("{") else None
    except (ValueError, RecursionError):
        return None
    return value if isinstance(value, dict) else None


def _is_message(line: str) -> bool:
    fields = _object(line) or {}
    return "conversation_id" in fields and ("text" in fields or "kind" in fields)
