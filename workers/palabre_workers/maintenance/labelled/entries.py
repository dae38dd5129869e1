"""Open a labelled file, a table or JSON, and give its rows with their lines."""

import io
import sys
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from palabre_workers.analysis.records import Failure
from palabre_workers.runtime.errors import PalabreError
from palabre_workers.sources.decoding import InvalidMessageError, decode_object
from palabre_workers.sources.files.charsets import unicode_form
from palabre_workers.sources.files.conversation_ids import STANDARD_INPUT_NAME
from palabre_workers.sources.files.document import Document, printable
from palabre_workers.sources.files.file_types import why_not_text
from palabre_workers.sources.files.json_cursor import JsonCursor
from palabre_workers.sources.files.limits import UnsupportedError
from palabre_workers.sources.files.options import ImportOptions
from palabre_workers.sources.formats import table
from palabre_workers.sources.formats.json_records import flattened, recognises
from palabre_workers.sources.formats.rows import Row
from palabre_workers.sources.importing.containers import damage_explained, unpacked
from palabre_workers.sources.importing.importer import STANDARD_INPUT

_IS_JSON = {"csv": False, "tsv": False, "json": True, "jsonl": True}


class Entries(NamedTuple):
    """A file's rows, each with the line where it starts. `header_line` is None for JSON."""

    rows: list[tuple[int, Row | Failure]]
    names: list[str]
    header_line: int | None


def open_document(path: Path, options: ImportOptions) -> Document:
    """The file, unpacked, and known to be text that decodes. It is held in memory, so a pipe can be read again."""
    is_piped = str(path) == STANDARD_INPUT
    name = STANDARD_INPUT_NAME if is_piped else printable(str(path))
    packed = sys.stdin.buffer.read() if is_piped else path.read_bytes()
    contents: list[bytes] = []
    for found in unpacked(Document(name, lambda: io.BytesIO(packed), options)):
        if not isinstance(found, Document):
            raise UnsupportedError(found[0].name, found[1])
        if contents:
            raise PalabreError(f"{name} holds several files. Unpack it, and name the one with the labels.")
        with damage_explained(name), found.open_bytes() as stream:
            contents.append(stream.read())
    content = b"".join(contents)
    document = Document(name, lambda: io.BytesIO(content), options)
    if reason := why_not_text(document.start):
        raise UnsupportedError(name, reason)
    _check_encoding(document, content)
    if not any(line.strip() for line in document.lines()):
        raise PalabreError(f"{name} is empty. It needs a column of texts and a column of intents.")
    return document


def _check_encoding(document: Document, content: bytes) -> None:
    encoding = document.options.encoding or unicode_form(content)
    try:
        content.decode(encoding)
    except UnicodeDecodeError as error:
        before = error.object[: error.start].decode(encoding, "replace")
        line = len(io.StringIO(f"{before}.", newline=None).readlines())
        if document.options.encoding:
            raise PalabreError(f"{document.name}, line {line}: not in {encoding}, which --encoding names.") from None
        try:
            document.open().close()
        except PalabreError as unknown:
            raise PalabreError(f"{unknown} The first such byte is on line {line}.") from None


def read_entries(document: Document) -> Entries:
    """The format is found from the content, unless `--format` gives it."""
    chosen = document.options.format
    if chosen and chosen not in _IS_JSON:
        raise PalabreError(f"For labelled messages, --format takes one of {', '.join(_IS_JSON)}.")
    if not (_IS_JSON[chosen] if chosen else recognises(document)):
        header = table.checked_header(document)
        return Entries(list(table.numbered_rows(document, header)), header.names, header.line)
    rows = list(_json_lines(document) if _starts_with_a_whole_object(document) else _json_values(document))
    names = dict.fromkeys(name for _, row in rows if not isinstance(row, Failure) for name in row)
    return Entries(rows, list(names), None)


def _starts_with_a_whole_object(document: Document) -> bool:
    with suppress(InvalidMessageError):
        decode_object(next(line for line in document.lines() if line.strip()))
        return True
    return False


def _json_lines(document: Document) -> Iterator[tuple[int, Row | Failure]]:
    # Not `document.lines()`, which tidies the text: `analyze` takes JSON Lines as they are.
    with document.open() as text:
        for number, line in enumerate(text, 1):
            if line.lstrip("\ufeff").strip():
                try:
                    yield number, flattened(decode_object(line))
                except InvalidMessageError as error:
                    yield number, Failure(f"{document.name}, line {number}", str(error))


def _json_values(document: Document) -> Iterator[tuple[int, Row | Failure]]:
    """An array of objects, or objects that each take several lines."""
    with document.open() as text:
        cursor = JsonCursor(text, document.name)
        while opening := cursor.peek():
            for _ in cursor.items() if opening == "[" else [None]:
                line, value = cursor.next_line(), cursor.value()
                origin = f"{document.name}, line {line}"
                yield line, flattened(value) if isinstance(value, dict) else Failure(origin, "not a JSON object")
