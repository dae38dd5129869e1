"""Recognise files that are not text by their magic bytes, and say what the user can do with them."""

import re

from palabre_workers.sources.files.charsets import unicode_form

SPREADSHEET = "a spreadsheet, which is not read; save the sheet as CSV (in Excel: Save As, CSV UTF-8)"
WORD_PROCESSOR = "a word processor's document, which is not read; save it as plain text, one `NAME: words` a line"
MEDIA = "a picture, a sound or a video, not a conversation"
BINARY = "not a text file; export the conversation as text, CSV or JSON"
_SIGNATURES = {
    rb"%PDF-\d": "a PDF, which is not read; export the conversation again as text, CSV or JSON",
    rb"\xd0\xcf\x11\xe0": "an Excel or Word file, which is not read; save it as CSV or as plain text",
    rb"\{\\rtf": WORD_PROCESSOR,
    rb"7z\xbc\xaf|Rar!\x1a|\xfd7zXZ|BZh\d1AY|\x28\xb5\x2f\xfd|.{257}ustar[\0 ]": (
        "an archive that is neither zip nor plain gzip; unpack it and give the folder"
    ),
    rb"SQLite format 3\0": "a database, not an export; export its messages as CSV",
    rb"PAR1[\0\x15]": "a Parquet file, which is not read; convert it to CSV or JSON Lines",
    rb"\x89PNG|\xff\xd8\xff|GIF8[79]a|RIFF....W|OggS|ID3[\2-\4]|....ftyp|\x1aE\xdf\xa3|#!AMR": MEDIA,
}
_MARKUP = re.compile(r"\s*<(?:!doctype|html|\?xml|head|table)", re.IGNORECASE)
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x1a\x1c-\x1f]")


def why_not_text(start: bytes) -> str | None:
    """What the file is and what to do, or None for a text."""
    for signature, advice in _SIGNATURES.items():
        if re.match(signature, start, re.DOTALL):
            return advice
    text = start[:4096].decode(unicode_form(start), "replace")
    if _MARKUP.match(text):
        return "HTML or XML, which is not read; export again and choose JSON (Telegram, Messenger, Discord) or CSV"
    if len(_CONTROL.findall(text)) > 2 + len(text) / 20:
        return BINARY
    return None


def why_not_archive(names: set[str]) -> str | None:
    """What a zip file really is and what to do, if it is an office document. None for an ordinary archive."""
    if "xl/workbook.xml" in names or "xl/workbook.bin" in names or "Index/Document.iwa" in names:
        return SPREADSHEET
    if {"mimetype", "content.xml"} <= names:
        return "an OpenDocument file, which is not read; save it as CSV or as plain text"
    return WORD_PROCESSOR if "[Content_Types].xml" in names else None
