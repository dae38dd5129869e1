"""Give an id to the messages that come without one."""

import sqlite3

from palabre_schemas import Message
from palabre_workers.runtime.ids import digest
from palabre_workers.runtime.masking import masked


class MessageIdGenerator:
    """Names the messages of one input by their content, and by how often that content came before.

    Identical lines so stay distinct messages, and the same input gets the same ids, even after other lines were
    mended or added.
    """

    def __init__(self) -> None:
        # A nameless database is a temporary one, which spills to disk: memory stays flat on a large input.
        self._seen = sqlite3.connect("")
        self._seen.execute("CREATE TABLE seen (content TEXT PRIMARY KEY, times INTEGER) WITHOUT ROWID")

    def with_id(self, message: Message) -> Message:
        """The message, with an id."""
        if message.message_id:
            return message
        sent_at = message.sent_at.isoformat() if message.sent_at else None
        # From the hash of an unmasked text, a card number could be found again by trying them all.
        text = masked(message.text)
        derived = self.next_id(message.conversation_id, message.author, message.role, sent_at, text)
        return message.model_copy(update={"message_id": derived})

    def next_id(self, *parts: str | None) -> str:
        """An id for one more message that these parts describe."""
        content = digest(*parts)
        self._seen.execute("INSERT INTO seen VALUES (?, 1) ON CONFLICT DO UPDATE SET times = times + 1", [content])
        (times,) = self._seen.execute("SELECT times FROM seen WHERE content = ?", [content]).fetchone()
        return digest(content, times)[:20]

    def close(self) -> None:
        """Drop the temporary database."""
        self._seen.close()
