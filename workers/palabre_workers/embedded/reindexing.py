"""Analyse the embedded database again in place, a batch to a transaction, while others search and ingest."""

import json
from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import closing, contextmanager

from palabre_schemas import Alert, Analysis
from palabre_workers.analysis.analyser import Analyser, Load
from palabre_workers.analysis.records import Entry, Failure
from palabre_workers.maintenance.reanalysis import ReanalysedBatch, Reindex, StoredMessage, reanalyse
from palabre_workers.runtime.clock import now
from palabre_workers.runtime.settings import Settings
from palabre_workers.stores.sqlite.messages import replace_messages
from palabre_workers.stores.sqlite.store import SqliteStore

_PAGE_SIZE = 500


@contextmanager
def open_embedded_reindex(settings: Settings, load: Load) -> Iterator[Reindex]:
    """Leaving the block early keeps the batches that are already stored."""
    with closing(SqliteStore(settings.data_path, create=False)) as store:
        yield Reindex(reindex_database(store, load(settings)))


def reindex_database(store: SqliteStore, analyser: Analyser) -> Iterator[ReanalysedBatch]:
    """Each batch, once it is stored. A message that fails keeps its analysis."""
    started = now()
    with store.explained():
        for batch in reanalyse(analyser, stored_messages(store)):
            entries = [(stored, outcome) for stored, outcome in batch.outcomes if not isinstance(outcome, Failure)]
            rewrite(store, entries, batch.states, started)
            yield batch


def stored_messages(store: SqliteStore, conversation_ids: Collection[str] | None = None) -> Iterator[StoredMessage]:
    """The messages of these conversations or of all, in order. No transaction stays open between two."""
    execute = store.database.execute
    execute("CREATE TEMP TABLE IF NOT EXISTS plan (key TEXT)")
    execute("DELETE FROM plan")
    chosen = "" if conversation_ids is None else "WHERE conversation_id IN (SELECT value FROM json_each(?))"
    parameters = [] if conversation_ids is None else [json.dumps(list(conversation_ids))]
    execute(f"INSERT INTO plan SELECT key FROM messages {chosen} ORDER BY conversation_id, id", parameters)
    sql = """
        SELECT plan.rowid, id, key, analysis FROM plan CROSS JOIN messages USING (key)
        WHERE plan.rowid > ? ORDER BY plan.rowid LIMIT ?"""
    done = 0
    while page := execute(sql, [done, _PAGE_SIZE]).fetchall():
        done = page[-1][0]
        for _, row, key, written in page:
            rows = execute("SELECT alert, arrived_at FROM alerts WHERE message = ? ORDER BY rowid", [row]).fetchall()
            alerts = [Alert.model_validate_json(alert) for alert, _ in rows]
            yield StoredMessage(key, Analysis.model_validate_json(written), alerts, rows[0][1] if rows else 0, written)


def rewrite(
    store: SqliteStore, entries: Sequence[tuple[StoredMessage, Entry]], states: Mapping[str, str], since: int
) -> None:
    """Replace analyses and contexts, except those that another process has changed since they were read."""
    execute = store.database.execute
    with store.database:
        execute("BEGIN IMMEDIATE")
        sql = "SELECT 1 FROM messages WHERE key = ? AND analysis = ?"
        unchanged = [pair for pair in entries if execute(sql, [pair[0].key, pair[0].version]).fetchall()]
        replace_messages(store.database, [entry for _, entry in unchanged], arriving=False)
        for name, state in states.items():
            # The timeline stays, as stored waits depend on it.
            sql = "SELECT state FROM conversations WHERE id = ? AND stored_at <= ?"
            for (old,) in execute(sql, [name, since]).fetchall():
                merged = json.loads(old) | {"context": json.loads(state).get("context")}
                written = json.dumps(merged, ensure_ascii=False, separators=(",", ":"))
                execute("UPDATE conversations SET state = ? WHERE id = ?", [written, name])
