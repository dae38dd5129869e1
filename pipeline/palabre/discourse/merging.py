"""Merge resolved sentences into the DRS of their discourse."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import count

from msgspec.structs import replace

from palabre.discourse.resolved import Entity, ResolvedSentence
from palabre.drs.structure import (
    Box,
    Condition,
    Equality,
    Implication,
    Proposition,
    Referent,
    Relation,
    inner_boxes,
    map_inner_boxes,
    rename,
)

Scope = dict[str, Referent]
"""The new name of each referent, keyed by entity id for things and by old name for the rest."""


def merge(sentences: Iterable[ResolvedSentence]) -> Box:
    """One closed DRS for consecutive sentences of a conversation, with one referent for each entity."""
    return join(chained_boxes(sentences))


def chained_boxes(sentences: Iterable[ResolvedSentence]) -> list[Box]:
    """A box for each sentence, in which an entity of an earlier one is a free referent of the same name."""
    return list(map(_Merger().add, sentences))


def join(boxes: Sequence[Box]) -> Box:
    conditions = dict.fromkeys(condition for box in boxes for condition in box.conditions)
    return Box(tuple(referent for box in boxes for referent in box.referents), tuple(conditions))


class _Merger:
    def __init__(self) -> None:
        self._numbers = count(1)
        self._sentence = 0
        self._entities: Mapping[Referent, Entity] = {}
        self._outermost: Scope = {}
        self._told: list[Referent] = []

    def add(self, sentence: ResolvedSentence) -> Box:
        self._sentence += 1
        self._entities = sentence.entities
        box = self._box(sentence.meaning.box, [self._outermost])
        told = [name for event in sentence.narrated if (name := self._outermost.get(self._key(event)))]
        if sentence.goes_on and told and self._told:
            box += Box((), (Relation("before", self._told[-1], told[0]),))
        self._told = told
        return box

    def _key(self, referent: Referent) -> str:
        entity = self._entities.get(referent)
        return f"entity {entity.id}" if entity else f"{self._sentence} {referent}"

    def _box(self, box: Box, scopes: list[Scope]) -> Box:
        """Declarations go into the last of `scopes`."""
        declared = []
        for referent in box.referents:
            if _find(self._key(referent), scopes) is None:
                declared.append(scopes[-1].setdefault(self._key(referent), f"{referent[0]}{next(self._numbers)}"))
        conditions = [self._condition(condition, scopes) for condition in box.conditions]
        conditions.extend(self._memberships(box, scopes))
        useful = (
            each for each in conditions if not (isinstance(each, Equality) and each.equal and each.first == each.second)
        )
        return Box(tuple(declared), tuple(dict.fromkeys(useful)))

    def _memberships(self, box: Box, scopes: list[Scope]) -> Iterable[Condition]:
        """A pronoun with a split antecedent is tied to members that other sentences declared."""
        for referent in box.referents:
            entity = self._entities.get(referent)
            if entity and entity.confidence is not None:
                for member in entity.members:
                    if name := _find(f"entity {member.id}", scopes):
                        yield Relation("member", _find(self._key(referent), scopes) or referent, name)

    def _condition(self, condition: Condition, scopes: list[Scope]) -> Condition:
        def new_name(referent: Referent) -> Referent:
            return _find(self._key(referent), scopes) or referent

        if isinstance(condition, Implication):
            shared = [*scopes, {}]
            antecedent = self._box(condition.antecedent, shared)
            return Implication(antecedent, self._box(condition.consequent, [*shared, {}]), condition.conditional)
        if isinstance(condition, Proposition):
            condition = replace(condition, label=new_name(condition.label))
        if inner_boxes(condition):
            return map_inner_boxes(condition, lambda inner: self._box(inner, [*scopes, {}]))
        return rename(Box((), (condition,)), new_name).conditions[0]


def _find(key: str, scopes: list[Scope]) -> Referent | None:
    return next((scope[key] for scope in reversed(scopes) if key in scope), None)
