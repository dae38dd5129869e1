"""First-order logic in the syntax of NLTK's logic parser."""

from __future__ import annotations

import re

from palabre.drs.logic.formula import And, Atom, Constant, Equals, Exists, ForAll, Formula, Implies, Negation, Or
from palabre.drs.logic.translation import to_formula
from palabre.drs.structure import Box
from palabre.text.word_cache import word_cache

_TRUE = "all x.(x = x)"
# NLTK counts each `&` of a chain against a depth limit of 200, so a long chain is written as groups of groups.
_LONGEST_CHAIN = 24
_KEYWORD_OR_VARIABLE = re.compile(r"all|forall|some|exists?|iota|not|and|or|implies|iff|[A-Za-z]\d*|.*_in|")
# NLTK has no quoting: these characters split a token wherever they stand.
_STAND_INS = {" ": "_", "-": "\N{HYPHEN}", ".": "\N{MIDDLE DOT}"}
_ESCAPED = frozenset("\\(),!&^|<>=%\N{HYPHEN}\N{MIDDLE DOT}")


def to_fol(box: Box) -> str:
    return _write(to_formula(box))


def _write(formula: Formula) -> str:
    match formula:
        case Atom():
            symbol = _predicate(formula.symbol) if formula.world is None else f"{_predicate(formula.symbol)}_in"
            terms = [term if isinstance(term, str) else _constant(term) for term in formula.terms]
            return f"{symbol}({','.join(terms)})"
        case And(parts):
            return _chain(list(map(_write, parts)), " & ") if parts else _TRUE
        case Or(parts):
            return _chain(list(map(_write, parts)), " | ")
        case Exists(variables, body):
            return f"exists {' '.join(variables)}.{_write(body)}"
        case ForAll(variables, body):
            return f"all {' '.join(variables)}.{_write(body)}"
        case Negation(body):
            return f"-{_write(body)}"
        case Implies(antecedent, consequent):
            return f"({_write(antecedent)} -> {_write(consequent)})"
        case Equals(first, second):
            return f"({first} = {second})"


def _chain(parts: list[str], operator: str) -> str:
    while len(parts) > _LONGEST_CHAIN:
        starts = range(0, len(parts), _LONGEST_CHAIN)
        parts = [_chain(parts[start : start + _LONGEST_CHAIN], operator) for start in starts]
    return f"({operator.join(parts)})"


def _constant(term: Constant) -> str:
    return f"'{_token(term.value)}'" if isinstance(term.value, str) else _token(str(term.value))


@word_cache
def _predicate(symbol: str) -> str:
    token = _token(symbol)
    return f"{token}_" if _KEYWORD_OR_VARIABLE.fullmatch(token) else token


def _token(text: str) -> str:
    return text if text.isalnum() else "".join(map(_character, text))


def _character(character: str) -> str:
    if character in _ESCAPED or not character.isprintable():
        return "".join(f"%{byte:02X}" for byte in character.encode(errors="surrogatepass"))
    return _STAND_INS.get(character, character)
