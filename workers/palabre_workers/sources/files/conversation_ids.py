"""Derive a conversation id for messages that have none: from their chain of replies, or from their file."""

import re
import sqlite3
from collections.abc import Iterable

from palabre_workers.runtime.ids import digest
from palabre_workers.runtime.masking import masked
from palabre_workers.sources.files.document import Document
from palabre_workers.sources.files.name_matching import folded

STANDARD_INPUT_NAME = "standard input"


class ReplyChains:
    """Each message's parent, kept on disk: it may come anywhere in a large file, or be missing."""

    def __init__(self, parents: Iterable[tuple[str, str]]) -> None:
        self._database = sqlite3.connect("")
        self._database.execute("CREATE TABLE parents (id BLOB PRIMARY KEY, parent BLOB) WITHOUT ROWID")
        pairs = ((_bytes(child), _bytes(parent)) for child, parent in parents if child and parent)
        self._database.executemany("INSERT OR IGNORE INTO parents VALUES (?, ?)", pairs)

    def root(self, message_id: str) -> str:
        """The id that starts the chain, even if that message is missing: a later export may have it."""
        path = {_bytes(message_id): None}
        top = _bytes(message_id)
        while row := self._database.execute("SELECT parent FROM parents WHERE id = ?", [top]).fetchone():
            if row[0] in path:
                break
            top = row[0]
            path[top] = None
        if len(path) > 2 or row:
            self._database.executemany("UPDATE parents SET parent = ? WHERE id = ?", ((top, each) for each in path))
        return top.decode()

    def close(self) -> None:
        """Drop the temporary database."""
        self._database.close()


def without_copy_mark(stem: str) -> str:
    """A file's name without the `(1)` or `- copy` that a second download of the same chat gets."""
    return re.sub(r"(?i)(?: ?\(\d{1,3}\)| - cop(?:ie|y)| cop(?:ie|y))+$", "", stem[:300])


def conversation_of_file(document: Document, *opening: str, is_dated: bool) -> str:
    """An id that stays the same in a longer export. Many undated chats open alike, so their file's name counts too."""
    if is_dated:
        return f"chat:{text_digest(*opening)[:12]}"
    if document.name == STANDARD_INPUT_NAME:
        return f"chat:{text_digest(document.head, *opening)[:12]}"
    return f"{without_copy_mark(document.path.stem)}:{text_digest(*opening)[:8]}"


def text_digest(*parts: str) -> str:
    """A hash of the words alone, which survives re-saving. They are masked first, or it could reveal a card number."""
    return digest(*(" ".join(re.findall(r"\w+", folded(masked(part)))) for part in parts))


def _bytes(text: str) -> bytes:
    return text[:1001].encode(errors="replace")
