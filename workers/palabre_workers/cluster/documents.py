"""Read the index's documents in their conversations' order, and write them back under their own versions."""

import json
from collections.abc import Iterable, Iterator
from contextlib import closing
from typing import Any

from elasticsearch import helpers

from palabre_schemas import Alert, Analysis
from palabre_workers.analysis.records import Entry
from palabre_workers.maintenance.reanalysis import StoredMessage
from palabre_workers.stores.elasticsearch.client import Clause, Indexes, all_of, term
from palabre_workers.stores.elasticsearch.document import document_of, history_of
from palabre_workers.stores.elasticsearch.reading import scan

Versioned = tuple[str, int, dict[str, Any]]
"""A document's id, version and source."""

_BULK_BYTES = 5_000_000


def stored_messages(indexes: Indexes, *clauses: Clause) -> Iterator[StoredMessage]:
    """The messages that match, conversation by conversation, by the offsets of their first revisions."""
    indexes.refresh(indexes.messages)
    order = ["conversation_id", "place", "message_id"]
    fields = ["analysis", "alerts", "revisions", "arrived_at"]
    query = all_of(term("deleted", False), *clauses)
    for hit in scan(indexes, indexes.messages, query, order, version=True, source_includes=fields):
        source = hit["_source"]
        analysis, alerts = Analysis.model_validate(source["analysis"]), map(Alert.model_validate, source["alerts"])
        revisions = history_of(source).revisions
        yield StoredMessage(
            hit["_id"], analysis, list(alerts), source.get("arrived_at") or 0, hit["_version"], revisions
        )


def replacement_document(stored: StoredMessage, entry: Entry) -> Versioned:
    """The document for a new analysis. Its alerts keep their time of arrival, or a live view would show them as new."""
    return stored.key, stored.version, document_of(entry) | {"arrived_at": stored.arrived_at if entry.alerts else None}


def documents(
    indexes: Indexes, index: str, query: Clause, fields: list[str] | None = None, **options: Any
) -> Iterator[Versioned]:
    """Every document that matches, as it was at the start, in any order."""
    body = {"query": query, "version": True, "_source": fields or True}
    hits: Any = helpers.scan(indexes.client, body, index=index, size=500, **options)
    with indexes.explained(), closing(hits):
        for hit in hits:
            yield hit["_id"], hit["_version"], hit.get("_source", {})


def write_documents(indexes: Indexes, alias: str, written: Iterable[Versioned]) -> int:
    """Index documents with the versions that were read, so that none overwrites a later write. Returns how many."""
    lines: list[Any] = []
    count = size = 0
    for key, version, source in written:
        action = {"index": {"_id": key, "version": version, "version_type": "external_gte"}}
        lines.append(f"{json.dumps(action)}\n{json.dumps(source)}")
        count, size = count + 1, size + len(lines[-1])
        if size > _BULK_BYTES:
            _send(indexes, alias, lines)
            lines, size = [], 0
    if lines:
        _send(indexes, alias, lines)
    return count


def _send(indexes: Indexes, alias: str, lines: list[Any]) -> None:
    with indexes.explained():
        items = indexes.client.bulk(index=alias, operations=lines, require_alias=True)["items"]
    for outcome in (item["index"] for item in items):
        if outcome["status"] not in (200, 201, 409):
            raise indexes.error(outcome["status"], outcome["error"]["type"])
