"""Hold the messages of an import on disk until every file has been read, and give them back in conversation order."""

import sqlite3
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any
from zoneinfo import ZoneInfo

from palabre_schemas import Message
from palabre_workers.analysis.records import Arrival, Failure
from palabre_workers.sources.files.parsed import ParsedMessage

_BATCH_SIZE = 128
_BATCH_LENGTH = 2_000_000
_CONVERSATIONS_FOLLOWED = 100_000


@dataclass
class FileGroup:
    """Files that are put in order together, since a conversation may be spread over several."""

    name: str
    is_sorted: bool
    first: int
    last: int = 0
    size: int = 0
    """The bytes of its entries."""
    is_out_of_order: bool = False
    latest: dict[int, tuple[float, int]] = field(default_factory=dict)
    """The time and the file of each conversation's last message so far, by the hash of its id."""


class Staging:
    """An unnamed temporary database, which no other process can open and which is deleted with this one."""

    def __init__(self, time_zone: str) -> None:
        self._zone = ZoneInfo(time_zone)
        self._database = sqlite3.connect("", check_same_thread=False)
        self._database.executescript("""
            PRAGMA journal_mode = OFF;
            CREATE TABLE places (position INTEGER PRIMARY KEY, file INTEGER, thread REAL, moment REAL);
            CREATE TABLE contents (position INTEGER PRIMARY KEY, origin TEXT, cause TEXT, edited, content BLOB);
            CREATE TABLE newest_first (file INTEGER PRIMARY KEY);
        """)
        self._position = self._file = self._forward_steps = 0
        self._moment = 0.0

    def new_group(self, name: str, *, is_sorted: bool) -> FileGroup:
        """A group that starts with the next file."""
        return FileGroup(name, is_sorted, self._position + 1)

    def add(self, group: FileGroup, origin: str, item: ParsedMessage | Failure) -> None:
        """Keep the next entry of the current file."""
        contents: list[Any]
        if isinstance(item, Failure):
            thread, moment, contents = None, None, [item.cause, False, item.content]
        else:
            if group.is_sorted:
                self._track_order(group, item)
            thread, moment = item.thread_time, self._moment
            contents = [None, item.is_edited, item.message.model_dump_json(exclude_unset=True).encode()]
        group.size += len(contents[-1])
        group.last = self._position = self._position + 1
        self._database.execute("INSERT INTO places VALUES (?, ?, ?, ?)", [group.last, self._file, thread, moment])
        self._database.execute("INSERT INTO contents VALUES (?, ?, ?, ?, ?)", [group.last, origin, *contents])

    def end_file(self, *, keep: bool = True) -> None:
        """End the current file. If it runs newest first, its messages with equal times will be reversed too."""
        if not keep:
            self._database.execute("DELETE FROM places WHERE file = ?", [self._file])
        if self._forward_steps < 0:
            self._database.execute("INSERT INTO newest_first VALUES (?)", [self._file])
        self._file, self._forward_steps, self._moment = self._file + 1, 0, 0.0

    def batches(self, group: FileGroup, *, restate_edits: bool) -> Iterator[list[Arrival | Failure]]:
        """The group's entries, sorted by time only if they were seen to be out of order."""
        by_time = "coalesce(thread, moment), moment, file, iif(file IN newest_first, -position, position)"
        order = by_time if group.is_out_of_order else "position"
        sql = f"SELECT position FROM places WHERE position BETWEEN ? AND ? ORDER BY {order}"
        batch: list[Arrival | Failure] = []
        length = 0
        for position in self._database.execute(sql, [group.first, group.last]):
            row = self._database.execute("SELECT * FROM contents WHERE position = ?", position)
            _, origin, cause, is_edited, content = row.fetchone()
            if cause:
                batch.append(Failure(origin, cause, content))
            else:
                message = Message.model_validate_json(content)
                batch.append(Arrival(message, origin))
                if is_edited and restate_edits:
                    batch.append(Arrival(message.model_copy(update={"kind": "edit"}), origin))
            length += len(content)
            if len(batch) >= _BATCH_SIZE or length > _BATCH_LENGTH:
                yield batch
                batch, length = [], 0
        if batch:
            yield batch

    def close(self) -> None:
        """Drop the temporary database."""
        self._database.close()

    def _track_order(self, group: FileGroup, parsed: ParsedMessage) -> None:
        """Track whether the conversation moves forward in time. An undated message stays beside the previous one."""
        message, key = parsed.message, hash(parsed.message.conversation_id)
        before, file = group.latest.get(key, (None, None))
        if message.sent_at is None:
            self._moment = self._moment if before is None else before
            return
        self._moment = message.sent_at.replace(tzinfo=message.sent_at.tzinfo or self._zone).timestamp()
        if parsed.thread_time is not None:
            group.is_out_of_order = True
        if before is not None and message.kind != "edit" and self._moment != before:
            group.is_out_of_order |= self._moment < before
            if file == self._file:
                self._forward_steps += 1 if self._moment > before else -1
        if len(group.latest) >= _CONVERSATIONS_FOLLOWED:
            # Without these, the order can no longer be checked, so the group will be sorted.
            group.latest.clear()
            group.is_out_of_order = True
        if message.kind != "edit":
            group.latest[key] = self._moment, self._file
