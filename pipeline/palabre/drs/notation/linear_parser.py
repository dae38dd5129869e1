"""Read the linear notation back into a DRS."""

from __future__ import annotations

import json
import re
from collections.abc import Iterable
from functools import cache
from typing import Any, get_args

from lark import Lark, Token, Transformer, UnexpectedInput, UnexpectedToken, v_args
from wcwidth import wcswidth

from palabre.drs.notation.linear_syntax import WORD, NotationError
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
    Referent,
    Relation,
    Tense,
    TenseName,
    Trigger,
    Value,
)

# No word is reserved where a condition starts, so `or(x1)` and `possible(e1)` are ordinary predicates.
_GRAMMAR = rf"""
box: "[" referents "|" conditions "]" | "[" conditions "]" -> bare_box
referents: (symbol (","? symbol)*)?
conditions: (condition ("," condition)* ","?)?
?condition: symbol "(" arguments ")" -> call
    | symbol "(" arguments ")" comparison NUMBER -> cardinality
    | symbol ":" symbol "(" arguments ")" -> role
    | symbol "=" symbol -> equal
    | symbol "!=" symbol -> unequal
    | symbol box -> operator
    | symbol ":" symbol box -> proposition
    | symbol box "then" box -> conditional
    | box "=>" box -> universal
    | box "or" box -> disjunction
    | "@" symbol [symbol] box -> presupposition
arguments: symbol ("," symbol)*
?symbol: WORD | STRING
!comparison: "=" | ">=" | "<=" | ">" | "<"
WORD: /{WORD.pattern}/
STRING: /"(?:[^"\\]|\\.)*"/
NUMBER: /-?[0-9]+/
%ignore /\s+/
"""
_OPERATORS: dict[str, type[Not | Necessary | Possible | Question]] = {
    "not": Not,
    "necessary": Necessary,
    "possible": Possible,
    "question": Question,
}
_REFERENT = re.compile(r"[a-z][0-9]*")
_TERMINAL_NAMES = {"WORD": "a word", "STRING": "a quoted string", "NUMBER": "a number"}


def parse(text: str) -> Box:
    try:
        box: Any = _parser().parse(text)
    except _Misplaced as error:
        raise _error(text, error.position, str(error)) from None
    except UnexpectedInput as error:
        if not isinstance(error, UnexpectedToken):
            raise _error(text, error.pos_in_stream or 0, "Unexpected character") from None
        position = len(text.rstrip()) if error.token.type == "$END" else error.token.start_pos or 0
        expected = " or ".join(sorted(map(_describe, error.accepts or error.expected)))
        raise _error(text, position, f"Expected {expected}") from None
    assert isinstance(box, Box)
    return box


@cache
def _parser() -> Lark:
    return Lark(_GRAMMAR, start="box", parser="lalr", transformer=_Builder())


def _describe(terminal: str) -> str:
    if terminal in ("$END", "<END-OF-FILE>"):
        return "the end"
    return _TERMINAL_NAMES.get(terminal) or f"`{_parser().get_terminal(terminal).pattern.value}`"


def _error(text: str, position: int, problem: str) -> NotationError:
    before = text[:position].rpartition("\n")[2][-80:].expandtabs()
    after = text[position:].partition("\n")[0][:40]
    line = text.count("\n", 0, position) + 1
    return NotationError(f"{problem}, on line {line}:\n{before}{after}\n{' ' * wcswidth(before)}^")


class _Misplaced(Exception):
    def __init__(self, token: Token, expected: str) -> None:
        super().__init__(f"Expected {expected}")
        self.position = token.start_pos or 0


def _text(token: Token) -> str:
    try:
        return str(json.loads(token) if token.type == "STRING" else token)
    except json.JSONDecodeError:
        raise _Misplaced(token, "a string with the escapes of JSON") from None


def _referent(token: Token) -> Referent:
    if not _REFERENT.fullmatch(token):
        raise _Misplaced(token, "a referent such as x1")
    return str(token)


def _one_of(token: Token, choices: Iterable[str]) -> Any:
    if token not in choices:
        raise _Misplaced(token, " or ".join(choices))
    return str(token)


def _referents(symbol: Token, arguments: tuple[Token, ...], number: int) -> list[Referent]:
    if len(arguments) != number:
        raise _Misplaced(symbol, f"{'one referent' if number == 1 else 'two referents'}, not {len(arguments)}")
    return list(map(_referent, arguments))


@v_args(inline=True)
class _Builder(Transformer[Token, Box]):
    def box(self, referents: tuple[Referent, ...], conditions: tuple[Condition, ...]) -> Box:
        return Box(referents, conditions)

    def bare_box(self, conditions: tuple[Condition, ...]) -> Box:
        return Box((), conditions)

    def referents(self, *tokens: Token) -> tuple[Referent, ...]:
        return tuple(map(_referent, tokens))

    def conditions(self, *items: Any) -> tuple[Any, ...]:
        return items

    arguments = conditions

    def comparison(self, token: Token) -> str:
        return str(token)

    def call(self, symbol: Token, arguments: tuple[Token, ...]) -> Condition:
        match str(symbol), arguments:
            case _, (referent,):
                return Predicate(_text(symbol), _referent(referent))
            case "tense", (referent, tense):
                return Tense(_referent(referent), _one_of(tense, get_args(TenseName)))
            case "named", (referent, name, name_class):
                return Named(_referent(referent), _text(name), _text(name_class))
            case "value", (referent, kind, value):
                return Value(_referent(referent), _text(kind), _text(value))
        first, second = _referents(symbol, arguments, 2)
        return Relation(_text(symbol), first, second)

    def cardinality(self, symbol: Token, arguments: tuple[Token, ...], comparison: Any, number: Token) -> Condition:
        _one_of(symbol, ["count"])
        return Cardinality(_referents(symbol, arguments, 1)[0], comparison, int(number))

    def role(self, symbol: Token, function: Token, arguments: tuple[Token, ...]) -> Condition:
        first, second = _referents(symbol, arguments, 2)
        return Relation(_text(symbol), first, second, _text(function))

    def equal(self, first: Token, second: Token) -> Condition:
        return Equality(_referent(first), _referent(second))

    def unequal(self, first: Token, second: Token) -> Condition:
        return Equality(_referent(first), _referent(second), equal=False)

    def operator(self, name: Token, box: Box) -> Condition:
        return _OPERATORS[_one_of(name, _OPERATORS)](box)

    def proposition(self, label: Token, attitude: Token, box: Box) -> Condition:
        return Proposition(_referent(label), box, _one_of(attitude, get_args(Attitude)))

    def conditional(self, keyword: Token, antecedent: Box, consequent: Box) -> Condition:
        _one_of(keyword, ["if"])
        return Implication(antecedent, consequent, conditional=True)

    def universal(self, antecedent: Box, consequent: Box) -> Condition:
        return Implication(antecedent, consequent)

    def disjunction(self, left: Box, right: Box) -> Condition:
        return Disjunction(left, right)

    def presupposition(self, trigger: Token, referent: Token | None, box: Box) -> Condition:
        return Presupposition(_one_of(trigger, get_args(Trigger)), referent and _referent(referent), box)
