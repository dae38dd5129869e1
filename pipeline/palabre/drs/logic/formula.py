"""First-order formulas, as a tree."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TypeAlias

from msgspec import Struct

Variable: TypeAlias = str


class Constant(Struct, frozen=True):
    value: str | int


Term: TypeAlias = Variable | Constant


class Atom(Struct, frozen=True):
    """A predicate of its arguments: in `world`, or in the actual world where that is None."""

    symbol: str
    arguments: tuple[Term, ...]
    world: Variable | None = None

    @property
    def terms(self) -> tuple[Term, ...]:
        return self.arguments if self.world is None else (self.world, *self.arguments)


class Equals(Struct, frozen=True):
    first: Variable
    second: Variable


class Negation(Struct, frozen=True):
    body: Formula


class And(Struct, frozen=True):
    parts: tuple[Formula, ...]


class Or(Struct, frozen=True):
    parts: tuple[Formula, ...]


class Implies(Struct, frozen=True):
    antecedent: Formula
    consequent: Formula


class Exists(Struct, frozen=True):
    variables: tuple[Variable, ...]
    body: Formula


class ForAll(Struct, frozen=True):
    variables: tuple[Variable, ...]
    body: Formula


Formula: TypeAlias = Atom | Equals | Negation | And | Or | Implies | Exists | ForAll


def conjoin(parts: Iterable[Formula]) -> Formula:
    flat = [each for part in parts for each in (part.parts if isinstance(part, And) else (part,))]
    return flat[0] if len(flat) == 1 else And(tuple(flat))


def disjoin(left: Formula, right: Formula) -> Formula:
    return Or(tuple(each for part in (left, right) for each in (part.parts if isinstance(part, Or) else (part,))))


def exists(variables: tuple[Variable, ...], body: Formula) -> Formula:
    return Exists(variables, body) if variables else body


def for_all(variables: tuple[Variable, ...], body: Formula) -> Formula:
    return ForAll(variables, body) if variables else body


def free_variables(formula: Formula) -> set[Variable]:
    match formula:
        case Atom():
            return {term for term in formula.terms if isinstance(term, str)}
        case Equals():
            return {formula.first, formula.second}
        case Negation():
            return free_variables(formula.body)
        case And() | Or():
            return set().union(*map(free_variables, formula.parts))
        case Implies():
            return free_variables(formula.antecedent) | free_variables(formula.consequent)
        case Exists() | ForAll():
            return free_variables(formula.body).difference(formula.variables)
