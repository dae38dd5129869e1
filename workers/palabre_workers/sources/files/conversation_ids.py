"""Name the conversation of messages that do not name it: by their chain of replies, or by their file."""

import re
import sqlite3
from collections.abc import Iterable

from palabre_workers.runtime.ids import digest
from palabre_workers.runtime.masking import masked
from palabre_workers.sources.files.document import Document
from palabre_workers.sources.files.name_matching import folded

STANDARD_INPUT_NAME = "standard input"


class ReplyChains:
    """Who answers whom, kept on disk: a parent may come anywhere in a large file, or nowhere."""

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
    """A second download is named `chat (1)`, and is the same chat."""
    return re.sub(r"(?i)(?: ?\(\d{1,3}\)| - cop(?:ie|y)| cop(?:ie|y))+$", "", stem[:300])


def conversation_of_file(document: Document, *opening: str, is_dated: bool) -> str:
    """An id that a longer copy of the file keeps. Many undated chats open alike, so there the name counts too."""
    if is_dated:
        return f"chat:{text_digest(*opening)[:12]}"
    if document.name == STANDARD_INPUT_NAME:
        return f"chat:{text_digest(document.head, *opening)[:12]}"
    return f"{without_copy_mark(document.path.stem)}:{text_digest(*opening)[:8]}"


def text_digest(*parts: str) -> str:
    """Of the words alone, which saving does not change. They are masked: a hash would give a card number away."""
    return digest(*(" ".join(re.findall(r"\w+", folded(masked(part)))) for part in parts))


def _bytes(text: str) -> bytes:
    return text[:1001].encode(errors="replace")
