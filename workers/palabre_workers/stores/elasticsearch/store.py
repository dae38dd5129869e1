"""The cluster's store: Elasticsearch indexes, behind aliases."""

import json
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from palabre.query import Query
from palabre_schemas import Analysis
from palabre_schemas.index import ALERTING_MAPPING, INDEX_MAPPING, INDEX_VERSION
from palabre_schemas.record import require_version
from palabre_workers.analysis.records import Entry, Failure, History
from palabre_workers.runtime.ids import message_key
from palabre_workers.runtime.settings import Settings
from palabre_workers.stores.elasticsearch.alert_search import find_alert, write_review
from palabre_workers.stores.elasticsearch.alerting import ElasticsearchAlertStore, ElasticsearchOutbox
from palabre_workers.stores.elasticsearch.client import Indexes, all_of, term
from palabre_workers.stores.elasticsearch.document import HISTORY_FIELDS, document_of, history_of
from palabre_workers.stores.elasticsearch.mapping import missing_fields
from palabre_workers.stores.elasticsearch.reading import key_in, scan
from palabre_workers.stores.elasticsearch.selection import ElasticsearchSelection
from palabre_workers.stores.elasticsearch.upgrade import extend_mappings, fill_documents, require_upgraded
from palabre_workers.stores.results import ReviewedAlert, ReviewState
from palabre_workers.stores.store import Store, reviewed

_BULK_BYTES = 10_000_000
INDEX_SETTINGS = {
    "auto_expand_replicas": "0-1",
    # The longest text that is analysed cannot hold more facts than this.
    "mapping.nested_objects.limit": 100_000,
}


class ElasticsearchStore(Store):
    """The indexes of one namespace. Creating this opens no connection."""

    def __init__(self, settings: Settings) -> None:
        self.indexes = Indexes(settings)
        self.alias, self._client = self.indexes.messages, self.indexes.client
        self._explained, self._error = self.indexes.explained, self.indexes.error
        self.alert_store = ElasticsearchAlertStore(self.indexes)
        self.outbox = ElasticsearchOutbox(self.indexes)

    def create(self) -> dict[str, bool]:
        """Create the missing indexes with their aliases, upgrade the others, and say of each whether it is new."""
        created = {}
        with self._explained():
            for alias, mapping in ((self.alias, INDEX_MAPPING), (self.indexes.alerting, ALERTING_MAPPING)):
                created[alias] = not self._client.indices.exists(index=alias)
                if created[alias]:
                    self._client.indices.create(
                        index=f"{alias}-1", aliases={alias: {}}, mappings=mapping, settings=INDEX_SETTINGS
                    )
        self.check()
        if not created[self.alias]:
            fill_documents(self.indexes)
        return created

    def check(self, *, writing: bool = True) -> None:
        """Raise unless the indexes exist, in a known version. If `writing`, add the fields that they lack."""
        with self._explained():
            for name, index in self._client.indices.get_mapping(index=[self.alias, self.indexes.alerting]).items():
                version = index["mappings"].get("_meta", {}).get("palabre_version")
                require_version(f"The index {name}", version, INDEX_VERSION)
        if writing and missing_fields(self.indexes):
            extend_mappings(self.indexes)

    def histories(self, keys: Iterable[str]) -> dict[str, History]:
        """What is stored of these messages, including what searches do not show yet."""
        ids = sorted(set(keys))
        if not ids:
            return {}
        with self._explained():
            found = self._client.mget(index=self.alias, ids=ids, source_includes=HISTORY_FIELDS)["docs"]
        for document in found:
            # A shard that did not answer must not pass for a message that was never seen.
            if "error" in document:
                kind = document["error"]["type"]
                raise self._error(404 if kind == "index_not_found_exception" else 503, kind)
        return {document["_id"]: history_of(document["_source"]) for document in found if document["found"]}

    def write(self, entries: Sequence[Entry]) -> list[Failure]:
        """Index entries under their offsets as versions, and return those that the server refuses for good."""
        refused = []
        for chunk in _chunks(entries):
            with self._explained():
                operations: list[Any] = [lines for _, lines in chunk]
                items = self._client.bulk(index=self.alias, operations=operations, require_alias=True)["items"]
            for (entry, _), item in zip(chunk, items, strict=True):
                status, kind = item["index"]["status"], item["index"].get("error", {}).get("type", "")
                if status == 400 and kind != "index_closed_exception":
                    refused.append(Failure.of(entry.arrival, f"Elasticsearch refused the document ({kind})"))
                # A conflict means that this offset, or a later one, is stored already.
                elif status not in (200, 201, 409):
                    raise self._error(status, kind)
        return refused

    def select(self, query: Query) -> ElasticsearchSelection:
        return ElasticsearchSelection(self.indexes, query)

    def alert(self, alert_id: str) -> ReviewedAlert | None:
        return find_alert(self.indexes, alert_id)

    def review(self, alert_id: str, state: ReviewState) -> ReviewedAlert | None:
        alert = self.alert(alert_id)
        if alert is None:
            return None
        write_review(self.indexes, alert, state)
        return reviewed(alert, state)

    def messages(self, conversation_id: str, message_ids: Sequence[str]) -> list[Analysis]:
        clause = all_of(term("deleted", False), key_in([message_key(conversation_id, each) for each in message_ids]))
        hits = self.indexes.hits(self.alias, clause, size=len(message_ids), source_includes=["analysis"])
        found = {hit["_source"]["analysis"]["message_id"]: hit["_source"]["analysis"] for hit in hits}
        return [Analysis.model_validate(found[each]) for each in message_ids if each in found]

    def places(self, conversation_id: str) -> list[tuple[int, str]]:
        require_upgraded(self.indexes)
        order = [{"place": {"unmapped_type": "long"}}, "message_id"]
        hits = scan(self.indexes, self.alias, term("conversation_id", conversation_id), order, source=False)
        return [(hit["sort"][0], hit["sort"][1]) for hit in hits]

    def close(self) -> None:
        self._client.close()


def _chunks(entries: Sequence[Entry]) -> Iterator[list[tuple[Entry, str]]]:
    """Each entry with its two bulk lines, in requests of a size that the server takes."""
    chunk: list[tuple[Entry, str]] = []
    size = 0
    for entry in entries:
        action = {"index": {"_id": entry.arrival.key, "version": entry.arrival.offset, "version_type": "external"}}
        lines = f"{json.dumps(action)}\n{json.dumps(document_of(entry))}"
        if chunk and size + len(lines) > _BULK_BYTES:
            yield chunk
            chunk, size = [], 0
        chunk.append((entry, lines))
        size += len(lines)
    if chunk:
        yield chunk
