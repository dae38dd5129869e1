"""Give a universal its default scope beside `pas`, and record the quantifiers whose scope the words leave open."""

from collections.abc import Iterator

from msgspec.structs import replace

from palabre.ccg.units import Unit
from palabre.drs.composition.polarity import clause_mates, clause_of
from palabre.drs.composition.workspace import Workspace
from palabre.drs.structure import (
    Box,
    Condition,
    Implication,
    Not,
    Presupposition,
    Referent,
    inner_boxes,
    map_inner_boxes,
)
from palabre.text.word_lists import word_class


def assign_default_scope(box: Box, workspace: Workspace) -> Box:
    if not workspace.universals and not workspace.has_negation:
        return box
    for unit, x in workspace.referents.items():
        if _is_open_indefinite(unit):
            workspace.mentions[x] = replace(workspace.mentions[x], open_scope=frozenset(_referents(unit, workspace)))
    if not workspace.universals or not workspace.has_negation:
        return box
    units = {x: unit for unit, x in workspace.referents.items() if x in workspace.universals and _meets_pas(unit)}
    return _not_all(box, units, workspace) if units else box


def _is_open_indefinite(noun: Unit) -> bool:
    """Whether an indefinite could take another scope.

    It cannot in `pas de colis`, `pas un seul`, `sans un mot` or `il y a un colis`, nor as a predicate or a conjunct.
    """
    words = {child.lemma for child in noun.children}
    is_counted = any(child.value for child in noun.dependents("nummod"))
    determiners = {child.form for child in noun.dependents("det")}
    is_indefinite = determiners <= word_class("indefinite determiners") and (is_counted or bool(determiners))
    if noun.value or not (is_indefinite or noun.form == "quelqu'un") or words & {"seul", "moindre", "sans"}:
        return False
    is_there = noun.head and noun.head.lemma == "avoir" and any(child.form == "y" for child in noun.head.children)
    return noun.relation in ("subject", "object", "obl", "nmod") and not (is_there or noun.dependents("aux", "conj"))


def _referents(noun: Unit, workspace: Workspace) -> Iterator[Referent]:
    units = set(noun.subtree())
    words = {unit.word for unit in units}
    yield from (x for x, mention in workspace.mentions.items() if mention.word in words)
    yield from (e for e, verb in workspace.verbs.items() if verb in units)


def _meets_pas(noun: Unit) -> bool:
    """Beside `jamais` or `rien`, and in a fronted `tous les soirs`, the universal keeps the scope of its place."""
    clause = clause_of(noun)
    if noun.relation != "subject" and noun.precedes(clause):
        return False
    mates = (word for word in clause_mates(clause) if noun not in word.ancestors())
    negations = {word.lemma.removesuffix(" de") for word in mates} & word_class("negations")
    return negations <= {"pas", "plus", "point"}


def _not_all(box: Box, units: dict[Referent, Unit], workspace: Workspace) -> Box:
    def universal(condition: Condition) -> Implication | None:
        if isinstance(condition, Implication) and not units.keys().isdisjoint(condition.antecedent.referents[:1]):
            return condition
        return None

    def rescoped(condition: Condition) -> Condition:
        condition = map_inner_boxes(condition, lambda inner: _not_all(inner, units, workspace))
        if (rule := universal(condition)) and isinstance(denial := _only_assertion(rule.consequent), Not):
            given = tuple(other for other in rule.consequent.conditions if other is not denial)
            condition = Not(Box((), (Implication(rule.antecedent, Box((), given) + denial.box),)))
        if isinstance(condition, Not) and (inner := _only_assertion(condition.box)) and (rule := universal(inner)):
            _mark(rule, units[rule.antecedent.referents[0]], workspace)
        return condition

    return Box(box.referents, tuple(map(rescoped, box.conditions)))


def _only_assertion(box: Box) -> Condition | None:
    asserted = [condition for condition in box.conditions if not isinstance(condition, Presupposition)]
    return asserted[0] if len(asserted) == 1 and not box.referents else None


def _mark(rule: Implication, noun: Unit, workspace: Workspace) -> None:
    """Mark a universal subject or time as ambiguous in scope. An object is not: `je n'ai pas reçu tous les colis`."""
    if noun.relation != "subject" and noun.lemma not in word_class("nouns of time"):
        return
    if all(word.lemma not in ("tout", "chaque", "chacun") for word in (noun, *noun.children)):
        return  # `ne sont pas tous arrivés` says where the quantifier stands.
    x = rule.antecedent.referents[0]
    workspace.mentions[x] = replace(workspace.mentions[x], open_scope=frozenset({x}))
    for e in _asserted_referents(rule.consequent):
        if said := workspace.eventualities.get(e):
            workspace.eventualities[e] = replace(said, ambiguous_polarity=True)


def _asserted_referents(box: Box) -> Iterator[Referent]:
    yield from box.referents
    for condition in box.conditions:
        is_universal = isinstance(condition, Implication) and not condition.conditional
        if not isinstance(condition, Presupposition):
            for inner in inner_boxes(condition)[is_universal:]:
                yield from _asserted_referents(inner)
