"""Give an id to the messages that come without one."""

import sqlite3

from palabre_schemas import Message
from palabre_workers.runtime.ids import digest
from palabre_workers.runtime.masking import masked


class MessageIdGenerator:
    """Derives ids for one input's messages from their content, and from how often that content came before.

    Identical lines thus stay distinct messages, and a message keeps its id when other lines are corrected or added.
    """

    def __init__(self) -> None:
        # An empty name opens a temporary database, which spills to disk: memory stays flat on a large input.
        self._seen = sqlite3.connect("")
        self._seen.execute("CREATE TABLE seen (content TEXT PRIMARY KEY, times INTEGER) WITHOUT ROWID")

    def with_id(self, message: Message) -> Message:
        """The message, with an id."""
        if message.message_id:
            return message
        sent_at = message.sent_at.isoformat() if message.sent_at else None
        # Masked first, as a card number could be recovered from a hash by brute force.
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
