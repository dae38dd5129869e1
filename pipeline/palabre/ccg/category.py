"""CCG categories, interned so that they compare and hash by identity."""

from __future__ import annotations

import re
from dataclasses import dataclass
from functools import cache
from typing import TypeAlias

FORWARD, BACKWARD = "/", "\\"


@dataclass(frozen=True, slots=True, eq=False)
class Atom:
    name: str
    feature: str

    def __str__(self) -> str:
        return f"{self.name}[{self.feature}]" if self.feature else self.name


@dataclass(frozen=True, slots=True, eq=False)
class Functor:
    result: Category
    slash: str
    argument: Category

    def __str__(self) -> str:
        return _bracketed(self.result) + self.slash + _bracketed(self.argument)


@dataclass(frozen=True, slots=True, eq=False)
class Conjunct:
    """A conjunction and its phrase, waiting for a like phrase on the left."""

    category: Category

    def __str__(self) -> str:
        return f"{self.category}[conj]"


Category: TypeAlias = Atom | Functor | Conjunct


def _bracketed(category: Category) -> str:
    return f"({category})" if isinstance(category, Functor) else str(category)


_atom = cache(Atom)
functor = cache(Functor)
conjunct = cache(Conjunct)


def atom(name: str, feature: str = "") -> Atom:
    return _atom(name, feature)


N, NP, PP, REL, CONJ, S = (atom(name) for name in ("N", "NP", "PP", "REL", "conj", "S"))
VP = functor(S, BACKWARD, NP)
OBJECT_CLITIC = functor(VP, FORWARD, functor(VP, FORWARD, NP))
FRAGMENT = atom("S", "frg")

# The features that `S[prd]`, the complement of être, accepts.
_PREDICATIVE_FEATURES = frozenset({"adj", "pp", "ger"})
_TOKEN = re.compile(r"[A-Za-z]+(?:\[[a-z]+\])?|\S")


@cache
def parse_category(text: str) -> Category:
    tokens = _TOKEN.findall(text)[::-1]

    def operand() -> Category:
        token = tokens.pop() if tokens else ""
        if token == "(":
            inner = chain()
            if tokens and tokens.pop() == ")":
                return inner
        elif token[:1].isalpha():
            name, _, feature = token.rstrip("]").partition("[")
            return atom(name, feature)
        raise ValueError(f"{text!r} is not a category such as (S[dcl]\\NP)/NP")

    def chain() -> Category:
        category = operand()
        while tokens and tokens[-1] in (FORWARD, BACKWARD):
            category = functor(category, tokens.pop(), operand())
        return category

    category = chain()
    if tokens:
        raise ValueError(f"{text!r} is not a category: unexpected {tokens[-1]!r}")
    return category


def verb_phrase(feature: str) -> Functor:
    return functor(atom("S", feature), BACKWARD, NP)


def modifier(category: Category, slash: str) -> Functor:
    plain = featureless(category)
    return functor(plain, slash, plain)


@cache
def is_modifier(category: Category) -> bool:
    return (
        isinstance(category, Functor)
        and category.result is category.argument
        and featureless(category.result) is category.result
    )


@cache
def featureless(category: Category) -> Category:
    match category:
        case Atom():
            return atom(category.name)
        case Functor():
            return functor(featureless(category.result), category.slash, featureless(category.argument))
    return category


@cache
def target(category: Category) -> Atom:
    """The atom that is left once a category has all of its arguments."""
    while not isinstance(category, Atom):
        category = category.result if isinstance(category, Functor) else category.category
    return category


def with_feature(category: Category, feature: str) -> Category:
    if isinstance(category, Functor):
        return functor(with_feature(category.result, feature), category.slash, category.argument)
    return atom(target(category).name, feature)


@cache
def is_verbal(category: Category) -> bool:
    """Whether it is a clause, or a verb that still lacks arguments. Modifiers of these have no feature, and are not."""
    return not isinstance(category, Conjunct) and target(category).name == "S" and bool(target(category).feature)


@cache
def core(category: Category) -> Category:
    """The category that an adjunct modifies: for a verb, without the objects that it has yet to take."""
    if is_verbal(category):
        while isinstance(category, Functor) and category.slash == FORWARD:
            category = category.result
    return featureless(category)


def fits(slot: Category, filler: Category) -> bool:
    if isinstance(slot, Functor) and isinstance(filler, Functor):
        return slot.slash == filler.slash and fits(slot.result, filler.result) and fits(slot.argument, filler.argument)
    if isinstance(slot, Atom) and isinstance(filler, Atom) and slot.name == filler.name:
        return slot.feature in ("", filler.feature) or (
            slot.feature == "prd" and filler.feature in _PREDICATIVE_FEATURES
        )
    return False
