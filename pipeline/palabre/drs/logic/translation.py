"""Translate a DRS to first-order logic, with a world variable for each modal context."""

from __future__ import annotations

from collections.abc import Iterator
from typing import get_args

from palabre.drs.logic.formula import (
    Atom,
    Constant,
    Equals,
    Exists,
    ForAll,
    Formula,
    Implies,
    Negation,
    Variable,
    conjoin,
    disjoin,
    exists,
    for_all,
)
from palabre.drs.logic.scope import accommodate, unused_names
from palabre.drs.structure import (
    Attitude,
    Box,
    Cardinality,
    Condition,
    Disjunction,
    Equality,
    Implication,
    Named,
    Necessary,
    Not,
    Possible,
    Predicate,
    Presupposition,
    Proposition,
    Question,
    Relation,
    Tense,
    Value,
)

COUNT_SYMBOLS = {
    "=": "count_exactly",
    ">=": "count_at_least",
    "<=": "count_at_most",
    ">": "count_over",
    "<": "count_under",
}
_BUILT_IN = frozenset(
    {"named", "value", "tense", "equal", *COUNT_SYMBOLS.values()}
    | {"required_world", "possible_world", "questioned_world"}
    | {f"{attitude}_content" for attitude in get_args(Attitude)}
)


def to_formula(box: Box) -> Formula:
    """A formula that is true in the same models as the box. Presuppositions that are left are accommodated."""
    box = accommodate(box)
    return _box(box, None, unused_names("w", box))


def _box(box: Box, world: Variable | None, worlds: Iterator[Variable]) -> Formula:
    return exists(tuple(dict.fromkeys(box.referents)), _conditions(box, world, worlds))


def _conditions(box: Box, world: Variable | None, worlds: Iterator[Variable]) -> Formula:
    return conjoin([_condition(condition, world, worlds) for condition in box.conditions])


def _word(symbol: str) -> str:
    return f"{symbol}_" if symbol in _BUILT_IN else symbol


def _condition(condition: Condition, world: Variable | None, worlds: Iterator[Variable]) -> Formula:
    match condition:
        # The commonest come first and capture nothing, which is several times faster.
        case Relation():
            return Atom(_word(condition.symbol), (condition.first, condition.second), world)
        case Predicate():
            return Atom(_word(condition.symbol), (condition.referent,), world)
        case Tense():
            return Atom("tense", (condition.referent, Constant(condition.tense)), world)
        case Named(referent, name, name_class):
            return Atom("named", (referent, Constant(name), Constant(name_class)), world)
        case Value(referent, kind, value):
            return Atom("value", (referent, Constant(kind), Constant(value)), world)
        case Cardinality(referent, comparison, number):
            return Atom(COUNT_SYMBOLS[comparison], (referent, Constant(number)), world)
        case Equality(first, second, equal):
            # Real equality holds in all worlds at once, so "c'est peut-être Paul" would entail "c'est Paul".
            same = Equals(first, second) if world is None else Atom("equal", (first, second), world)
            return same if equal else Negation(same)
        case Not(box):
            return Negation(_box(box, world, worlds))
        case Implication(antecedent, consequent):
            rule = Implies(_conditions(antecedent, world, worlds), _box(consequent, world, worlds))
            return for_all(tuple(dict.fromkeys(antecedent.referents)), rule)
        case Disjunction(left, right):
            return disjoin(_box(left, world, worlds), _box(right, world, worlds))
        case Proposition(_, box, "asserted") | Presupposition(_, _, box):
            return _box(box, world, worlds)
        case Proposition(label, box, attitude):
            return _in_some_world(f"{attitude}_content", (label,), box, world, worlds)
        case Question(box):
            return _in_some_world("questioned_world", (), box, world, worlds)
        case Possible(box):
            return _in_some_world("possible_world", (), box, world, worlds)
        case Necessary(box):
            # Not the dual of Possible: "vous devez payer" and "je ne peux pas payer" can both hold.
            other = next(worlds)
            return ForAll((other,), Implies(Atom("required_world", (other,), world), _box(box, other, worlds)))


def _in_some_world(
    access: str, label: tuple[Variable, ...], box: Box, world: Variable | None, worlds: Iterator[Variable]
) -> Formula:
    other = next(worlds)
    return Exists((other,), conjoin([Atom(access, (*label, other), world), _box(box, other, worlds)]))
