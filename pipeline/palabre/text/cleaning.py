"""Repair characters (mojibake, decomposed accents, invisible marks, entities) and remember where each came from."""

# ftfy is not used: it does not map its output back to the input, which token spans need. It also keeps zero-width
# spaces and styled letters, and is about seven times slower on chat.

import html
import re
import unicodedata
from collections.abc import Sequence

from msgspec import Struct


def _misread(first: int, last: int) -> str:
    """The characters that these bytes become when UTF-8 is read as Latin-1 or as Windows-1252."""
    raw = bytes(range(first, last + 1))
    return re.escape(raw.decode("latin-1") + raw.decode("cp1252", errors="ignore"))


_TRAIL = f"[{_misread(0x80, 0xBF)}]"
_BYTES = {bytes([byte]).decode("cp1252", errors="ignore") or chr(byte): byte for byte in range(0x80, 0x100)}
_UNUSUAL = re.compile(r"[^\n -%'-~àçéèêîôùû’«»€]")
_FAULT = re.compile(
    # Only the lead bytes of Latin letters, punctuation and emoji: `é…»` is correct French and valid UTF-8 too.
    rf"(?P<mojibake>[ÂÃ]{_TRAIL}|Å[’“\x92\x93]|â{_TRAIL}{{2}}|ï¸\x8f|ð{_TRAIL}{{3}}|(?<!\w)Ã(?= ))"
    r"|(?P<entity>&(?:amp|lt|gt|quot|apos|nbsp|euro|[lr]squo|[a-zA-Z](?:acute|grave|circ|cedil|uml)|#\d{2,6}|#x[\da-fA-F]{2,5});)"
    r"|(?P<decomposed>[^\W\d_][\u0300-\u036f]+)"
    r"|(?P<pair>[\ud800-\udbff][\udc00-\udfff])"
    r"|(?P<invisible>[\x00-\x08\x0e-\x1f\x7f-\x84\x86-\x9f\xad\u0300-\u036f\u061c\u200b\u200c\u200e\u200f\u202a-\u202e"
    r"\u2060-\u2069\ufeff]+|(?<=[\w\s])\u200d+|(?<=[a-zA-Z\s])[\ufe0e\ufe0f]+)"
    r"|(?P<styled>[\ufb00-\ufb06\uff01-\uff5e\U0001d400-\U0001d7ff])"
)
# One character for one, so that offsets hold.
_PLAIN = {
    **dict.fromkeys(map(ord, "’ʼ‘´′＇‛"), "'"),
    **dict.fromkeys(map(ord, "‐‑−"), "-"),
    **dict.fromkeys([0xA0, 0x202F, 0x205F, 0x3000, *range(0x2000, 0x200B)], " "),
    **dict.fromkeys(range(0xD800, 0xE000), "\ufffd"),
}
_NOT_PLAIN = re.compile(f"[{''.join(map(chr, _PLAIN))}]|(?<=\\w)`(?=\\w)")


class CleanText(Struct, frozen=True):
    """Character `i` of `text` was received as `[starts[i]:ends[i]]`."""

    text: str
    starts: Sequence[int]
    ends: Sequence[int]


def clean(text: str) -> CleanText:
    if not _UNUSUAL.search(text) or not _FAULT.search(text):
        return CleanText(_plain(text), range(len(text)), range(1, len(text) + 1))
    pieces: list[str] = []
    starts: list[int] = []
    ends: list[int] = []

    def keep(start: int, end: int) -> None:
        pieces.append(text[start:end])
        starts.extend(range(start, end))
        ends.extend(range(start + 1, end + 1))

    position = 0
    for fault in _FAULT.finditer(text):
        keep(position, fault.start())
        position = fault.end()
        repaired = _repair(fault[0], fault.lastgroup)
        if repaired == fault[0]:
            keep(fault.start(), position)
        else:
            pieces.append(repaired)
            starts.extend([fault.start()] * len(repaired))
            ends.extend([position] * len(repaired))
    keep(position, len(text))
    return CleanText(_plain("".join(pieces)), starts, ends)


def _plain(text: str) -> str:
    return _NOT_PLAIN.sub(lambda match: _PLAIN.get(ord(match[0]), "'"), text)


def _repair(typed: str, fault: str | None) -> str:
    if fault == "mojibake":
        # `à` ends in a no-break space, which is often flattened to a plain one on the way.
        raw = bytes(_BYTES.get(character, ord(character)) for character in typed.ljust(2, "\xa0"))
        try:
            return raw.decode("utf-8")
        except UnicodeDecodeError:
            return typed
    if fault == "entity":
        return html.unescape(typed)
    if fault == "decomposed":
        return unicodedata.normalize("NFC", typed[:4])[0]
    if fault == "pair":
        return typed.encode("utf-16", "surrogatepass").decode("utf-16")
    if fault == "styled":
        return unicodedata.normalize("NFKC", typed)
    return "'" if typed == "\x92" else ""  # A Windows apostrophe read as Latin-1.
