"""Cut a resolved DRS into labelled fragments with holes, wherever quantifiers and a negation could change places.

Only operators of one clause can swap. A modality, a question, a condition or a restriction is a scope island.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from itertools import combinations, count
from typing import Literal

from msgspec import Struct
from msgspec.structs import replace

from palabre.drs.logic.scope import free_referents
from palabre.drs.meaning import Meaning
from palabre.drs.structure import Box, Condition, Implication, Not, Predicate, Referent, Relation, map_inner_boxes

# No word has this symbol, so a condition with it can stand for a hole.
HOLE = ""


class Operator(Struct, frozen=True):
    """`box` holds `hole`, which is its scope. `is_open` says that a universal may change places with a negation."""

    kind: Literal["exists", "all", "not"]
    box: Box
    hole: str
    binds: frozenset[Referent]
    needs: set[Referent]
    is_open: bool = False


class Domain(Struct, frozen=True):
    """What fills one hole: all the `operators`, listed in their default order, over the `core`.

    Each pair in `above` says that the first operator outscopes the second in every reading.
    """

    operators: Sequence[Operator]
    core: Box
    above: frozenset[tuple[int, int]]


class Underspecified(Struct, frozen=True):
    top: Box
    domains: Mapping[str, Domain]


def underspecify(meaning: Meaning) -> Underspecified:
    cutter = _Cutter(meaning)
    return Underspecified(cutter.opened(meaning.box), cutter.domains)


def hole_of(condition: Condition) -> str | None:
    return condition.referent if isinstance(condition, Predicate) and condition.symbol == HOLE else None


def _hole(name: str) -> Box:
    return Box((), (Predicate(HOLE, name),))


def _used(condition: Condition) -> set[Referent]:
    return free_referents(Box((), (condition,)))


def _takes_scope(condition: Condition) -> bool:
    return isinstance(condition, Not) or (isinstance(condition, Implication) and not condition.conditional)


def _without(box: Box, part: Box) -> Box:
    referents = tuple(x for x in box.referents if x not in part.referents)
    return Box(referents, tuple(condition for condition in box.conditions if condition not in part.conditions))


class _Cutter:
    def __init__(self, meaning: Meaning) -> None:
        self._meaning = meaning
        self._open = {x: mention.open_scope for x, mention in meaning.mentions.items() if mention.open_scope}
        self._names = (f"h{number}" for number in count(1))
        self.domains: dict[str, Domain] = {}

    def opened(self, box: Box) -> Box:
        """The box, with a hole in the place of each negation or universal and the indefinites that go with it."""
        holes = Box()
        for condition in filter(_takes_scope, box.conditions):
            if condition in box.conditions:
                name = next(self._names)
                operators, rest = self._indefinites(_without(box, Box((), (condition,))), only_in=condition)
                self.domains[name] = self._domain(operators, condition)
                box, holes = rest, holes + _hole(name)
        return Box(box.referents, tuple(map_inner_boxes(each, self.opened) for each in box.conditions)) + holes

    def _indefinites(self, box: Box, only_in: Condition | None) -> tuple[list[Operator], Box]:
        """Extract a box's open indefinites. With `only_in`, extract just those that no other condition uses."""
        operators = []
        for x in [x for x in box.referents if x in self._open]:
            phrase = self._phrase(box, x)
            rest = _without(box, phrase)
            is_elsewhere = not free_referents(rest).isdisjoint(phrase.referents)
            if x not in box.referents or (only_in and (is_elsewhere or x not in _used(only_in))):
                continue
            if not free_referents(phrase).isdisjoint(rest.referents) and not only_in:
                continue
            name = next(self._names)
            opened = self.opened(phrase) + _hole(name)
            operators.append(Operator("exists", opened, name, frozenset(phrase.referents), free_referents(phrase)))
            box = rest
        return operators, box

    def _phrase(self, box: Box, x: Referent) -> Box:
        """What the noun phrase of `x` put in the box: its noun, adjectives, complements and relative clauses."""
        own = set(self._open[x])
        for link in box.conditions:
            if isinstance(link, Relation) and link.first in own and link.second.startswith("p"):
                own.add(link.second)
        others = set(box.referents) - own
        conditions = (each for each in box.conditions if (used := _used(each)) & own and not used & others)
        return Box(tuple(referent for referent in box.referents if referent in own), tuple(conditions))

    def _domain(self, operators: list[Operator], condition: Condition | None) -> Domain:
        core = Box()
        while condition:
            assert isinstance(condition, Not | Implication)
            body = condition.box if isinstance(condition, Not) else condition.consequent
            following = self._next_operator(body)
            below, rest = self._indefinites(_without(body, Box((), (following,))) if following else body, following)
            # The `personne` of `personne n'a tout payé` goes wherever its negation goes.
            carried, core = (rest, Box()) if following else (Box(), rest)
            operators += [self._operator(condition, carried), *below]
            condition = following
        pairs = combinations(enumerate(operators), 2)
        above = frozenset((high, low) for (high, one), (low, other) in pairs if _must_outscope(one, other))
        return Domain(operators, self.opened(core), above)

    def _next_operator(self, body: Box) -> Condition | None:
        """The negation or universal that is a scope's only assertion, apart from the things that the scope declares."""
        inner = [each for each in body.conditions if _takes_scope(each)]
        own = {referent for x in body.referents for referent in self._open.get(x, ())}
        events = (e for e in body.referents if e in self._meaning.eventualities and e not in own)
        return inner[0] if len(inner) == 1 and not any(events) else None

    def _operator(self, condition: Not | Implication, carried: Box) -> Operator:
        name = next(self._names)
        scope, binds = self.opened(carried) + _hole(name), frozenset(carried.referents)
        if isinstance(condition, Not):
            return Operator("not", Box((), (Not(scope),)), name, binds, free_referents(carried))
        bound = condition.antecedent.referents
        rule = replace(condition, antecedent=self.opened(condition.antecedent), consequent=scope)
        needs, is_open = free_referents(condition.antecedent + carried), any(x in self._open for x in bound[:1])
        return Operator("all", Box((), (rule,)), name, binds.union(bound), needs, is_open)


def _must_outscope(higher: Operator, lower: Operator) -> bool:
    """Whether the order is fixed. Nothing moves under a negation that it precedes: `un colis n'est pas arrivé`."""
    if lower.kind == "not" or not higher.binds.isdisjoint(lower.needs):
        return True
    return higher.kind == "not" and lower.kind == "all" and not lower.is_open
