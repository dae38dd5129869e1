"""Analyses as CSV in which nothing that a customer wrote can run as a formula."""

import csv
import io
import re
from collections.abc import Iterable
from zoneinfo import ZoneInfo

from palabre_schemas import Analysis, Fact

_COLUMNS = (
    "sent_at",
    "conversation_id",
    "message_id",
    "author",
    "role",
    "platform",
    "status",
    "text",
    "intents",
    "facts",
)
# A spreadsheet that expects another delimiter ignores the quotes, and then starts cells in the middle of a text.
_BEFORE_FORMULA = re.compile(r'(^[\s"]*+|[,;\t\r\n]"*+)(?=[=+\-@＝＋－＠])')
_CONTROL = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\x7f]")
# Excel spills what passes 32,767 UTF-16 units into a new row.
_LONGEST_CELL = 16_000


class Spreadsheet:
    """One row a message. Times are local and have no offset, so that a spreadsheet takes them for dates."""

    def __init__(self, delimiter: str, time_zone: str) -> None:
        self._delimiter, self._zone = delimiter, ZoneInfo(time_zone)

    def heading(self) -> str:
        """The first line, behind the byte-order mark without which Excel garbles accents."""
        return "\ufeff" + self._lines([_COLUMNS])

    def rows(self, analyses: Iterable[Analysis]) -> str:
        """The lines of these messages."""
        return self._lines(map(self._cells, analyses))

    def _cells(self, analysis: Analysis) -> list[str]:
        cells = dict(analysis) | {
            "sent_at": analysis.sent_at and f"{analysis.sent_at.astimezone(self._zone):%Y-%m-%d %H:%M:%S}",
            "intents": " ".join(intent.name for intent in analysis.intents),
            "facts": " | ".join(map(_fact, analysis.facts)),
        }
        return [_harmless(cells[name] or "") for name in _COLUMNS]

    def _lines(self, rows: Iterable[Iterable[str]]) -> str:
        lines = io.StringIO()
        csv.writer(lines, delimiter=self._delimiter, quoting=csv.QUOTE_ALL).writerows(rows)
        return lines.getvalue()


def _fact(fact: Fact) -> str:
    arguments = ", ".join(f"{each.function}: {each.value or each.head}" for each in fact.arguments)
    return " ".join([*["NOT"] * fact.negated, f"{fact.predicate}({arguments})", fact.tense, *fact.modality])


def _harmless(cell: str) -> str:
    cell = _BEFORE_FORMULA.sub(r"\1'", _CONTROL.sub(" ", cell))
    return cell if len(cell) <= _LONGEST_CELL else f"{cell[:_LONGEST_CELL]}…"
