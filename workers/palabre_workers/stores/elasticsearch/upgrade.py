"""Bring the indexes of an earlier release up to date in place. Fields are only added, so their version stays."""

import time
from itertools import islice
from typing import Any
from weakref import WeakKeyDictionary

from palabre_schemas import Analysis
from palabre_schemas.index import ALERTING_MAPPING, INDEX_MAPPING
from palabre_workers.runtime.errors import TransientError, UnavailableError
from palabre_workers.stores.elasticsearch.client import Indexes, term
from palabre_workers.stores.elasticsearch.document import added_fields
from palabre_workers.stores.elasticsearch.reading import NEWEST_FIRST, PAGE_SIZE, scan

_OUTDATED = {"bool": {"filter": term("deleted", False), "must_not": {"exists": {"field": "place"}}}}
# Looking for outdated documents scans the whole index, so a clean result is cached. Only a worker of an earlier release
# can add one.
_TRUST_SECONDS = 60
_trusted_until: WeakKeyDictionary[Indexes, float] = WeakKeyDictionary()


def extend_mappings(indexes: Indexes) -> None:
    """Add the missing fields. The mappings are strict, so without them every document would be refused."""
    for alias, mapping in ((indexes.alerting, ALERTING_MAPPING), (indexes.messages, INDEX_MAPPING)):
        with indexes.explained():
            found = indexes.client.indices.get_mapping(index=alias)
        for name, index in found.items():
            known = index["mappings"].get("properties", {})
            if missing := {field: form for field, form in mapping["properties"].items() if field not in known}:
                try:
                    with indexes.explained():
                        indexes.client.indices.put_mapping(index=name, properties=missing)
                except TransientError:
                    raise
                except UnavailableError as error:
                    raise UnavailableError(f"{error} The index {name} lacks fields. Run: palabre setup") from error


def fill_documents(indexes: Indexes) -> int:
    """Give older documents the added fields, and return how many. Workers may go on writing meanwhile."""
    indexes.refresh(indexes.messages)
    hits, filled = scan(indexes, indexes.messages, _OUTDATED, NEWEST_FIRST, version=True), 0
    while page := list(islice(hits, PAGE_SIZE)):
        operations: list[dict[str, Any]] = []
        for hit in page:
            document = hit["_source"]
            analysis, alert_ids = Analysis.model_validate(document["analysis"]), [a["id"] for a in document["alerts"]]
            # Written with the version that was read, so that it cannot overwrite a later edit or deletion.
            operations.append(
                {"index": {"_id": hit["_id"], "version": hit["_version"], "version_type": "external_gte"}}
            )
            operations.append(document | added_fields(analysis, alert_ids, document["revisions"][0]["offset"]))
        with indexes.explained():
            items = indexes.client.bulk(index=indexes.messages, operations=operations, require_alias=True)["items"]
        for outcome in (item["index"] for item in items):
            if outcome["status"] not in (200, 201, 409):
                raise indexes.error(outcome["status"], outcome["error"]["type"])
        filled += len(page)
    indexes.refresh(indexes.messages)
    return filled


def require_upgraded(indexes: Indexes) -> None:
    """Raise if some documents lack the added fields, as an answer would silently leave them out."""
    if time.monotonic() < _trusted_until.get(indexes, 0):
        return
    if indexes.hits(indexes.messages, _OUTDATED, size=1, source=False):
        raise UnavailableError(f"{indexes.messages} holds messages that an earlier release indexed. Run: palabre setup")
    _trusted_until[indexes] = time.monotonic() + _TRUST_SECONDS
