"""Discourse representation structures: boxes of referents and conditions."""

from __future__ import annotations

from collections.abc import Callable
from operator import attrgetter
from typing import Any, ClassVar, Literal, TypeAlias

from msgspec import Struct
from msgspec.structs import replace

Referent: TypeAlias = str
"""A letter and a number: `x1` a thing, `e2` an event or state, `t3` a time, `p4` a proposition."""

TenseName: TypeAlias = Literal["past", "present", "future"]
Attitude: TypeAlias = Literal["asserted", "desired", "requested", "reported", "attempted", "possible", "intended"]
Trigger: TypeAlias = Literal[
    "speaker", "addressee", "pronoun", "reflexive", "demonstrative", "definite", "name", "specific", "aside"
]


class Box(Struct, frozen=True, gc=False):
    referents: tuple[Referent, ...] = ()
    conditions: tuple[Condition, ...] = ()

    def __add__(self, other: Box) -> Box:
        """Merge two boxes."""
        return Box(self.referents + other.referents, self.conditions + other.conditions)


class _Condition(Struct, frozen=True, gc=False):
    """What `inner_boxes` and `referents_of` read. Every traversal calls them, so they are plain attribute look-ups."""

    _boxes: ClassVar[Any] = ()
    _referents: ClassVar[Any] = ()


class _OnOne(_Condition, frozen=True):
    _referents = property(lambda self: (self.referent,))


class _OnTwo(_Condition, frozen=True):
    _referents = property(attrgetter("first", "second"))


class _AroundOne(_Condition, frozen=True):
    _boxes = property(lambda self: (self.box,))


class Predicate(_OnOne, frozen=True):
    symbol: str
    referent: Referent


class Relation(_OnTwo, frozen=True):
    """A two-place predicate. A thematic role also has the `function` under which a fact lists it.

    Fixed symbols: `owner(thing, possessor)`, `member(group, one)`, `attribute(state, what it is)`,
    `content(event, proposition)` and `before(event, event)`.
    """

    symbol: str
    first: Referent
    second: Referent
    function: str | None = None


class Named(_OnOne, frozen=True):
    referent: Referent
    name: str
    name_class: str


class Value(_OnOne, frozen=True):
    """A normalised value; with `kind` date or time, this is the theory's `timex`."""

    referent: Referent
    kind: str
    value: str


class Tense(_OnOne, frozen=True):
    """When an event happens, relative to the time of its message."""

    referent: Referent
    tense: TenseName


class Equality(_OnTwo, frozen=True):
    first: Referent
    second: Referent
    equal: bool = True


class Cardinality(_OnOne, frozen=True):
    """The number of things that a referent stands for. A plain plural is `>= 2`."""

    referent: Referent
    comparison: Literal["=", ">=", "<=", ">", "<"]
    number: int


class Not(_AroundOne, frozen=True):
    box: Box


class Necessary(_AroundOne, frozen=True):
    box: Box


class Possible(_AroundOne, frozen=True):
    box: Box


class Question(_AroundOne, frozen=True):
    box: Box


class Proposition(_AroundOne, frozen=True):
    """`label:box`. Only an `asserted` one claims that its box is true where it stands."""

    label: Referent
    box: Box
    attitude: Attitude
    _referents = property(lambda self: (self.label,))


class Implication(_Condition, frozen=True):
    """A `si` clause where `conditional`, else a universal quantifier."""

    antecedent: Box
    consequent: Box
    conditional: bool = False
    _boxes = property(attrgetter("antecedent", "consequent"))


class Disjunction(_Condition, frozen=True):
    left: Box
    right: Box
    _boxes = property(attrgetter("left", "right"))


class Presupposition(_AroundOne, frozen=True):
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


inner_boxes: Callable[[Condition], tuple[Box, ...]] = attrgetter("_boxes")
referents_of: Callable[[Condition], tuple[Referent, ...]] = attrgetter("_referents")
"""The referents that a condition itself names, leaving out its inner boxes."""


def map_inner_boxes(condition: Condition, change: Callable[[Box], Box]) -> Condition:
    if not condition._boxes:
        return condition
    match condition:
        case Presupposition() | Not() | Proposition() | Question() | Necessary() | Possible():
            return replace(condition, box=change(condition.box))
        case Implication():
            return Implication(change(condition.antecedent), change(condition.consequent), condition.conditional)
        case Disjunction():
            return Disjunction(change(condition.left), change(condition.right))
    return condition


def all_conditions(box: Box) -> list[Condition]:
    """Every condition at any depth, outer ones first."""
    found = []
    for condition in box.conditions:
        found.append(condition)
        for inner in condition._boxes:
            found += all_conditions(inner)
    return found


def rename(box: Box, new_name: Callable[[Referent], Referent]) -> Box:
    """Rename referents everywhere, declarations included."""
    return Box(tuple(map(new_name, box.referents)), tuple([_renamed(each, new_name) for each in box.conditions]))


def _renamed(condition: Condition, new_name: Callable[[Referent], Referent]) -> Condition:
    match condition:
        case Relation():
            return Relation(condition.symbol, new_name(condition.first), new_name(condition.second), condition.function)
        case Predicate():
            return Predicate(condition.symbol, new_name(condition.referent))
        case Presupposition():
            referent = condition.referent and new_name(condition.referent)
            return Presupposition(condition.trigger, referent, rename(condition.box, new_name))
        case Tense() | Named() | Value() | Cardinality():
            return replace(condition, referent=new_name(condition.referent))
        case Equality():
            return Equality(new_name(condition.first), new_name(condition.second), condition.equal)
        case Proposition():
            condition = replace(condition, label=new_name(condition.label))
    return map_inner_boxes(condition, lambda inner: rename(inner, new_name))
