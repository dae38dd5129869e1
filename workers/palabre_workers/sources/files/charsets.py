"""Detect a file's encoding: Unicode if it is valid, else the legacy code page in which it reads best as French.

General detectors take short French for Central European text. The few code pages in use for French disagree on nearly
every accent, so counting sequences that French never has tells them apart.
"""

import codecs
import json
import re
from typing import IO, NamedTuple

STRAY_BYTES = "palabre-stray-bytes"
_CHUNK_BYTES = 1 << 20
_SAMPLE_BYTES = 200_000
_CODE_PAGES = {"cp1252": "Windows-1252", "mac-roman": "Mac Roman", "iso8859-15": "ISO 8859-15", "cp850": "DOS 850"}
_RARE = ("iso8859-15", "cp850")
_USUAL_UTF8 = re.compile(rb"\xc3[\x80-\xbf]|\xc2[\xa0-\xbf]|\xc5[\x92\x93]|\xe2[\x80\x82][\x80-\xbf]|\xf0\x9f")
_LETTER = r"[^\W\d_]"
_IMPOSSIBLE = re.compile(
    r"[^\x00-\x7fàâçéèêëîïôùûüÿœæÀÂÇÉÈÊËÎÏÔÙÛÜŒáãäíñóöúß’‘“”«»…–—€£°•©®²µ§·×\xa0]"
    r"|(?<=[a-zé])[ÀÂÇÉÈÊËÎÏÔÙÛÜŒ]"
    rf"|(?<={_LETTER})[‘“”«»…€£•©®§×](?={_LETTER})|(?<!{_LETTER})[…’»€](?={_LETTER})|[Çç](?![aouAOUâ'’])"
    rf"|(?<!{_LETTER})[ÂÈÊËÎÏÔÙÛÜâèêëîïôùûü](?!{_LETTER})|(?<=[À-ÿ]{{2}})[À-ÿ]"
)
_FOREIGN = re.compile("[áãäíñóöúßæÿ]")


class Charset(NamedTuple):
    """How to decode. `remark` is for the summary, where the file does not say its encoding itself."""

    encoding: str
    errors: str = "replace"
    remark: str = ""


def unicode_form(start: bytes) -> str:
    """UTF-16 or UTF-32 where a byte-order mark or the zeros show it, else UTF-8."""
    return json.detect_encoding(start[:4])


def find_charset(stream: IO[bytes]) -> Charset | None:
    """The stream's encoding, or None if none is clearly right. It is all read, as the first accent may come late."""
    chunk = stream.read(_CHUNK_BYTES)
    if not (form := unicode_form(chunk)).startswith("utf-8"):
        return Charset(form)
    decoder = codecs.getincrementaldecoder("utf-8")("surrogateescape")
    has_utf8, sample = form == "utf-8-sig", bytearray()
    while chunk and len(sample) < _SAMPLE_BYTES:
        has_utf8 = has_utf8 or (not chunk.isascii() and bool(_USUAL_UTF8.search(chunk)))
        following = stream.read(_CHUNK_BYTES)
        sample += _stray_words(decoder.decode(chunk, final=not following))
        chunk = following
    if not sample:
        return Charset("utf-8-sig")
    if has_utf8:
        mixed = Charset("utf-8-sig", STRAY_BYTES, "UTF-8 with stray bytes, which were read as Windows-1252")
        return mixed if _code_page(re.sub(rb"[\xe2\xf0][\x80-\x9f]+", b"", sample)) == "cp1252" else None
    page = _code_page(bytes(sample))
    return Charset(page, "replace", f"read as {_CODE_PAGES[page]}") if page else None


def _stray_words(text: str) -> bytes:
    """The bytes that are not UTF-8, each run with its two neighbours."""
    try:
        text.encode()
    except UnicodeEncodeError:
        runs = re.finditer("[\udc80-\udcff]+(?:.[\udc80-\udcff]+)*", text)
        around = " ".join(text[max(run.start() - 1, 0) : run.end() + 1] for run in runs)
        return re.sub("[^\x00-\x7f\udc80-\udcff]", "e", around[:_SAMPLE_BYTES]).encode(errors="surrogateescape") + b" "
    return b""


def _code_page(sample: bytes) -> str | None:
    if sample.isascii():
        return "cp1252"
    readings = {page: sample.decode(page, "replace") for page in _CODE_PAGES}
    faults = {page: _faults(text) + (0.1 if page in _RARE else 0) for page, text in readings.items()}
    best, second = sorted(faults, key=faults.__getitem__)[:2]
    is_tie = faults[best] == faults[second] and readings[best] != readings[second]
    return None if is_tie or faults[best] > 0.4 * sum(byte > 0x7F for byte in sample) else best


def _faults(text: str) -> float:
    is_left_open = "«" in text and "»" not in text
    return len(_IMPOSSIBLE.findall(text)) + (len(_FOREIGN.findall(text)) + is_left_open) / 4


def _read_stray_bytes(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeDecodeError)
    stray = error.object[error.start : error.end]
    is_cut_character = len(stray) > 1 and stray[0] in b"\xe2\xf0"
    return "\ufffd" if is_cut_character else stray.decode("cp1252", "replace"), error.end


codecs.register_error(STRAY_BYTES, _read_stray_bytes)
