"""A parsed query: a frozen tree that the matcher runs and that each store compiles.

Conditions on a fact (`Amount`, and a `Term` with `on_fact`) occur only under a `HasFact`, and nothing else does.
"""

from __future__ import annotations

import operator
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import datetime
from typing import Literal

Comparison = Literal["<", "<=", "=", ">=", ">"]
COMPARE = {"<": operator.lt, "<=": operator.le, "=": operator.eq, ">=": operator.ge, ">": operator.gt}

ANY = "*"
AUTHOR = "@author"
_LONGEST_VALUE = 1000


def term_key(field: str, value: str, special: bool = False) -> str:
    """The index key of a field's value. A special value, such as `ANY`, cannot collide with a user's word."""
    return f"{field}:{value}" if special else f"{field}={value[:_LONGEST_VALUE]}"


@dataclass(frozen=True, slots=True)
class Words:
    """These folded words follow each other among the message's words, or among its lemmas."""

    words: tuple[str, ...]
    exact: bool = False
    """If true, it is not expanded."""

    @property
    def is_single(self) -> bool:
        """Whether it is one word, not a phrase."""
        return len(self.words) == 1


@dataclass(frozen=True, slots=True)
class Term:
    """A field of the message, or of the fact, has this value."""

    field: str
    value: str
    on_fact: bool = False
    special: bool = False
    exact: bool = False

    @property
    def key(self) -> str:
        """What to look for among the indexed terms."""
        return term_key(self.field, self.value, self.special)


@dataclass(frozen=True, slots=True)
class Amount:
    """An argument of the fact is a sum of money that compares so with `value`."""

    comparison: Comparison
    value: float


@dataclass(frozen=True, slots=True)
class Since:
    """The message was sent at this moment or later. The moment is in the query's time zone."""

    moment: datetime


@dataclass(frozen=True, slots=True)
class And:
    """Every part holds. With no part, it matches everything."""

    parts: tuple[Query, ...]


@dataclass(frozen=True, slots=True)
class Or:
    """At least one part holds."""

    parts: tuple[Query, ...]


@dataclass(frozen=True, slots=True)
class Not:
    """The part does not hold."""

    part: Query


@dataclass(frozen=True, slots=True)
class HasFact:
    """The whole condition holds of one fact of the message."""

    condition: Query


Query = Words | Term | Amount | Since | And | Or | Not | HasFact

EVERYTHING = And(())
ANY_FACT = Term("predicate", ANY, on_fact=True, special=True)


def all_of(parts: Iterable[Query]) -> Query:
    """A conjunction without needless nesting."""
    flat = tuple(inner for part in parts for inner in (part.parts if isinstance(part, And) else (part,)))
    return flat[0] if len(flat) == 1 else And(flat)


def any_of(parts: Iterable[Query]) -> Query:
    """A disjunction without needless nesting."""
    flat = tuple(inner for part in parts for inner in (part.parts if isinstance(part, Or) else (part,)))
    return flat[0] if len(flat) == 1 else Or(flat)


def negation(part: Query) -> Query:
    """A negation, where two cancel out."""
    return part.part if isinstance(part, Not) else Not(part)


def children(query: Query) -> tuple[Query, ...]:
    """The nodes directly under this one."""
    match query:
        case And(parts) | Or(parts):
            return parts
        case Not(part) | HasFact(part):
            return (part,)
    return ()
