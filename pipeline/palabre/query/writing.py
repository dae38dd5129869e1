"""Quote any text for use as a value in a query."""

import re

_PLAIN = re.compile(r"[^\W_][\w'’-]*")
_RESERVED = ("and", "or", "not", "et", "ou", "sauf", "none")


def quote_value(value: str) -> str:
    """The value, in quotes where it needs them."""
    if _PLAIN.fullmatch(value) and value.lower() not in _RESERVED:
        return value
    return '"' + value.replace("\\", "\\\\").replace('"', '\\"') + '"'


def exactly(value: str) -> str:
    """The value, marked so that it is not expanded."""
    return f"={quote_value(value)}"
