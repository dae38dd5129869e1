"""Read any number of documents in order, and count them exactly."""

from collections.abc import Iterator, Sequence
from typing import Any

from palabre_workers.stores.cursors import UNDATED
from palabre_workers.stores.elasticsearch.client import Clause, Indexes

PAGE_SIZE = 500
NEWEST_FIRST: list[Any] = [{"sent_at": {"order": "desc", "missing": UNDATED}}, "conversation_id", "message_id"]


def scan(
    indexes: Indexes,
    index: str,
    clause: Clause,
    sort: list[Any],
    after: Sequence[Any] | None = None,
    expected: int | None = None,
    **options: Any,
) -> Iterator[dict[str, Any]]:
    """Page through the hits that follow `after`. `sort` must be unique, and `expected` sizes the first request."""
    size = min(expected or PAGE_SIZE, PAGE_SIZE)
    while True:
        hits = indexes.hits(index, clause, sort=sort, search_after=after and list(after), size=size, **options)
        yield from hits
        if len(hits) < size:
            return
        after, size = hits[-1]["sort"], PAGE_SIZE


def aggregate(indexes: Indexes, clause: Clause, aggregations: dict[str, Any]) -> tuple[int, dict[str, Any]]:
    """How many messages match, and the aggregations over them. Every shard must answer."""
    with indexes.explained():
        response = indexes.client.search(
            index=indexes.messages,
            query=clause,
            aggregations=aggregations,
            size=0,
            track_total_hits=True,
            allow_partial_search_results=False,
        )
    return int(response["hits"]["total"]["value"]), response.get("aggregations", {})


def key_in(keys: Sequence[str]) -> Clause:
    """A clause that matches the messages with these keys."""
    return {"ids": {"values": keys}}
