"""Make workers that meet one spike at the same instant give it one moment, and so one id."""

from contextlib import suppress
from typing import Any

from elasticsearch import ConflictError

from palabre_workers.ids import digest
from palabre_workers.stores.elasticsearch_client import Indexes

_MOMENTS_KEPT = 64


def agreed_moment(indexes: Indexes, rule: str, moment: int, period: int) -> int:
    """The moment that was claimed less than a period away, or else this one, which is then claimed.

    A rule's claims are one document, which is replaced only if it has not changed since it was read.
    """
    claim_id = f"claim-{digest(rule)}"
    while True:
        with indexes.explained(), suppress(ConflictError):
            found = indexes.client.options(ignore_status=404).get(index=indexes.alerting, id=claim_id).body
            claimed: list[int] = []
            unchanged: dict[str, Any] = {"op_type": "create"}
            if found.get("found"):
                claimed = found["_source"]["raised_at"]
                unchanged = {"if_seq_no": found["_seq_no"], "if_primary_term": found["_primary_term"]}
            for earlier in claimed:
                if abs(earlier - moment) < period:
                    return earlier
            document = {"type": "claim", "rule": rule, "raised_at": [*claimed, moment][-_MOMENTS_KEPT:]}
            indexes.client.index(
                index=indexes.alerting, id=claim_id, document=document, require_alias=True, **unchanged
            )
            return moment
