"""Run a query on the embedded database: FTS5 finds words and terms, and numpy combines them. Values are bound."""

import hashlib
import sqlite3
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property, lru_cache, reduce
from typing import Any

import numpy as np
from numpy.typing import NDArray

from palabre.query.searchable import epoch_milliseconds
from palabre.query.tree import Amount, And, HasFact, Not, Or, Query, Since, Term, Words
from palabre_workers.stores.cursors import UNDATED
from palabre_workers.stores.sqlite.columns import FLAGS, read_column

Mask = NDArray[np.bool_]
_PIECE = 32_768


def term_tokens(terms: Iterable[str]) -> str:
    """Index terms as FTS5 tokens."""
    return " ".join(sorted(_token(term) for term in terms if term not in FLAGS))


def term_expression(term: Term) -> str:
    """The FTS5 expression that finds a term."""
    return f'"{_token(term.key)}"'


def numbers(database: sqlite3.Connection, selection: str, parameters: Sequence[object]) -> NDArray[np.int64]:
    """The `id` column of a SELECT, as an array. Fetching it as one string is five times faster than row by row."""
    ((joined,),) = database.execute(f"SELECT group_concat(id) FROM ({selection})", parameters).fetchall()
    return np.fromstring(joined or "", dtype=np.int64, sep=",")


class IdSet:
    """A set of row ids, as a boolean table for vectorised membership tests."""

    def __init__(self, ids: NDArray[Any]) -> None:
        # The table has a false cell at each end, to which every id out of its range is clipped.
        self._base = int(ids.min()) - 1 if len(ids) else 0
        self._table = np.zeros(int(ids.max()) - self._base + 2 if len(ids) else 1, dtype=bool)
        for _, cells in self._cells(ids):
            self._table[cells] = True

    def holds(self, ids: NDArray[Any]) -> Mask:
        """For each id, whether it is in the set."""
        held = np.empty(len(ids), dtype=bool)
        for piece, cells in self._cells(ids):
            self._table.take(cells, mode="clip", out=held[piece])
        return held

    def _cells(self, ids: NDArray[Any]) -> Iterator[tuple[slice, NDArray[np.int64]]]:
        for piece in (slice(start, start + _PIECE) for start in range(0, len(ids), _PIECE)):
            yield piece, np.subtract(ids[piece], self._base, dtype=np.int64)

    def __contains__(self, row: int) -> bool:
        return 0 < row - self._base < len(self._table) and bool(self._table[row - self._base])


def matching(database: sqlite3.Connection, query: Query) -> tuple[NDArray[Any], NDArray[Any]]:
    """The row ids of the messages that match, and their times. Call it inside a transaction."""
    times = read_column(database, "times")
    mask = _Evaluation(database, times).mask(query, on_facts=False)
    return times["message"][mask], times["moment"][mask]


class _Evaluation:
    """A mask has a cell for each row of the column of times or, under `HasFact`, of the column of facts."""

    def __init__(self, database: sqlite3.Connection, times: NDArray[Any]) -> None:
        self._database, self._times = database, times
        self._known: dict[str, Mask] = {}

    @cached_property
    def _facts(self) -> NDArray[Any]:
        return read_column(self._database, "facts")

    def mask(self, query: Query, on_facts: bool) -> Mask:
        if expression := _full_text(query):
            return self._look_up(expression, on_facts)
        match query:
            case And(()):
                return np.ones(len(self._times), dtype=bool)
            case And(parts) | Or(parts):
                # FTS5 intersects and merges its lists before they are copied out, so it gets all that it can at once.
                textual = tuple(part for part in parts if _full_text(part))
                grouped: list[Query] = [type(query)(textual)] if textual else []
                grouped += [part for part in parts if not _full_text(part)]
                masks = (self.mask(part, on_facts) for part in grouped)
                return reduce(np.logical_and if isinstance(query, And) else np.logical_or, masks)
            case Not(part):
                return ~self.mask(part, on_facts)
            case HasFact(condition):
                return IdSet(self._facts["message"][self.mask(condition, True)]).holds(self._times["message"])
            case Term():
                return np.asarray(self._facts["flags"] & FLAGS[query.key] != 0)
            case Amount(comparison, value):
                sql = f"SELECT fact AS id FROM amounts WHERE amount {comparison} ?"
                return IdSet(numbers(self._database, sql, [value])).holds(self._facts["fact"])
            case Since(moment):
                return np.asarray(self._times["moment"] >= max(epoch_milliseconds(moment), UNDATED + 1))
        raise TypeError(f"{type(query).__name__} cannot be run")

    def _look_up(self, expression: str, on_facts: bool) -> Mask:
        # An expanded query repeats its conditions, so each is cached.
        if expression not in self._known:
            sql = f"SELECT rowid AS id FROM {'fact' if on_facts else 'message'}_index(?)"
            found = IdSet(numbers(self._database, sql, [expression]))
            self._known[expression] = found.holds(self._facts["fact"] if on_facts else self._times["message"])
        return self._known[expression]


@lru_cache(maxsize=4096)
def _token(term: str) -> str:
    # A term may hold any character, so its hash is indexed, which FTS5 reads as one token.
    return hashlib.blake2b(term.encode(), digest_size=10).hexdigest()


def _full_text(query: Query) -> str | None:
    """The FTS5 expression of a condition, where it has one."""
    match query:
        case Words(words):
            # Words hold no punctuation, so they cannot end the quotation.
            return f'{{words lemmas}}:"{" ".join(words)}"'
        case Term() if query.key not in FLAGS:
            return term_expression(query) if query.on_fact else f"terms:{term_expression(query)}"
        case And(parts) | Or(parts) if parts:
            expressions = [expression for part in parts if (expression := _full_text(part))]
            if len(expressions) == len(parts):
                return f"({(' AND ' if isinstance(query, And) else ' OR ').join(expressions)})"
    return None
