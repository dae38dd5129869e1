"""The messages that match a query in the embedded database: their order, facets and alerts."""

import json
import sqlite3
from collections.abc import Callable, Iterator, Sequence
from contextlib import AbstractContextManager
from functools import cached_property
from itertools import islice
from typing import Any

import numpy as np
from numpy.typing import NDArray

from palabre.query import Query
from palabre_schemas import Alert, Analysis
from palabre_workers.stores.cursors import UNDATED, Position
from palabre_workers.stores.results import Facet, ReviewedAlert, ReviewState
from palabre_workers.stores.selection import Summary
from palabre_workers.stores.sqlite.columns import blocks_of, read_pieces
from palabre_workers.stores.sqlite.query import IdSet, matching, numbers
from palabre_workers.stores.store import reviewed

# Up to this many rows are fetched by id and sorted. For more, an ordered index is scanned instead.
_FEW = 1000
_AMONG = "id IN (SELECT value FROM json_each(?))"
_WANTED_ALERTS = "coalesce(?, rule) IN (rule, intent) AND coalesce(?, state) = state"


class SqliteSelection:
    """See `Selection`. It holds row ids, and reads the rows when they are asked for."""

    def __init__(
        self, database: sqlite3.Connection, explained: Callable[[], AbstractContextManager[None]], query: Query
    ) -> None:
        self._database, self._explained = database, explained
        self._ids, self._moments = matching(database, query)

    @cached_property
    def _found(self) -> IdSet:
        return IdSet(self._ids)

    @cached_property
    def _blocks(self) -> list[int]:
        return blocks_of(self._ids)

    def count(self) -> int:
        return len(self._ids)

    def messages(self, after: Position | None, limit: int | None) -> Iterator[Analysis]:
        for row, _ in islice(self._in_order(self._ids, self._moments, after, inclusive=False), limit):
            for (analysis,) in self._rows("SELECT analysis FROM messages WHERE id = ?", [row]):
                yield Analysis.model_validate_json(analysis)

    def summary(self, facets: Sequence[Facet], size: int) -> Summary:
        last = int(self._moments.max(initial=UNDATED))
        first = int(self._moments.min(initial=last, where=self._moments != UNDATED))
        span = None if last == UNDATED else (first, last)
        return Summary(self.count(), span, {facet: self._commonest(facet, size) for facet in facets})

    def tally(self, facet: Facet, labels: Sequence[str]) -> dict[str, int]:
        counts, sql = self._counts(facet), "SELECT id FROM labels WHERE facet = ? AND label = ?"
        rows = ((label, row) for label in labels for (row,) in self._rows(sql, [facet, label]))
        return {label: int(counts[row]) for label, row in rows}

    def histogram(self, edges: Sequence[int]) -> list[int]:
        return [int(count) for count in np.histogram(self._moments, [*edges, 2**62])[0][:-1]]

    def alerts(
        self, name: str | None, state: ReviewState | None, start: Position | None
    ) -> Iterator[tuple[Position, ReviewedAlert]]:
        alerted = IdSet(self._alerted(name, state)).holds(self._ids)
        sql = f"SELECT id, alert, state FROM reviewed_alerts WHERE message = ? AND {_WANTED_ALERTS}"
        for row, position in self._in_order(self._ids[alerted], self._moments[alerted], start, inclusive=True):
            for _, alert, review in sorted(self._rows(sql, [row, name, state])):
                yield position, reviewed(Alert.model_validate_json(alert), review)

    def count_alerts(self, name: str | None, state: ReviewState | None) -> int:
        return int(self._found.holds(self._alerted(name, state)).sum())

    def alerts_stored(self, name: str | None, since: int) -> Iterator[tuple[int, ReviewedAlert]]:
        sql = f"""
            SELECT arrived_at, message, alert, state FROM reviewed_alerts WHERE arrived_at >= ? AND {_WANTED_ALERTS}
            ORDER BY arrived_at"""
        with self._explained():
            for arrived_at, row, alert, review in self._database.execute(sql, [since, name, None]):
                if row in self._found:
                    yield arrived_at, reviewed(Alert.model_validate_json(alert), review)

    def _rows(self, sql: str, parameters: Sequence[object]) -> list[Any]:
        with self._explained():
            return self._database.execute(sql, parameters).fetchall()

    def _alerted(self, name: str | None, state: ReviewState | None) -> NDArray[np.int64]:
        """The message's row id for each alert that has this name and review state."""
        with self._explained():
            # With a LIMIT, SQLite plans this on its own, and reads an index instead of every alert.
            sql = f"SELECT message AS id FROM reviewed_alerts WHERE {_WANTED_ALERTS} LIMIT -1"
            return numbers(self._database, sql, [name, state])

    def _in_order(
        self, ids: NDArray[Any], moments: NDArray[Any], start: Position | None, *, inclusive: bool
    ) -> Iterator[tuple[int, Position]]:
        if start:
            ids, moments = ids[moments <= start.moment], moments[moments <= start.moment]
        for moment, together in _newest_first(ids, moments):
            least = start[1:] if start and start.moment == moment else ("", "")
            for row, *names in self._by_name(moment, together, least):
                if inclusive or tuple(names) != least:
                    yield row, Position(moment, *names)

    def _by_name(self, moment: int, ids: NDArray[Any], least: tuple[str, ...]) -> Iterator[tuple[int, str, str]]:
        """Messages of one time, from the given conversation and message ids on."""
        select = "SELECT id, conversation_id, message_id FROM messages"
        order = "ORDER BY conversation_id, message_id"
        if len(ids) <= _FEW:
            sql = f"{select} WHERE {_AMONG} AND (conversation_id, message_id) >= (?, ?) {order}"
            yield from self._rows(sql, [json.dumps(ids.tolist()), *least])
            return
        wanted, comparison = IdSet(ids), ">="
        while rows := self._rows(
            f"{select} WHERE sent_at IS ? AND (conversation_id, message_id) {comparison} (?, ?) {order} LIMIT {_FEW}",
            [None if moment == UNDATED else moment, *least],
        ):
            yield from (row for row in rows if row[0] in wanted)
            least, comparison = rows[-1][1:], ">"

    def _counts(self, facet: Facet) -> NDArray[np.int32]:
        """By label id, how many of the messages have it."""
        ((highest,),) = self._rows("SELECT coalesce(max(id), 0) FROM labels", [])
        counts = np.zeros(highest + 1, dtype=np.int32)
        with self._explained():
            for piece in read_pieces(self._database, facet, self._blocks):
                np.add.at(counts, piece["label"].compress(self._found.holds(piece["message"])), np.int32(1))
        return counts

    def _commonest(self, facet: Facet, size: int) -> list[tuple[str, int]]:
        counts = self._counts(facet)
        present = np.flatnonzero(counts > 0)
        if not size or not len(present):
            return []
        found = counts[present]
        least = np.sort(found)[-size:][0]
        above, tied = present[found > least], present[found == least]
        named = self._first_labels(facet, above, size) + self._first_labels(facet, tied, size - len(above))
        return sorted(((label, int(counts[row])) for row, label in named), key=lambda each: (-each[1], each[0]))

    def _first_labels(self, facet: Facet, ids: NDArray[Any], size: int) -> list[tuple[int, str]]:
        """Those of these labels that come first by name."""
        if len(ids) <= _FEW:
            sql = f"SELECT id, label FROM labels WHERE {_AMONG} ORDER BY label LIMIT ?"
            return self._rows(sql, [json.dumps(ids.tolist()), size])
        wanted = IdSet(ids)
        with self._explained():
            rows = self._database.execute("SELECT id, label FROM labels WHERE facet = ? ORDER BY label", [facet])
            return list(islice((row for row in rows if row[0] in wanted), size))


def _newest_first(ids: NDArray[Any], moments: NDArray[Any]) -> Iterator[tuple[int, NDArray[Any]]]:
    """Yield each time with its messages, newest first. Sorting is incremental, so a first page is cheap."""
    taken = 200
    while len(ids):
        head = moments >= np.partition(moments, -min(taken, len(ids)))[-min(taken, len(ids))]
        order = np.argsort(moments[head])[::-1]
        sorted_ids, sorted_moments = ids[head][order], moments[head][order]
        starts = [0, *(np.flatnonzero(np.diff(sorted_moments)) + 1).tolist()]
        for start, end in zip(starts, [*starts[1:], len(order)], strict=True):
            yield int(sorted_moments[start]), sorted_ids[start:end]
        ids, moments, taken = ids[~head], moments[~head], 4 * taken
