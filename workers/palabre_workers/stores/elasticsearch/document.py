"""The document that stands for a message in the index."""

from typing import Any

from palabre.query import Searchable
from palabre.query.searchable import epoch_milliseconds
from palabre_schemas import Analysis
from palabre_workers.analysis.records import INHERITED_FIELDS, Entry, History, Revision
from palabre_workers.runtime.clock import now_microseconds
from palabre_workers.stores.facets import labels_of
from palabre_workers.stores.results import Facet

LABELS_SINCE_UPGRADE: tuple[Facet, ...] = ("predicate", "object", "fact")
FACET_FIELDS: dict[Facet, str] = {
    "intent": "intents",
    "platform": "platform",
    "author": "author",
    "role": "role",
    **{facet: f"labels.{facet}" for facet in LABELS_SINCE_UPGRADE},
}
HISTORY_FIELDS = ["revisions", *(f"analysis.{name}" for name in INHERITED_FIELDS)]


def document_of(entry: Entry) -> dict[str, Any]:
    """An entry's document.

    A deletion leaves a tombstone: Elasticsearch forgets a deleted document's version within a minute, and a replay
    would then restore it.
    """
    document = {"deleted": entry.deleted, "revisions": [revision._asdict() for revision in entry.revisions]}
    if entry.deleted:
        return document
    analysis, searchable = entry.analysis, Searchable(entry.analysis)
    return document | {
        "conversation_id": analysis.conversation_id,
        "message_id": analysis.message_id,
        "author": analysis.author,
        "role": analysis.role,
        "platform": analysis.platform,
        "status": analysis.status,
        "sent_at": epoch_milliseconds(analysis.sent_at) if analysis.sent_at else None,
        "intents": [intent.name for intent in analysis.intents],
        "alerted": [alert.intent for alert in entry.alerts],
        "words": searchable.words,
        "lemmas": searchable.lemmas,
        "terms": sorted(searchable.terms),
        "facts": [
            found.fact.model_dump(include={"predicate", "negated", "tense", "modality"})
            | {"terms": sorted(found.terms), "amounts": found.amounts}
            for found in searchable.facts
        ],
        "analysis": analysis.to_dict(),
        "alerts": [alert.to_dict() for alert in entry.alerts],
        "arrived_at": now_microseconds() if entry.alerts else None,
        **added_fields(analysis, [alert.id for alert in entry.alerts], entry.revisions[0].offset),
    }


def added_fields(analysis: Analysis, alert_ids: list[str], first_offset: int | None) -> dict[str, Any]:
    """The fields that documents indexed by the first release lack."""
    labels = labels_of(analysis)
    by_facet = {facet: sorted(labels[facet]) for facet in LABELS_SINCE_UPGRADE}
    return {"alert_ids": alert_ids, "place": first_offset or 0, "labels": by_facet}


def history_of(document: dict[str, Any]) -> History:
    """The history in a document, of which `HISTORY_FIELDS` are enough."""
    revisions = [Revision(revision["digest"], revision["offset"]) for revision in document["revisions"]]
    return History.of(revisions, document.get("analysis", {}))
