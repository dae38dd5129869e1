"""The linear notation: a whole DRS on one line, which can be read back.

[x1 e2 | named(x1, "Léa", person), payer(e2), Agent:subject(e2, x1), tense(e2, past), not [x3 | carte(x3)]]
"""

from __future__ import annotations

import json

from palabre.drs.notation.linear_syntax import WORD, NotationError
from palabre.drs.structure import (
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

__all__ = ["NotationError", "parse_linear", "to_linear", "write_condition"]


def parse_linear(text: str) -> Box:
    # Imported here: printing must not pay for loading lark.
    from palabre.drs.notation.linear_parser import parse

    return parse(text)


def to_linear(box: Box) -> str:
    conditions = ", ".join(map(write_condition, box.conditions))
    if not box.referents:
        return f"[{conditions}]"
    return f"[{' '.join(box.referents)} |{' ' if conditions else ''}{conditions}]"


def write_condition(condition: Condition) -> str:
    match condition:
        case Predicate(symbol, referent):
            return f"{_symbol(symbol)}({referent})"
        case Relation(symbol, first, second, function):
            name = _quoted(symbol) if symbol == "tense" else _symbol(symbol)
            return f"{name}{'' if function is None else ':' + _symbol(function)}({first}, {second})"
        case Named(referent, name, name_class):
            return f"named({referent}, {_quoted(name)}, {_symbol(name_class)})"
        case Value(referent, kind, value):
            return f"value({referent}, {_symbol(kind)}, {_quoted(value)})"
        case Tense(referent, tense):
            return f"tense({referent}, {tense})"
        case Equality(first, second, equal):
            return f"{first} {'=' if equal else '!='} {second}"
        case Cardinality(referent, comparison, number):
            return f"count({referent}) {comparison} {number}"
        case Not() | Necessary() | Possible() | Question():
            return f"{type(condition).__name__.lower()} {to_linear(condition.box)}"
        case Proposition(label, box, attitude):
            return f"{label}:{attitude} {to_linear(box)}"
        case Implication(antecedent, consequent, True):
            return f"if {to_linear(antecedent)} then {to_linear(consequent)}"
        case Implication(antecedent, consequent):
            return f"{to_linear(antecedent)} => {to_linear(consequent)}"
        case Disjunction(left, right):
            return f"{to_linear(left)} or {to_linear(right)}"
        case Presupposition(trigger, presupposed, box):
            return f"@{trigger}{'' if presupposed is None else ' ' + presupposed} {to_linear(box)}"


def _symbol(text: str) -> str:
    return text if WORD.fullmatch(text) else _quoted(text)


def _quoted(text: str) -> str:
    # Control and direction characters are escaped too, so that a user's text cannot steer a terminal.
    quoted = json.dumps(text, ensure_ascii=False)
    return "".join(each if each.isprintable() else json.dumps(each)[1:-1] for each in quoted)
