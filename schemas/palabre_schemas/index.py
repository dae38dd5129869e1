"""The Elasticsearch mappings: a document for each message, with its facts nested, and the index of alerting."""

from typing import Any

INDEX_VERSION = 1

_KEYWORD = {"type": "keyword", "ignore_above": 8191}
# Palabre folds and splits words itself, so the server needs no French analyser.
_WORDS = {"type": "text", "analyzer": "whitespace", "norms": False}
_KEPT_ONLY = {"type": "object", "enabled": False}

INDEX_MAPPING: dict[str, Any] = {
    "dynamic": "strict",
    "_meta": {"palabre_version": INDEX_VERSION},
    "properties": {
        "deleted": {"type": "boolean"},
        "revisions": _KEPT_ONLY,
        "conversation_id": _KEYWORD,
        "message_id": _KEYWORD,
        "author": _KEYWORD,
        "role": _KEYWORD,
        "platform": _KEYWORD,
        "status": _KEYWORD,
        "sent_at": {"type": "date", "format": "epoch_millis"},
        "intents": _KEYWORD,
        "alerted": _KEYWORD,
        "alert_ids": _KEYWORD,
        # When its alerts were stored, in microseconds.
        "arrived_at": {"type": "long"},
        # The offset of its first revision, which orders a conversation.
        "place": {"type": "long"},
        "labels": {"properties": dict.fromkeys(("predicate", "object", "fact"), _KEYWORD)},
        "words": _WORDS,
        "lemmas": _WORDS,
        "terms": _KEYWORD,
        "facts": {
            "type": "nested",
            "properties": {
                "predicate": _KEYWORD,
                "negated": {"type": "boolean"},
                "tense": _KEYWORD,
                "modality": _KEYWORD,
                "terms": _KEYWORD,
                "amounts": {"type": "double"},
            },
        },
        "analysis": _KEPT_ONLY,
        "alerts": _KEPT_ONLY,
    },
}

# `type` is `alert` (of a rule over time), `review`, `wait`, `delivery`, or `receipt` (a finished delivery).
ALERTING_MAPPING: dict[str, Any] = {
    "dynamic": "strict",
    "_meta": {"palabre_version": INDEX_VERSION},
    "properties": {
        **dict.fromkeys(("type", "id", "key", "rule", "intent", "conversation_id", "message_id"), _KEYWORD),
        **dict.fromkeys(("destination", "error", "review"), _KEYWORD),
        **{name: {"type": "long"} for name in ("sent_at", "raised_at", "stored_at", "due_at", "leased_until")},
        "arrived_at": {"type": "long"},
        "attempts": {"type": "long"},
        "live": {"type": "boolean"},
        "alert": _KEPT_ONLY,
    },
}
