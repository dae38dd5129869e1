"""Which declaration each use of a referent belongs to."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from itertools import count

from msgspec import Struct, field
from msgspec.structs import replace

from palabre.drs.structure import (
    Box,
    Condition,
    Implication,
    Presupposition,
    Proposition,
    Referent,
    all_conditions,
    inner_boxes,
    map_inner_boxes,
    referents_of,
    rename,
)


def free_referents(box: Box) -> set[Referent]:
    """The referents that are used where no declaration is accessible."""
    undeclared = _undeclared(box)
    return undeclared and undeclared.difference(_presupposed(box))


def _undeclared(box: Box) -> set[Referent]:
    used: set[Referent] = set()
    for condition in box.conditions:
        used.update(referents_of(condition))
        for inner in inner_boxes(condition):
            shared = condition.antecedent.referents if isinstance(condition, Implication) else ()
            used.update(_undeclared(inner).difference(shared))
    return used.difference(box.referents)


def _presupposed(box: Box) -> list[Referent]:
    presuppositions = (condition for condition in all_conditions(box) if isinstance(condition, Presupposition))
    return [referent for presupposition in presuppositions for referent in presupposition.box.referents]


def unused_names(letter: str, box: Box) -> Iterator[Referent]:
    taken = set(box.referents)
    for condition in all_conditions(box):
        taken.update(referents_of(condition), *(inner.referents for inner in inner_boxes(condition)))
    yield from (name for number in count(1) if (name := f"{letter}{number}") not in taken)


def rename_apart(box: Box) -> Box:
    """Renumber the declared referents so that no two share a name. Free referents keep theirs."""
    free = free_referents(box)
    numbers = count(1)
    sentence_wide = {referent: referent for referent in free}

    def fresh(referent: Referent) -> Referent:
        return next(name for number in numbers if (name := f"{referent[0]}{number}") not in free)

    def declared(inner: Box, outer: Mapping[Referent, Referent]) -> Mapping[Referent, Referent]:
        return {**outer, **{name: fresh(name) for name in inner.referents}} if inner.referents else outer

    def walk(inner: Box, scope: Mapping[Referent, Referent]) -> Box:
        def new_name(referent: Referent) -> Referent:
            if referent not in scope and referent not in sentence_wide:
                sentence_wide[referent] = fresh(referent)
            return scope.get(referent) or sentence_wide[referent]

        def renamed(condition: Condition) -> Condition:
            match condition:
                case Implication(antecedent, consequent, conditional):
                    shared = declared(antecedent, scope)
                    return Implication(
                        walk(antecedent, shared), walk(consequent, declared(consequent, shared)), conditional
                    )
                case Presupposition(trigger, referent, presupposed):
                    return Presupposition(trigger, referent and new_name(referent), walk(presupposed, scope))
                case Proposition():
                    condition = replace(condition, label=new_name(condition.label))
            if inner_boxes(condition):
                return map_inner_boxes(condition, lambda each: walk(each, declared(each, scope)))
            return rename(Box((), (condition,)), new_name).conditions[0]

        return Box(tuple(map(new_name, dict.fromkeys(inner.referents))), tuple(map(renamed, inner.conditions)))

    return walk(box, declared(box, {}))


class _OpenBox(Struct):
    referents: list[Referent]
    conditions: list[Condition] = field(default_factory=list)
    scope: _OpenBox | None = None
    """For a universal's restriction, its scope once that is being read."""

    def close(self) -> Box:
        return Box(tuple(self.referents), tuple(self.conditions))


def accommodate(box: Box) -> Box:
    """Move each presupposition, unbound, as high as its free referents allow. A resolved box is returned as it is."""
    if Presupposition not in map(type, all_conditions(box)):
        return box
    moved = _fill(box, [])[-1].close()
    # A referent may be used outside the box that its description could reach.
    undeclared = _undeclared(moved)
    return Box(tuple(sorted(undeclared.intersection(_presupposed(box))))) + moved if undeclared else moved


def _fill(box: Box, above: list[_OpenBox], *, is_scope: bool = False) -> list[_OpenBox]:
    """Return the boxes that are accessible from `box`, outermost first and itself last."""
    here = _OpenBox(list(box.referents))
    path = [*above, here]
    if is_scope:
        above[-1].scope = here
    for condition in box.conditions:
        if isinstance(condition, Presupposition):
            content = _fill(condition.box, path)[-1].close()
            needed = _undeclared(content)
            site = next((each for each in reversed(path) if not needed.isdisjoint(each.referents)), path[0])
            # `tout client a perdu sa carte` speaks of all clients, not only of those who have a card.
            site = site.scope or site
            site.referents.extend(content.referents)
            site.conditions.extend(content.conditions)
        elif isinstance(condition, Implication):
            antecedent = _fill(condition.antecedent, path)
            consequent = _fill(condition.consequent, antecedent, is_scope=not condition.conditional)[-1].close()
            here.conditions.append(Implication(antecedent[-1].close(), consequent, condition.conditional))
        else:
            here.conditions.append(map_inner_boxes(condition, lambda inner: _fill(inner, path)[-1].close()))
    return path
