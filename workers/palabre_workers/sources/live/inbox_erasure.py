"""Apply erasure and retention to the inbox's file."""

import json
from collections.abc import Callable
from contextlib import closing
from pathlib import Path

from palabre_workers.analysis.records import Arrival, Failure
from palabre_workers.runtime.background import PeriodicTask
from palabre_workers.runtime.clock import now
from palabre_workers.sources.live.inbox import FILE_NAME, Inbox, item_of

_DAY = 86_400_000


def erase_from_inbox(folder: Path, *, conversation_id: str | None = None, author: str | None = None) -> int:
    """Drop the waiting items and followed posts of a conversation, an author, or that author there. Count the items."""
    names = [name for name in (conversation_id, author) if name is not None]
    if not names or not (folder / FILE_NAME).exists():
        return 0

    def is_covered(item: Arrival | Failure) -> bool:
        if isinstance(item, Failure):
            return all(_quotes(item.content, name) for name in names)
        message = item.message
        return conversation_id in (None, message.conversation_id) and author in (None, message.author)

    with closing(Inbox(folder)) as inbox:
        with inbox.writing() as database:
            rows = database.execute("SELECT * FROM queue")
            covered = [(number,) for number, *fields in rows if is_covered(item_of(*fields))]
            database.executemany("DELETE FROM queue WHERE id = ?", covered)
            posts = database.execute(
                "DELETE FROM posts "
                "WHERE conversation_id = coalesce(?, conversation_id) AND author = coalesce(?, author)",
                [conversation_id, author],
            )
        if covered or posts.rowcount:
            with inbox.reading() as database:
                database.execute("VACUUM")
    return len(covered)


def inbox_retention_tasks(inbox: Inbox, retention_days: int) -> list[PeriodicTask]:
    """Forget the threads of followed posts once the posts themselves are past retention."""

    def expire(_: Callable[[], bool]) -> None:
        with inbox.writing() as database:
            database.execute("DELETE FROM posts WHERE stored_at < ?", [now() - retention_days * _DAY])

    return [expire] if retention_days else []


def _quotes(content: bytes, name: str) -> bool:
    """Whether JSON, which may be broken, has the name as one of its strings."""
    forms = (json.dumps(name, ensure_ascii=escaped) for escaped in (True, False))
    return any(form.encode(errors="replace") in content for form in forms)
