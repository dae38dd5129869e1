"""Discourse representation structures: boxes of referents and conditions."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from operator import attrgetter
from typing import Any, Literal, TypeAlias

from msgspec import Struct
from msgspec.structs import replace

Referent: TypeAlias = str
"""A letter and a number: `x1` a thing, `e2` an event or state, `t3` a time, `p4` a proposition."""

TenseName: TypeAlias = Literal["past", "present", "future"]
Attitude: TypeAlias = Literal["asserted", "desired", "requested", "reported", "attempted", "possible", "intended"]
Trigger: TypeAlias = Literal[
    "speaker", "addressee", "pronoun", "reflexive", "demonstrative", "definite", "name", "specific", "aside"
]


class Box(Struct, frozen=True):
    referents: tuple[Referent, ...] = ()
    conditions: tuple[Condition, ...] = ()

    def __add__(self, other: Box) -> Box:
        """Merge two boxes."""
        return Box(self.referents + other.referents, self.conditions + other.conditions)


class Predicate(Struct, frozen=True):
    symbol: str
    referent: Referent


class Relation(Struct, frozen=True):
    """A two-place predicate. A thematic role also has the `function` under which a fact lists it.

    Fixed symbols: `owner(thing, possessor)`, `member(group, one)`, `attribute(state, what it is)`,
    `content(event, proposition)` and `before(event, event)`.
    """

    symbol: str
    first: Referent
    second: Referent
    function: str | None = None


class Named(Struct, frozen=True):
    referent: Referent
    name: str
    name_class: str


class Value(Struct, frozen=True):
    """A normalised value; with `kind` date or time, this is the theory's `timex`."""

    referent: Referent
    kind: str
    value: str


class Tense(Struct, frozen=True):
    """When an event happens, relative to the time of its message."""

    referent: Referent
    tense: TenseName


class Equality(Struct, frozen=True):
    first: Referent
    second: Referent
    equal: bool = True


class Cardinality(Struct, frozen=True):
    """The number of things that a referent stands for. A plain plural is `>= 2`."""

    referent: Referent
    comparison: Literal["=", ">=", "<=", ">", "<"]
    number: int


class Not(Struct, frozen=True):
    box: Box


class Necessary(Struct, frozen=True):
    box: Box


class Possible(Struct, frozen=True):
    box: Box


class Question(Struct, frozen=True):
    box: Box


class Proposition(Struct, frozen=True):
    """`label:box`. Only an `asserted` one claims that its box is true where it stands."""

    label: Referent
    box: Box
    attitude: Attitude


class Implication(Struct, frozen=True):
    """A `si` clause where `conditional`, else a universal quantifier."""

    antecedent: Box
    consequent: Box
    conditional: bool = False


class Disjunction(Struct, frozen=True):
    left: Box
    right: Box


class Presupposition(Struct, frozen=True):
    """A box taken for granted, to be bound or accommodated: none is left in a resolved DRS.

    `referent` is declared in `box` and may be used anywhere in the sentence. `specific` and `aside` are never bound,
    only moved as high as their free referents allow; an `aside` has no referent.
    """

    trigger: Trigger
    referent: Referent | None
    box: Box


Condition: TypeAlias = (
    Predicate
    | Relation
    | Named
    | Value
    | Tense
    | Equality
    | Cardinality
    | Not
    | Necessary
    | Possible
    | Question
    | Proposition
    | Implication
    | Disjunction
    | Presupposition
)


# Every traversal calls these for every condition, and a lookup by type is several times faster than `match`.
_INNER_BOXES: dict[type, Callable[[Any], tuple[Box, ...]]] = {
    **dict.fromkeys((Not, Necessary, Possible, Question, Proposition, Presupposition), lambda one: (one.box,)),
    Implication: attrgetter("antecedent", "consequent"),
    Disjunction: attrgetter("left", "right"),
}
_REFERENTS: dict[type, Callable[[Any], tuple[Referent, ...]]] = {
    **dict.fromkeys((Predicate, Named, Value, Tense, Cardinality), lambda one: (one.referent,)),
    **dict.fromkeys((Relation, Equality), attrgetter("first", "second")),
    Proposition: lambda one: (one.label,),
}


def inner_boxes(condition: Condition) -> tuple[Box, ...]:
    boxes = _INNER_BOXES.get(type(condition))
    return boxes(condition) if boxes else ()


def map_inner_boxes(condition: Condition, change: Callable[[Box], Box]) -> Condition:
    if type(condition) not in _INNER_BOXES:
        return condition
    match condition:
        case Presupposition() | Not() | Proposition() | Question() | Necessary() | Possible():
            return replace(condition, box=change(condition.box))
        case Implication():
            return Implication(change(condition.antecedent), change(condition.consequent), condition.conditional)
        case Disjunction():
            return Disjunction(change(condition.left), change(condition.right))
    return condition


def referents_of(condition: Condition) -> tuple[Referent, ...]:
    """The referents that a condition itself names, leaving out its inner boxes."""
    referents = _REFERENTS.get(type(condition))
    return referents(condition) if referents else ()


def all_conditions(box: Box) -> Iterator[Condition]:
    """Every condition at any depth, outer ones first."""
    for condition in box.conditions:
        yield condition
        if boxes := _INNER_BOXES.get(type(condition)):
            for inner in boxes(condition):
                yield from all_conditions(inner)


def rename(box: Box, new_name: Callable[[Referent], Referent]) -> Box:
    """Rename referents everywhere, declarations included."""

    def renamed(condition: Condition) -> Condition:
        match condition:
            case Predicate():
                return Predicate(condition.symbol, new_name(condition.referent))
            case Relation() | Equality():
                return replace(condition, first=new_name(condition.first), second=new_name(condition.second))
            case Tense() | Named() | Value() | Cardinality():
                return replace(condition, referent=new_name(condition.referent))
            case Proposition():
                condition = replace(condition, label=new_name(condition.label))
            case Presupposition(referent=str(referent)):
                condition = replace(condition, referent=new_name(referent))
        return map_inner_boxes(condition, lambda inner: rename(inner, new_name))

    return Box(tuple(map(new_name, box.referents)), tuple(map(renamed, box.conditions)))
