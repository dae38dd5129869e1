"""Normalise a DRS before a proof, so that paraphrases match and invalid inferences are blocked."""

from __future__ import annotations

from msgspec.structs import replace

from palabre.drs.logic.degrees import with_degrees
from palabre.drs.logic.scope import free_referents, rename_apart
from palabre.drs.logic.simplification import EXACT, FEW, simplify
from palabre.drs.logic.uses import Uses, linked, uses_in, without, word_lists
from palabre.drs.structure import (
    Box,
    Cardinality,
    Condition,
    Equality,
    Implication,
    Named,
    Not,
    Predicate,
    Proposition,
    Referent,
    Relation,
    Tense,
    Value,
    map_inner_boxes,
)

_UPPER_BOUNDS = ("<", "<=")


def rewrite(box: Box) -> Box:
    """Free referents keep their names, as they tie this box to others."""
    box = simplify(with_degrees(_roles_by_function(rename_apart(box))))
    uses = uses_in(box)

    def walk(inner: Box, *, restricts: bool = False) -> Box:
        inner = _known_contents(_adjectives(_copulas(inner, uses), uses), uses)
        inner = Box(inner.referents, tuple(map(walk_inside, inner.conditions)))
        return inner if restricts else _upper_bounds(_exact_counts(inner, uses), uses)

    def walk_inside(condition: Condition) -> Condition:
        if isinstance(condition, Implication):
            antecedent = walk(condition.antecedent, restricts=True)
            return replace(condition, antecedent=antecedent, consequent=walk(condition.consequent))
        return map_inner_boxes(condition, walk)

    return walk(box)


def with_existential_import(box: Box) -> Box:
    """Add what a universal presupposes: "tous les colis sont partis" implies that there are parcels."""
    witnesses = [
        rule.antecedent + Box((), (Cardinality(rule.antecedent.referents[0], ">=", 2),))
        for rule in box.conditions
        if isinstance(rule, Implication)
        and rule.antecedent.referents
        and not rule.conditional
        and not all(isinstance(condition, Not) for condition in rule.consequent.conditions)
    ]
    # A double negation keeps each witness's referents to itself.
    return box + Box((), tuple(Not(Box((), (Not(witness),))) for witness in witnesses))


def _roles_by_function(box: Box) -> Box:
    """Name roles by their deep function, because a verb's thematic roles can differ from one use to another."""

    def restated(condition: Condition) -> Condition:
        if isinstance(condition, Relation):
            function = condition.function or ("subject" if condition.symbol == "Theme" else None)
            return replace(condition, symbol=function, function=function) if function else condition
        return map_inner_boxes(condition, _roles_by_function)

    return Box(box.referents, tuple(map(restated, box.conditions)))


def _copulas(box: Box, uses: Uses) -> Box:
    """A bare "x est un y" says no more than `x = y`, while "x était un y" does not say that much."""
    for event in box.referents:
        subjects, attributes = linked(event, "subject", uses), linked(event, "attribute", uses)
        if Predicate("être", event) not in uses[event] or len(subjects) != 1 or len(attributes) != 1:
            continue
        equalities: list[Condition] = [Equality(subjects[0], attributes[0]), Equality(attributes[0], subjects[0])]
        tenses = [use.tense for use in uses[event] if isinstance(use, Tense)]
        if any(tense != "present" for tense in tenses):
            if not any(isinstance(use, Named) for use in uses[attributes[0]]):
                box = without(box, equalities)
        elif len(uses[event]) - len(tenses) == 3 and any(each in box.conditions for each in equalities):
            box = without(box, uses[event], event)
    return box


def _adjectives(box: Box, uses: Uses) -> Box:
    """An adjective beside its noun is a state with a subject and no tense. It holds now, and for that noun."""
    for state in box.referents:
        words = [use.symbol for use in uses[state] if isinstance(use, Predicate)]
        subjects = linked(state, "subject", uses)
        verbal = linked(state, "object", uses) or linked(state, "time", uses)
        if not words or not subjects or verbal or any(isinstance(use, Tense) for use in uses[state]):
            continue
        nouns = [each for each in box.conditions if isinstance(each, Predicate) and each.referent == subjects[0]]
        if nouns and len(uses[state]) == 2 and words[0] in word_lists()["noun_cancelling"]:
            compounds = tuple(replace(noun, symbol=f"{words[0]} {noun.symbol}") for noun in nouns)
            box = without(box, [*nouns, *uses[state]], state) + Box((), compounds)
        elif nouns:
            scales = nouns if words[0] in word_lists()["relative_to_noun"] else []
            box += Box((), (Tense(state, "present"), *(Predicate(f"as {noun.symbol}", state) for noun in scales)))
    return box


def _known_contents(box: Box, uses: Uses) -> Box:
    """Also tie an asserted proposition to its label.

    Otherwise knowing one true thing would entail knowing any other.
    """
    held = (
        replace(condition, attitude="reported")
        for condition in box.conditions
        if isinstance(condition, Proposition) and condition.attitude == "asserted" and len(uses[condition.label]) > 1
    )
    return box + Box((), tuple(held))


def _exact_counts(box: Box, uses: Uses) -> Box:
    """Read "un seul client a payé" as: one has, and at most one has."""
    for mark in [each for each in box.conditions if isinstance(each, Predicate) and each.symbol == EXACT]:
        box = without(box, [mark])
        counts = [each for each in box.conditions if isinstance(each, Cardinality) and each.referent == mark.referent]
        if counts and mark.referent in box.referents:
            bounded = without(box, [*counts]) + Box((), (replace(counts[0], comparison="<="),))
            box += Box((), _upper_bounds(bounded, uses).conditions[-1:])
    return box


def _upper_bounds(box: Box, uses: Uses) -> Box:
    """Read "au plus deux clients ont payé" as: no group of more than two clients has paid."""
    for bound in box.conditions:
        if not isinstance(bound, Cardinality | Predicate) or bound.referent not in box.referents:
            continue
        if too_many := _excess(bound):
            movable = {each for each in box.referents if not any(isinstance(use, Named | Value) for use in uses[each])}
            inside, conditions = _dependent_part(box, bound.referent, movable)
            described = [
                each for each in conditions if not (isinstance(each, Cardinality) and each.referent == bound.referent)
            ]
            described = [each for each in described if each != bound]
            denied = Not(Box(tuple(each for each in box.referents if each in inside), (*described, too_many)))
            outside = tuple(each for each in box.referents if each not in inside)
            return _upper_bounds(Box(outside, (*without(box, conditions).conditions, denied)), uses)
    return box


def _excess(bound: Cardinality | Predicate) -> Condition | None:
    """What an upper bound rules out."""
    if isinstance(bound, Predicate):
        return replace(bound, symbol="more than a few") if bound.symbol == FEW else None
    if bound.comparison in _UPPER_BOUNDS or (bound.comparison, bound.number) == ("=", 0):
        return replace(bound, comparison=">=" if bound.comparison == "<" else ">")
    return None


def _dependent_part(box: Box, start: Referent, movable: set[Referent]) -> tuple[set[Referent], list[Condition]]:
    """The movable referents that conditions connect to `start`, and all the conditions on them."""
    mentions = [(condition, free_referents(Box((), (condition,)))) for condition in box.conditions]
    inside = {start}
    while more := {each for _, used in mentions if used & inside for each in used & movable} - inside:
        inside |= more
    return inside, [condition for condition, used in mentions if used & inside]
