"""How deep JSON may nest, checked before it is parsed."""

from itertools import accumulate

MAX_DEPTH = 64
TOO_DEEP = f"JSON that nests deeper than {MAX_DEPTH} levels"

_STEPS = dict.fromkeys(b"[{", 1) | dict.fromkeys(b"]}", -1)
_OTHER_BYTES = bytes(byte for byte in range(256) if byte not in _STEPS)


def nests_too_deep(content: bytes) -> bool:
    """Whether UTF-8 JSON passes the limit. The time is linear, whatever the content."""
    if content.count(b"[") + content.count(b"{") <= MAX_DEPTH:
        return False
    outside_strings = b"".join(content.replace(b"\\\\", b"").replace(b'\\"', b"").split(b'"')[::2])
    return MAX_DEPTH + 1 in accumulate(map(_STEPS.__getitem__, outside_strings.translate(None, _OTHER_BYTES)))
