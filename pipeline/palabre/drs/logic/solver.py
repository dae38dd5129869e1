"""Ask z3 whether formulas can be true together, given what names, values, numbers and groups mean."""

from __future__ import annotations

import operator
from collections.abc import Callable, Iterator
from itertools import combinations
from typing import Any

import z3

from palabre.drs.logic.degrees import Degree, degree_of
from palabre.drs.logic.formula import And, Atom, Constant, Equals, Exists, ForAll, Formula, Implies, Negation, Or
from palabre.drs.logic.simplification import DISTRIBUTIVE
from palabre.drs.logic.translation import COUNT_SYMBOLS

# In z3's own count of steps: a limit in time would make the answer depend on the machine's load.
STEP_LIMIT = 300_000

_ARITHMETIC = {"=": operator.eq, ">=": operator.ge, "<=": operator.le, ">": operator.gt, "<": operator.lt}
_COUNTS: dict[str, Callable[[Any, Any], Any]] = {COUNT_SYMBOLS[sign]: test for sign, test in _ARITHMETIC.items()}
_COUNT = COUNT_SYMBOLS["="]
_TENSES = ("past", "present", "future")
_LEVEL = "level\t"


def refuted(*formulas: Formula) -> bool:
    """True where it is proved that the formulas cannot all hold. Free variables are constants that they share."""
    problem = _Problem()
    solver = z3.SimpleSolver(ctx=problem.context)
    solver.set(rlimit=STEP_LIMIT)
    solver.add(*map(problem.encode, formulas))
    solver.add(*list(problem.axioms()))
    return bool(solver.check() == z3.unsat)


class _Problem:
    def __init__(self) -> None:
        # A separate context keeps one proof from affecting the next, and lets threads prove in parallel.
        self.context = z3.Context()
        self._thing = z3.DeclareSort("Thing", self.context)
        self._functions: dict[tuple[str, int, bool], Any] = {}
        self._individuals: dict[tuple[str, str], Any] = {}

    def encode(self, formula: Formula) -> Any:
        match formula:
            case Atom():
                return self._atom(formula)
            case Equals(first, second):
                return self._variable(first) == self._variable(second)
            case Negation(body):
                return z3.Not(self.encode(body))
            case And(parts):
                return z3.And(*map(self.encode, parts), self.context)
            case Or(parts):
                return z3.Or(*map(self.encode, parts), self.context)
            case Implies(antecedent, consequent):
                return z3.Implies(self.encode(antecedent), self.encode(consequent))
            case Exists(variables, body):
                return z3.Exists(list(map(self._variable, variables)), self.encode(body))
            case ForAll(variables, body):
                return z3.ForAll(list(map(self._variable, variables)), self.encode(body))

    def _variable(self, name: str) -> Any:
        return z3.Const(name, self._thing)

    def _atom(self, atom: Atom) -> Any:
        things = [self._variable(term) for term in atom.arguments if isinstance(term, str)]
        constants = [term.value for term in atom.arguments if isinstance(term, Constant)]
        world = None if atom.world is None else self._variable(atom.world)
        if atom.symbol in _COUNTS:
            return _COUNTS[atom.symbol](self._apply(_COUNT, things, world), constants[0])
        if degree := degree_of(atom.symbol):
            return self._degree(degree, things, world)
        if atom.symbol == "tense":
            return self._apply("tense", things, world) == _TENSES.index(str(constants[0]))
        if atom.symbol == "named":
            # The class is left out: the tagger may call one name a person here and a company there.
            things.append(self._individual("named", str(constants[0]).casefold()))
        elif atom.symbol == "value":
            things.append(self._individual(*map(str, constants)))
        elif atom.symbol != "equal":
            return self._apply(atom.symbol, things, world)
        same = things[0] == things[1]
        return same if world is None else z3.Or(same, self._apply("equal", things, world))

    def _degree(self, degree: Degree, things: list[Any], world: Any) -> Any:
        levels = [self._apply(f"{_LEVEL} {degree.scale}", [thing], world) for thing in things]
        if degree.test in _ARITHMETIC:
            return _ARITHMETIC[degree.test](*levels)
        # Between the two thresholds lies what is neither `grand` nor `petit`.
        low, high = (z3.Int(f"{end} {degree.scale} {degree.among}", self.context) for end in ("low", "high"))
        return levels[0] < low if degree.test == "low" else z3.And(levels[0] > high, levels[0] >= low)

    def _individual(self, kind: str, text: str) -> Any:
        return self._individuals.setdefault((kind, text), self._variable(f"individual {len(self._individuals)}"))

    def _apply(self, symbol: str, things: list[Any], world: Any = None) -> Any:
        key = (symbol, len(things), world is not None)
        arguments = things if world is None else [world, *things]
        if key not in self._functions:
            numeric = symbol in (_COUNT, "tense") or symbol.startswith(_LEVEL)
            result = z3.IntSort(self.context) if numeric else z3.BoolSort(self.context)
            self._functions[key] = z3.Function(f"f {len(self._functions)}", *[self._thing] * len(arguments), result)
        return self._functions[key](*arguments)

    def axioms(self) -> Iterator[Any]:
        """Only those about symbols that the formulas use."""
        for ((kind, text), one), ((other_kind, other_text), other) in combinations(self._individuals.items(), 2):
            # "Léa" and "Léa Martin" may be one person.
            if kind == other_kind and (kind != "named" or set(text.split()).isdisjoint(other_text.split())):
                yield one != other
        x, y, z, other_world = map(self._variable, "xyzw")
        has_groups = ("member", 2, False) in self._functions
        for symbol, arity, modal in list(self._functions):
            world, worlds = (other_world, [other_world]) if modal else (None, [])
            if symbol == _COUNT:
                yield z3.ForAll([*worlds, x], self._apply(symbol, [x], world) >= 1)
                if has_groups:
                    two = z3.And(self._apply("member", [x, y]), self._apply("member", [x, z]), y != z)
                    yield z3.ForAll([*worlds, x, y, z], z3.Implies(two, self._apply(symbol, [x], world) >= 2))
            elif (symbol, arity) == ("before", 2):
                chain = z3.And(self._apply(symbol, [x, y], world), self._apply(symbol, [y, z], world))
                yield z3.ForAll([*worlds, x, y, z], z3.Implies(chain, self._apply(symbol, [x, z], world)))
                yield z3.ForAll([*worlds, x], z3.Not(self._apply(symbol, [x, x], world)))
            elif has_groups and arity == 2 and symbol in DISTRIBUTIVE:
                shared = z3.And(self._apply(symbol, [x, y], world), self._apply("member", [y, z]))
                yield z3.ForAll([*worlds, x, y, z], z3.Implies(shared, self._apply(symbol, [x, z], world)))
