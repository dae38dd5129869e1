"""Apply the rules of `data/context.yaml`, which repair a word from its neighbours."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cache, lru_cache

from msgspec import Struct

from palabre.text.folding import fold
from palabre.text.resources import word_list
from palabre.text.spelling import LONGEST_WORD, align
from palabre.text.token import Token
from palabre.text.word_classes import CLASSES, classes_of

_MAX_REPEATS = 3
_MAX_REMEMBERED = 1000


class _Position(dict[str, bool]):
    """One position of a pattern. `position[form]` says whether the word fits there, and is remembered."""

    def __init__(self, source: str) -> None:
        body = source.rstrip("?*")
        self.is_optional = body != source
        self.is_denied = body.startswith("!")
        # For each choice, the forms and classes that a word must have, and those that it must not.
        self.choices: list[tuple[set[str], set[str]]] = []
        for choice in body.removeprefix("!").split("|"):
            marks = set(choice.split("+"))
            if unknown := [mark for mark in marks if "@" in mark and mark.lstrip("!@") not in CLASSES]:
                raise ValueError(f"context.yaml: no class {unknown[0]} in {source!r}; there are {sorted(CLASSES)}")
            barred = {mark for mark in marks if mark.startswith("!")}
            self.choices.append((marks - barred, {mark[1:] for mark in barred}))

    def __missing__(self, form: str) -> bool:
        marks = _marks(form[:LONGEST_WORD])
        fits = any(needed <= marks and barred.isdisjoint(marks) for needed, barred in self.choices) != self.is_denied
        if len(self) >= _MAX_REMEMBERED:
            self.clear()
        if len(form) <= LONGEST_WORD:
            self[form] = fits
        return fits


class _Rule(Struct, frozen=True):
    before: tuple[_Position, ...]  # nearest first
    onwards: tuple[_Position, ...]
    length: int
    replacement: str


@lru_cache(maxsize=12_000)
def _marks(form: str) -> frozenset[str]:
    return frozenset((fold(form), "=" + form, *("@" + name for name in classes_of(form))))


_position = cache(_Position)


def _positions(pattern: str) -> Iterator[_Position]:
    for source in pattern.split():
        yield from [_position(source)] * (_MAX_REPEATS if source.endswith("*") else 1)


@cache
def _rules_by_word() -> dict[str, list[_Rule]]:
    rules = defaultdict(list)
    for entry in word_list("context")["rules"]:
        before, _, rest = entry["pattern"].partition("[")
        target, _, after = rest.partition("]")
        onwards = tuple(_positions(f"{target} {after}"))
        rule = _Rule(tuple(_positions(before))[::-1], onwards, len(target.split()), entry["becomes"])
        for word in {fold(mark.lstrip("=")) for needed, _ in onwards[0].choices for mark in needed}:
            rules[word].append(rule)
    return dict(rules)


@lru_cache(maxsize=12_000)
def _rules_for(form: str) -> tuple[_Rule, ...]:
    return tuple(rule for rule in _rules_by_word().get(fold(form), ()) if rule.onwards[0][form])


def _matches(positions: Sequence[_Position], tokens: Sequence[Token], index: int, step: int) -> bool:
    for done, position in enumerate(positions, 1):
        fits = position[tokens[index].form if 0 <= index < len(tokens) else ""]
        if position.is_optional:
            if fits and _matches(positions[done:], tokens, index + step, step):
                return True
        elif fits:
            index += step
        else:
            return False
    return True


def repair_in_context(tokens: Sequence[Token]) -> list[Token]:
    """One pass from left to right: a rule sees the words before it already repaired."""
    repaired: list[Token] = []
    index = 0
    while index < len(tokens):
        token = tokens[index]
        for rule in _rules_for(token.form) if len(token.form) <= LONGEST_WORD else ():
            if _matches(rule.before, repaired, len(repaired) - 1, -1) and _matches(rule.onwards, tokens, index, 1):
                repaired += _replace(token, tokens[index + rule.length - 1], rule.replacement)
                index += rule.length
                break
        else:
            repaired.append(token)
            index += 1
    return repaired


def _replace(first: Token, last: Token, replacement: str) -> list[Token]:
    forms = replacement.replace("<", first.form).replace(">", last.form.lstrip("-")).split()
    if first.form[0].isupper():
        forms[0] = forms[0][0].upper() + forms[0][1:]
    if len(forms) == 1:
        return [Token(forms[0], first.start, last.end)]
    if first is not last:
        return [Token(forms[0], first.start, first.end), *(Token(form, last.start, last.end) for form in forms[1:])]
    if len(first.form) != first.end - first.start:  # Already respelled, so its letters no longer give offsets.
        return [Token(form, first.start, first.end) for form in forms]
    return [Token(*part) for part in align(first.form, forms, first.start)]
