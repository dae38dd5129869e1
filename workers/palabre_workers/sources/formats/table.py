"""CSV and TSV, from help desks and spreadsheets."""

import csv
import re
from collections import deque
from collections.abc import Iterable, Iterator
from itertools import islice
from typing import Any, NamedTuple

from palabre_workers.analysis.records import Failure
from palabre_workers.runtime.errors import PalabreError
from palabre_workers.sources.files.document import Document
from palabre_workers.sources.files.limits import MAX_COLUMNS, MAX_ENTRY_LENGTH, UnsupportedError
from palabre_workers.sources.files.name_matching import key_of
from palabre_workers.sources.files.parsed import Item
from palabre_workers.sources.formats.columns import find_columns, names_for_error
from palabre_workers.sources.formats.rows import Row, read_rows

_SEPARATORS = ",;\t|"
_NO_SEPARATOR = "\x1f"
_LINES_ABOVE_HEADER = 40
_MAX_LENGTH_READ_AGAIN = 5 * MAX_ENTRY_LENGTH


class Header(NamedTuple):
    """`columns` gives the name of each field of a message, and `names` those of all the columns."""

    columns: dict[str, str]
    line: int
    separator: str
    names: list[str]


def recognises(document: Document) -> bool:
    """Whether a line near the top has at least two known column names."""
    return len(_best_header(document.head.split("\n"), document).columns) >= 2


def resembles(document: Document) -> bool:
    """Whether a file that no format recognises should go to this reader, for its single column or a precise error."""
    header = _best_header(document.head.split("\n"), document)
    is_named_so = document.path.suffix.lower() in (".csv", ".tsv")
    return is_named_so or len(header.names) > 2 or ("text" in header.columns and header.line == 1)


def read(document: Document) -> Iterator[Item]:
    """A message for each row under the header."""
    header = checked_header(document)
    return read_rows(
        document, lambda: ((f"{document.name}, line {line}", row) for line, row in numbered_rows(document, header))
    )


def checked_header(document: Document) -> Header:
    """The header, which must name the text, and no field twice."""
    header = _best_header(document.lines(), document)
    if "text" not in header.columns:
        wanted = document.options.columns.get("text")
        problem = f"no column is named {wanted!r}" if wanted else "no column holds the text"
        advice = "a table needs a header row, and --column text=NAME says which column to read"
        raise UnsupportedError(document.name, f"{problem}{names_for_error(header.names)}; {advice}")
    for field, name in header.columns.items():
        if header.names.count(name) > 1 and field in ("text", "conversation_id", "sent_at", "author", "role"):
            raise PalabreError(
                f"{document.name}: two columns are named {name!r}. Rename the one that is not the {field}."
            )
    return header


def _best_header(lines: Iterable[str], document: Document) -> Header:
    """The line with the most known column names, as titles may precede it.

    Failing that, the first with several cells.
    """
    separators = _SEPARATORS
    best = Header({}, 0, ",", [])
    for number, line in enumerate(islice(lines, _LINES_ABOVE_HEADER), 1):
        if declared := re.fullmatch(r'"?sep=([^"\n])"?[,;\t]*', line.strip(" "), re.IGNORECASE):
            separators = declared[1]
            continue
        for separator in separators:
            try:
                names = [name.strip() for name in next(csv.reader([line[:100_000]], **_dialect(separator)), [])]
            except csv.Error:
                continue
            if len(names) > MAX_COLUMNS:
                continue
            columns = find_columns([name for name in names if len(name) < 80], document.options.columns)
            header = Header(columns, number, separator if len(names) > 1 else _NO_SEPARATOR, names)
            if _header_score(header) > _header_score(best):
                best = header
    return best


def _header_score(header: Header) -> tuple[bool, int, int]:
    is_plausible = len(header.columns) > 1 or header.line == 1
    return "text" in header.columns and is_plausible, len(header.columns), -header.line if header.names[1:] else -99


def _dialect(separator: str) -> dict[str, Any]:
    return {"delimiter": separator, "skipinitialspace": separator != " "}


def numbered_rows(document: Document, header: Header) -> Iterator[tuple[int, Row | Failure]]:
    """Each row under the header, with the number of the line where it starts."""
    width, text_place = len(header.names), header.names.index(header.columns["text"])
    header_keys = [key_of(name) for name in header.names]
    for number, written, cells in _records(document, header):
        if cells is None:
            problem = 'a quote is not closed, or a quote inside a text is not doubled ("")'
        elif not any(cell.strip() for cell in cells):
            continue
        elif cells[text_place : text_place + 1] == [header.columns["text"]] and list(map(key_of, cells)) == header_keys:
            continue  # Files that were joined repeat their header.
        elif len(cells) <= text_place or any(cell.strip() for cell in cells[width:]):
            problem = (
                f"{len(cells)} cells under a header of {width}; a text with a separator or a line break needs quotes"
            )
        else:
            yield number, dict(zip(header.names, cells + [""] * (width - len(cells)), strict=False))
            continue
        yield number, Failure(f"{document.name}, line {number}", problem, written.encode(errors="replace"))


def _records(document: Document, header: Header) -> Iterator[tuple[int, str, list[str] | None]]:
    """Each record with its line number and raw text. A stray quote loses only its own line, not the following ones."""
    csv.field_size_limit(max(csv.field_size_limit(), MAX_ENTRY_LENGTH))
    lines = islice(document.lines(), header.line, None)
    taken: list[str] = []
    returned: deque[str] = deque()
    number, read_again = header.line + 1, 0

    def feed() -> Iterator[str]:
        length = 0
        while (line := returned.popleft() if returned else next(lines, None)) is not None:
            length = len(line) + 1 + (length if taken else 0)
            taken.append(line)
            if length > MAX_ENTRY_LENGTH or line.count(header.separator) > 50 * MAX_COLUMNS:
                raise csv.Error
            yield line + "\n"

    while True:
        try:
            for cells in csv.reader(feed(), strict=True, **_dialect(header.separator)):
                yield number, "\n".join(taken), cells
                number += len(taken)
                taken.clear()
            return
        except csv.Error:
            first, *swallowed = taken
        read_again += sum(len(line) + 1 for line in swallowed)
        if read_again > _MAX_LENGTH_READ_AGAIN:
            raise PalabreError(f"{document.name}, line {number}: too many quotes are left open. Export it again.")
        returned.extendleft(reversed(swallowed))
        taken.clear()
        # Some tools never quote, and then a text may start with a quotation.
        bare = first.split(header.separator, len(header.names))
        is_whole = len(bare) == len(header.names) and all(cell.count('"') % 2 == 0 for cell in bare)
        yield number, first, [re.sub(r'^\s*"([^"]*)"\s*$', r"\1", cell) for cell in bare] if is_whole else None
        number += 1
