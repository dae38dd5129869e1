"""Turn one JSON text into a message, or say what is wrong with it without quoting it."""

import json
import re
from typing import Any

from pydantic import ValidationError

from palabre_schemas import Message

_UNDECODED_BYTE = re.compile("[\udc80-\udcff]")
_ADVICE = {
    "sent_at": "write it as 2026-03-14T09:05:00+01:00",
    "schema": "if a later release wrote this, upgrade Palabre",
}


class InvalidMessageError(Exception):
    """Input is not a valid message. The error's text never quotes it, so it is safe to log."""


def decode_message(line: str) -> Message:
    """The message of a line that was decoded with `surrogateescape`."""
    return build_message(**decode_object(line))


def decode_object(line: str) -> dict[str, Any]:
    """The JSON object of such a line, whatever its fields."""
    if undecoded := _UNDECODED_BYTE.search(line):
        raise InvalidMessageError(f"not UTF-8 at column {undecoded.start() + 1}; save the file as UTF-8")
    try:
        # Not strict: JSON forbids a raw tab inside a string, but it is unambiguous.
        fields = json.loads(line.lstrip("\ufeff"), strict=False)
    except json.JSONDecodeError as error:
        problem = f"{error.msg.removesuffix(' at')} at column {error.colno}"
        raise InvalidMessageError(f"not JSON ({problem}); write one whole object a line") from None
    except (RecursionError, ValueError):
        raise InvalidMessageError("JSON that nests too deep or holds too long a number") from None
    if not isinstance(fields, dict):
        raise InvalidMessageError("not a JSON object; write one message a line, with no array around them")
    return fields


def build_message(**fields: object) -> Message:
    """Validate a platform's values as a message, or raise `InvalidMessageError`. An absent value may be None."""
    try:
        return Message.model_validate(fields)
    except ValidationError as error:
        problems = (_problem(".".join(map(str, found["loc"])), found["type"], found["msg"]) for found in error.errors())
        raise InvalidMessageError("; ".join(problems)) from None


def _problem(field: str, kind: str, explanation: str) -> str:
    if kind == "missing":
        return f"{field} is missing"
    if kind == "value_error":
        explanation = explanation.removeprefix("Value error, ")
    elif field in _ADVICE:
        explanation += f" ({_ADVICE[field]})"
    return f"{field}: {explanation}" if field else explanation
