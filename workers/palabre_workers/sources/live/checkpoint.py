"""A followed stream's checkpoint, kept in the inbox's file: its cursor, and the thread of each post that was kept."""

import json

from palabre_schemas import Message
from palabre_schemas.record import require_version
from palabre_workers.runtime.clock import now
from palabre_workers.sources.live.inbox import Inbox

CURSOR_VERSION = 1


class FeedCheckpoint:
    """The checkpoint of one source under one set of filters."""

    def __init__(self, inbox: Inbox, source: str, filters: str) -> None:
        self._inbox = inbox
        self._filters = filters
        self.source = source
        self.position: dict[str, str] = {}
        """The place in each timeline. It is moved as events are read, and stored by `save`."""
        self._saved: dict[str, str] = {}
        self.rewind()

    def rewind(self) -> None:
        """Go back to the stored cursor. New filters start from the source's latest, so a change leaves no gap."""
        sql = "SELECT position FROM cursors WHERE source = ? ORDER BY filters = ? DESC, stored_at DESC LIMIT 1"
        self.position = {}
        for (stored,) in self._rows(sql, self._filters):
            cursor = json.loads(stored)
            require_version(f"The cursor of {self.source}", cursor.get("version"), CURSOR_VERSION)
            self.position = cursor["position"]
        self._saved = dict(self.position)

    def save(self) -> None:
        """Store the position. Call it only once all that was read before it is durable."""
        if self.position != self._saved:
            cursor = json.dumps({"version": CURSOR_VERSION, "position": self.position})
            with self._inbox.writing() as database:
                database.execute(
                    "REPLACE INTO cursors VALUES (?, ?, ?, ?)", [self.source, self._filters, cursor, now()]
                )
            self._saved = dict(self.position)

    def remember(self, message: Message) -> Message:
        """Record a post's thread, and return the post. Deletions, and replies on Mastodon, do not name their thread."""
        row = [self.source, message.message_id, message.conversation_id, message.author or "", now()]
        with self._inbox.writing() as database:
            database.execute("INSERT OR IGNORE INTO posts VALUES (?, ?, ?, ?, ?)", row)
        return message

    def conversation_of(self, message_id: str) -> str | None:
        """The thread of a post that was kept."""
        rows = self._rows("SELECT conversation_id FROM posts WHERE source = ? AND message_id = ?", message_id)
        return rows[0][0] if rows else None

    def posts_of(self, author: str) -> list[tuple[str, ...]]:
        """The conversation id and message id of each post of an account that was kept."""
        return self._rows("SELECT conversation_id, message_id FROM posts WHERE source = ? AND author = ?", author)

    def _rows(self, sql: str, value: str) -> list[tuple[str, ...]]:
        with self._inbox.reading() as database:
            return database.execute(sql, [self.source, value]).fetchall()
