"""Write what resolution found into a sentence's box."""

from collections.abc import Callable, Collection, Mapping, Sequence

from palabre.discourse.memory import Trace
from palabre.drs.logic.scope import accommodate, free_referents
from palabre.drs.logic.uses import in_every_box
from palabre.drs.structure import (
    Box,
    Condition,
    Equality,
    Named,
    Predicate,
    Referent,
    Relation,
    Value,
    all_conditions,
    inner_boxes,
    map_inner_boxes,
    referents_of,
)


def describe(referent: Referent, trace: Trace) -> list[Condition]:
    """The conditions that describe an entity in the formula of a sentence that only refers to it."""
    entity = trace.entity
    if entity.value is not None and entity.kind is not None:
        return [Value(referent, entity.kind, entity.value)]
    if trace.kind == "value":  # A vague one, such as `il y a quelques jours`.
        return [Predicate(words, referent) for words in trace.traits]
    if not entity.resolved or trace.kind in ("noun", "name", "group"):
        return []
    if trace.origin in ("participant", "name"):
        return [Named(referent, entity.head, entity.kind or "person")]
    return [Predicate(entity.head, referent)] if trace.origin == "noun" else []


def rewrite(box: Box, additions: Mapping[Referent, Sequence[Condition]], dropped: Collection[Referent] = ()) -> Box:
    """Add conditions where their referent is declared, drop some referents, and lift the presuppositions."""

    def visit(inner: Box) -> Box:
        added = (each for referent in inner.referents for each in additions.get(referent, ()))
        kept = (each for each in (*added, *inner.conditions) if not any(name in dropped for name in referents_of(each)))
        conditions = tuple(map_inner_boxes(each, visit) for each in kept)
        return Box(tuple(referent for referent in inner.referents if referent not in dropped), conditions)

    return close(accommodate(visit(box)))


def without(box: Box, is_unwanted: Callable[[Condition], bool]) -> Box:
    """Leave conditions out, at any depth."""
    kept = (each for each in box.conditions if not is_unwanted(each))
    return Box(box.referents, tuple(map_inner_boxes(each, lambda inner: without(inner, is_unwanted)) for each in kept))


def undeclared(box: Box, referents: Collection[Referent]) -> Box:
    return in_every_box(box, lambda each: Box(tuple(x for x in each.referents if x not in referents), each.conditions))


def declared_in(box: Box) -> set[Referent]:
    inner = (each for condition in all_conditions(box) for each in inner_boxes(condition))
    return {referent for each in (box, *inner) for referent in each.referents}


def pruned(box: Box) -> Box:
    """Remove the referents that no event or proposition reaches, with their conditions."""
    conditions = list(all_conditions(box))
    links = [(each.first, each.second) for each in conditions if isinstance(each, Relation | Equality)]
    links += [(each.second, each.first) for each in conditions if isinstance(each, Equality)]
    named = {referent for each in conditions for referent in referents_of(each)}
    reached = {referent for referent in named if referent[0] in "ep"}
    while more := {second for first, second in links if first in reached} - reached:
        reached |= more
    box = without(box, lambda each: not reached.issuperset(referents_of(each)))
    return undeclared(box, declared_in(box) - reached)


def close(box: Box) -> Box:
    return Box(tuple(sorted(free_referents(box)))) + box
