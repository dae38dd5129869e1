"""The messages that match a query in Elasticsearch: their order and facets."""

from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from itertools import islice, pairwise
from typing import Any

from palabre.query import Query
from palabre_schemas import Analysis
from palabre_workers.stores.cursors import Position
from palabre_workers.stores.elasticsearch.alert_search import AlertSelection
from palabre_workers.stores.elasticsearch.client import Indexes, all_of, term
from palabre_workers.stores.elasticsearch.document import FACET_FIELDS, LABELS_SINCE_UPGRADE
from palabre_workers.stores.elasticsearch.query import compile_query
from palabre_workers.stores.elasticsearch.reading import NEWEST_FIRST, aggregate, scan
from palabre_workers.stores.elasticsearch.upgrade import require_upgraded
from palabre_workers.stores.results import Facet
from palabre_workers.stores.selection import Summary

# The server aggregates one request on one core, so facets with many values go in separate, parallel requests.
_APART: tuple[tuple[Facet, ...], ...] = (("predicate", "author"), ("object",), ("fact",))
_SPARE = 50


class ElasticsearchSelection(AlertSelection):
    """See `Selection`. Each answer is a request of its own."""

    def __init__(self, indexes: Indexes, query: Query) -> None:
        super().__init__(indexes, all_of(term("deleted", False), compile_query(query)))
        self._summary: Summary | None = None

    def count(self) -> int:
        return aggregate(self._indexes, self._clause, {})[0]

    def messages(self, after: Position | None, limit: int | None) -> Iterator[Analysis]:
        indexes, source = self._indexes, ["analysis"]
        if limit and not after and (newest := self._newest(limit)):
            return (Analysis.model_validate(hit["_source"]["analysis"]) for hit in newest)
        hits = scan(indexes, indexes.messages, self._clause, NEWEST_FIRST, after, limit, source_includes=source)
        return (Analysis.model_validate(hit["_source"]["analysis"]) for hit in islice(hits, limit))

    def summary(self, facets: Sequence[Facet], size: int) -> Summary:
        ends = {end: {end: {"field": "sent_at"}} for end in ("min", "max")}
        wanted = {facet: {"size": size} for facet in facets if size}
        groups = [{facet: wanted.pop(facet) for facet in group if facet in wanted} for group in _APART]
        with ThreadPoolExecutor(len(groups)) as pool:
            pending = [pool.submit(self._count_labels, group, {}) for group in groups if group]
            self._require(facets)
            total, answers = self._count_labels(wanted, ends)
            for each in pending:
                answers |= each.result()[1]
        first, last = answers["min"]["value"], answers["max"]["value"]
        counts = {facet: _counts(answers[facet]) if size else [] for facet in facets}
        self._summary = Summary(total, None if first is None else (int(first), int(last)), counts)
        return self._summary

    def tally(self, facet: Facet, labels: Sequence[str]) -> dict[str, int]:
        if not labels:
            return {}
        self._require([facet])
        return dict(_counts(self._count_labels({facet: {"size": len(labels), "include": labels}}, {})[1][facet]))

    def histogram(self, edges: Sequence[int]) -> list[int]:
        # Not date_histogram: the server's time zones may be older or newer than Python's.
        ranges = [{"from": start, "to": end} for start, end in pairwise(edges)]
        _, answers = aggregate(
            self._indexes, self._clause, {"times": {"range": {"field": "sent_at", "ranges": ranges}}}
        )
        return [bucket["doc_count"] for bucket in answers["times"]["buckets"]]

    def _newest(self, limit: int) -> list[dict[str, Any]] | None:
        """The first hits, from only the newest part of the time span, which is much faster to sort.

        None if it has too few.
        """
        if not self._summary or not self._summary.span or self._summary.total < 2 * _SPARE * limit:
            return None
        first, last = self._summary.span
        recent = {"range": {"sent_at": {"gte": last - (last - first) * _SPARE * limit // self._summary.total}}}
        options: dict[str, Any] = {"sort": NEWEST_FIRST, "size": limit, "source_includes": ["analysis"]}
        hits = self._indexes.hits(self._indexes.messages, all_of(self._clause, recent), **options)
        return hits if len(hits) == limit else None

    def _require(self, facets: Sequence[Facet]) -> None:
        if any(facet in LABELS_SINCE_UPGRADE for facet in facets):
            require_upgraded(self._indexes)

    def _count_labels(self, wanted: dict[Facet, dict[str, Any]], more: dict[str, Any]) -> tuple[int, dict[str, Any]]:
        depth = 2
        while True:
            terms = {
                facet: {"terms": {"field": FACET_FIELDS[facet], "shard_size": depth * options["size"], **options}}
                for facet, options in wanted.items()
            }
            total, answers = aggregate(self._indexes, self._clause, more | {str(key): terms[key] for key in terms})
            # Each shard returns only its most frequent labels, so raise `shard_size` until the counts are exact.
            if not any(answers[facet]["doc_count_error_upper_bound"] for facet in wanted):
                return total, answers
            depth *= 30


def _counts(answer: dict[str, Any]) -> list[tuple[str, int]]:
    return [(bucket["key"], bucket["doc_count"]) for bucket in answer["buckets"]]
