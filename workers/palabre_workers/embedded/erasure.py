"""Remove messages from the embedded database, down to the bytes of its files."""

import json
from collections.abc import Callable, Collection, Iterator, Sequence
from contextlib import closing, contextmanager

from palabre_schemas import Alert
from palabre_workers.analysis.analyser import Analyser
from palabre_workers.analysis.records import DELETED
from palabre_workers.embedded.reindexing import rewrite, stored_messages
from palabre_workers.maintenance.privacy.scope import (
    ErasedMessages,
    ErasureScope,
    MessageRef,
    alert_after_erasure,
    with_own_facts,
)
from palabre_workers.maintenance.reanalysis import reanalyse
from palabre_workers.runtime.clock import now
from palabre_workers.runtime.errors import UnavailableError
from palabre_workers.runtime.settings import Settings
from palabre_workers.stores.sqlite.store import SqliteStore

_AT_ONCE = 2000
_TARGETS = "SELECT key, conversation_id, message_id FROM messages"


class EmbeddedEraser:
    """See `Eraser`."""

    caveat: str | None = None

    def __init__(self, store: SqliteStore) -> None:
        self._store, self._execute = store, store.database.execute

    def catch_up(self) -> None:
        """Nothing to wait for, as a batch is stored in one transaction."""

    def find(self, scope: ErasureScope) -> list[MessageRef]:
        sql = f"""{_TARGETS} WHERE conversation_id = coalesce(?1, conversation_id)
            AND (?2 IS NULL OR instr(analysis, ?3) AND json_extract(analysis, '$.author') = ?2)"""
        return self._execute(sql, [scope.conversation_id, scope.author, _quoted(scope.author)]).fetchall()

    def count(self, conversation_ids: Collection[str]) -> int:
        sql = "SELECT count(*) FROM messages WHERE conversation_id IN (SELECT value FROM json_each(?))"
        return int(self._execute(sql, [json.dumps(list(conversation_ids))]).fetchone()[0])

    def rewrite_others(self, analyser: Analyser, scope: ErasureScope, conversation_ids: Collection[str]) -> None:
        messages = stored_messages(self._store, conversation_ids)
        others = (each for each in messages if not scope.covers(each.analysis.author, each.analysis.conversation_id))
        for batch in reanalyse(analyser, others):
            rewrite(self._store, [(old, with_own_facts(old, new)) for old, new in batch.outcomes], {}, 0)

    def delete(self, targets: Sequence[MessageRef], *, whole_contexts: bool = True) -> None:
        """Delete messages. Without `whole_contexts`, a context that mentions none of them is kept."""
        for start in range(0, len(targets), _AT_ONCE):
            some = targets[start : start + _AT_ONCE]
            gone: dict[str, set[str]] = {}
            for _, conversation_id, message_id in some:
                gone.setdefault(conversation_id, set()).add(message_id)
            with self._store.database as database:
                self._execute("BEGIN IMMEDIATE")
                self._store.remove(*(key for key, _, _ in some))
                # A tombstone, so that the message is refused if it comes again.
                database.executemany("REPLACE INTO revisions VALUES (?, ?)", [(key, DELETED) for key, _, _ in some])
                for conversation_id, message_ids in gone.items():
                    self._erase_from_state(conversation_id, message_ids, whole_contexts)

    def finish(self, scope: ErasureScope, removed: ErasedMessages) -> None:
        with self._store.database:
            self._execute("BEGIN IMMEDIATE")
            # A context can outlive the messages that fed it.
            sql = "SELECT id FROM conversations WHERE id = coalesce(?, id) AND instr(state, ?)"
            for (name,) in self._execute(sql, [scope.conversation_id, _quoted(scope.author)]).fetchall():
                self._erase_from_state(name, set(), whole_context=True)
            self._clean_alerts(lambda alert: alert_after_erasure(alert, removed.keys, scope, removed.conversation_ids))
        self.scrub()

    def expire(self, before: int, stopping: Callable[[], bool]) -> tuple[int, int]:
        """Remove what is older than a time in milliseconds. Returns how many messages and dead letters that was."""
        self._execute("DELETE FROM undated WHERE key NOT IN (SELECT key FROM messages)")
        undated = "SELECT key, ?1 FROM messages WHERE sent_at IS NULL OR sent_at > ?1"
        self._execute(f"INSERT OR IGNORE INTO undated {undated}", [now()])
        sql = f"{_TARGETS} WHERE sent_at < ?1 OR key IN (SELECT key FROM undated WHERE seen_at < ?1) LIMIT ?2"
        count = 0
        while not stopping() and (targets := self._execute(sql, [before, 10 * _AT_ONCE]).fetchall()):
            keys = {key for key, _, _ in targets}
            with self._store.database:
                self._execute("BEGIN IMMEDIATE")
                self._clean_alerts(lambda alert: alert_after_erasure(alert, keys, None))  # noqa: B023
            self.delete(targets, whole_contexts=False)
            count += len(targets)
        return count, self._execute("DELETE FROM dead_letters WHERE stored_at < ?", [before]).rowcount

    def scrub(self) -> None:
        """Rewrite the files, as deleted words linger in full-text segments, free page space and the write-ahead log."""
        for index in ("message_index", "fact_index"):
            self._execute(f"INSERT INTO {index} ({index}) VALUES ('optimize')")
        self._execute("VACUUM")
        busy, _, _ = self._execute("PRAGMA wal_checkpoint(TRUNCATE)").fetchone()
        if busy:
            raise UnavailableError(
                f"The messages are deleted, but a process that is reading {self._store.path} keeps their bytes there. "
                "Run palabre erase again once it has ended."
            )

    def _erase_from_state(self, conversation_id: str, message_ids: set[str], whole_context: bool) -> None:
        if not self._store.places(conversation_id):
            self._execute("DELETE FROM conversations WHERE id = ?", [conversation_id])
        for (written,) in self._execute("SELECT state FROM conversations WHERE id = ?", [conversation_id]).fetchall():
            state = json.loads(written)
            context = json.dumps(state.get("context"), ensure_ascii=False)
            if whole_context or any(f'"message_id": {_quoted(each)}' in context for each in message_ids):
                state.pop("context", None)
            # The rest of the timeline holds ids and times only, and other people's waits depend on it.
            waits = state.get("timeline", {}).get("waits", {})
            for name in [name for name, wait in waits.items() if wait["message_id"] in message_ids]:
                del waits[name]
            row = [json.dumps(state, ensure_ascii=False, separators=(",", ":")), now(), conversation_id]
            self._execute("UPDATE conversations SET state = ?, stored_at = ? WHERE id = ?", row)

    def _clean_alerts(self, clean: Callable[[Alert], Alert | None]) -> None:
        for table in ("timed_alerts", "waits", "outbox"):
            changes = []
            for row, written in self._execute(f"SELECT rowid, alert FROM {table} WHERE alert IS NOT NULL"):
                alert = Alert.model_validate_json(written)
                if (kept := clean(alert)) != alert:
                    changes.append((kept and kept.to_json(), row))
            for kept_json, row in changes:
                # A delivery with no alert counts as done, so it is never queued again.
                if kept_json or table == "outbox":
                    self._execute(f"UPDATE {table} SET alert = ? WHERE rowid = ?", [kept_json, row])
                else:
                    self._execute(f"DELETE FROM {table} WHERE rowid = ?", [row])


@contextmanager
def open_embedded_eraser(settings: Settings) -> Iterator[EmbeddedEraser]:
    """An eraser on the existing database."""
    with closing(SqliteStore(settings.data_path, create=False)) as store, store.explained():
        yield EmbeddedEraser(store)


def _quoted(name: str | None) -> str:
    """A name as it appears in stored JSON. None gives the empty string, which matches any JSON."""
    return "" if name is None else json.dumps(name, ensure_ascii=False)
