"""Take values out of a platform's JSON, whose every field may be missing or of another type."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from palabre_workers.sources.decoding import InvalidMessageError

Payload = Mapping[str, Any]


@dataclass(frozen=True)
class Skipped:
    """An entry that is valid but not a message. The reason is a noun, which the summary counts: `system line`."""

    reason: str


SYSTEM_LINE = Skipped("system line")


def object_of(value: object) -> Payload:
    """The value if it is an object, else an empty one."""
    return value if isinstance(value, dict) else {}


def objects_of(value: object) -> list[Payload]:
    """The objects in a list."""
    return [item for item in value if isinstance(item, dict)] if isinstance(value, list) else []


def string_of(*values: object) -> str:
    """The first value that is a string with something in it, or a whole number; else an empty string."""
    for value in values:
        if (isinstance(value, str) and value) or type(value) is int:
            return str(value)
        if isinstance(value, float) and value.is_integer() and abs(value) < 2**53:
            return str(int(value))
    return ""


def required(value: object, field: str) -> str:
    """A field that the platform always gives, as a string. Raises `InvalidMessageError` if it is missing."""
    if found := string_of(value):
        return found
    raise InvalidMessageError(f"{field} is missing")
