"""Undo what a spreadsheet or a data frame does to a value."""

import re
import unicodedata
from decimal import Decimal
from typing import NamedTuple

from palabre_workers.sources.files.name_matching import key_of
from palabre_workers.sources.markup import plain_body

_NOTHING = frozenset(("NULL", "null", "None", "nan", "NaN", "NaT", "N/A", "n/a", "#N/A", "\\N", "-"))
_WHOLE_WITH_POINT = re.compile(r"(\d+)[.,]0+")
_GROUPED = re.compile(r"\d{1,3}(?:[\xa0\u202f]\d{3})+")
_SCIENTIFIC = re.compile(r"(\d(?:[.,]\d{1,20})?)[eE]\+(\d\d)")
_TRUTH = dict.fromkeys(("true", "vrai", "yes", "oui", "1", "y", "o"), True) | dict.fromkeys(
    ("false", "faux", "no", "non", "0", "n"), False
)


class Identifier(NamedTuple):
    """An id. If a spreadsheet rounded it to `1,23E+11`, `digits_kept` is how many significant digits are left."""

    value: str
    digits_kept: int | None = None


def clean_value(value: object) -> str:
    """Clean any cell but the text. `'0042` and `="0042"` are how people stop a spreadsheet from reading a number."""
    if value is None or isinstance(value, dict | list):
        return ""
    text = unicodedata.normalize("NFC", str(value)).strip().strip("\0")
    text = text[2:-1] if text.startswith('="') and text.endswith('"') else text.removeprefix("'")
    return "" if text in _NOTHING else text


def clean_text(text: str) -> str:
    """The words of a body, which may be HTML. Exports put an apostrophe before what would read as a formula."""
    text = re.sub(r"^'(?=[=+@-])", "", text.replace("_x000D_", "").strip())
    return unicodedata.normalize("NFC", plain_body(text))


def identifier(cell: str) -> Identifier:
    """`1234.0` is `1234`."""
    if cell.isalnum() or not cell[:1].isdigit():
        return Identifier(cell)
    if whole := _WHOLE_WITH_POINT.fullmatch(cell):
        return Identifier(whole[1])
    if _GROUPED.fullmatch(cell):
        return Identifier(re.sub(r"\D", "", cell))
    if scientific := _SCIENTIFIC.fullmatch(cell):
        digits = len(re.sub(r"\D", "", scientific[1]))
        value = f"{Decimal(cell.replace(',', '.')):f}"
        return Identifier(value, digits if digits <= int(scientific[2]) else None)
    return Identifier(cell)


def parse_boolean(cell: str) -> bool | None:
    """A yes or a no, in French or English, or None for anything else."""
    return _TRUTH.get(key_of(identifier(cell).value))
