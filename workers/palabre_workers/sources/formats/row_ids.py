"""Refuse a table whose ids would merge conversations or overwrite messages."""

import sqlite3
from collections.abc import Mapping

from palabre_schemas import Message
from palabre_workers.runtime.errors import PalabreError
from palabre_workers.runtime.ids import digest
from palabre_workers.sources.files.document import Document
from palabre_workers.sources.formats.cells import identifier

_DIGITS_OF_A_ROUNDED_NUMBER = 5


class RowIds:
    """Remembers the ids seen so far in one file."""

    def __init__(self, document: Document) -> None:
        self._document = document
        self._seen = sqlite3.connect("")
        self._seen.execute("CREATE TABLE seen (key TEXT PRIMARY KEY, value TEXT) WITHOUT ROWID")

    def check(self, origin: str, message: Message, cells: Mapping[str, str]) -> None:
        """Raise `PalabreError` if a spreadsheet has rounded an id, or if two different messages share one."""
        is_repeated = (
            message.kind == "message"
            and bool(message.message_id)
            and self._differs(("message", message.conversation_id, message.message_id), message.text)
        )
        customer = message.author if message.role == "customer" else None
        for field in ("conversation_id", "message_id"):
            if (kept := identifier(cells.get(field, "")).digits_kept) is None:
                continue
            # `1,23E+11` may well be a round number, until two things turn out to share it.
            is_shared = field == "conversation_id" and customer and self._differs((field, cells[field]), customer)
            if kept >= _DIGITS_OF_A_ROUNDED_NUMBER or is_repeated or is_shared:
                raise PalabreError(
                    f"{origin}: a spreadsheet has rounded the {field} to {cells[field]}, and its last digits are lost. "
                    f"Export again without saving from the spreadsheet, or give another column: --column {field}=NAME"
                    + (" (with no NAME, ids are derived)." if field == "message_id" else ".")
                )
            self._document.remark(f"a {field} in the form 1,23E+11 was filled with zeros; check that no digit is lost")
        if is_repeated:
            raise PalabreError(
                f"{origin}: an earlier message has the same id and another text, so one of them would be lost. If the "
                "column names the conversation, give --column conversation_id=NAME; to ignore it, --column message_id="
            )

    def _differs(self, key: tuple[str, ...], value: str) -> bool:
        pair = [digest(*key), digest(value)[:12]]
        if self._seen.execute("INSERT OR IGNORE INTO seen VALUES (?, ?)", pair).rowcount:
            return False
        return self._seen.execute("SELECT 1 FROM seen WHERE key = ? AND value = ?", pair).fetchone() is None

    def close(self) -> None:
        """Drop the temporary database."""
        self._seen.close()
