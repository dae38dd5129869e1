"""Remove from the file of the inbox what an erasure covers."""

from contextlib import closing
from pathlib import Path

from palabre_workers.records import Arrival, Failure
from palabre_workers.sources.live.inbox import FILE_NAME, Inbox, item_of


def forget(folder: Path, *, conversation_id: str | None = None, author: str | None = None) -> int:
    """Drop the waiting items and followed posts of a conversation, an author, or that author there. Count the items."""
    names = [name for name in (conversation_id, author) if name is not None]
    if not names or not (folder / FILE_NAME).exists():
        return 0

    def is_covered(item: Arrival | Failure) -> bool:
        if isinstance(item, Failure):
            return all(f'"{name}"'.encode(errors="replace") in item.content for name in names)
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
