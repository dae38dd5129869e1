"""Make workers that detect the same spike concurrently agree on its time, and therefore on its alert's id."""

from contextlib import suppress
from typing import Any

from elasticsearch import ConflictError

from palabre_workers.runtime.ids import digest
from palabre_workers.stores.elasticsearch.client import Indexes

_MOMENTS_KEPT = 64


def claim_spike(indexes: Indexes, rule: str, moment: int, period: int) -> int:
    """Return a time already claimed within `period` of `moment`, or else claim `moment` and return it.

    A rule's claims are one document, updated with optimistic concurrency control.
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
