"""Repair full stops that do not end a sentence, and restore lost line breaks, before words are respelled."""

import re
from collections.abc import Iterator, Sequence

from palabre.text.folding import fold
from palabre.text.lexicon import readings, zipf
from palabre.text.resources import word_list
from palabre.text.scanning import LINE_BREAK
from palabre.text.spelling import LONGEST_WORD, is_short_form
from palabre.text.token import Token, TokenKind
from palabre.text.typos import completion
from palabre.text.word_classes import belongs

_CLIPPED: dict[str, str] = word_list("tokens")["clipped"]
_FOR_AN_APOSTROPHE = frozenset('.,;"')
_ELIDED = frozenset(("c", "d", "j", "l", "m", "n", "s", "qu"))
_RUN_ON = re.compile(r"((?:\w{1,10}['-])?[^\W\d_][a-zà-ÿ]{2,})([A-ZÀÉ](?:[a-zà-ÿ]*'[a-zà-ÿ]+|[a-zà-ÿ]+(?:-[a-z-]+)?))")
_RARE, _COMMON, _COMMON_WHEN_CUT, _USUAL = 2.3, 3.0, 3.2, 4.0


def repair_full_stops(tokens: Sequence[Token]) -> Iterator[Token]:
    index = 0
    while index < len(tokens):
        token = tokens[index]
        index += 1
        if token.kind is not TokenKind.WORD or len(token.form) > LONGEST_WORD:
            yield token
        elif index + 1 < len(tokens) and tokens[index].form in _FOR_AN_APOSTROPHE and (form := _joined(tokens, index)):
            yield Token(form, token.start, tokens[index].end)
            index += 1
        elif token.form[1:].islower():
            yield token
        else:
            yield from _split_run_on(token)


def _joined(tokens: Sequence[Token], index: int) -> str | None:
    """The repaired word before the sign at `index`, if the sign is an abbreviation's stop or a typo. Otherwise None."""
    word, sign, following = tokens[index - 1 : index + 2]
    if sign.start != word.end or following.kind is TokenKind.EMOJI:
        return None
    previous = tokens[index - 2].form if index > 1 else ""
    lower = word.form.lower()
    if following.start == sign.end and following.form.islower() and not belongs(previous, "number"):
        if lower in _ELIDED and belongs(following.form, "vowel") and len(following.form) > 1:
            return word.form + "'"  # `c.est`
        if (
            sign.form == "."
            and _goes_on(following)
            and (belongs(lower, "determiner") or lower in ("je", "se", "de", "ne"))
        ):
            return word.form  # `ma.montre`
    elided, apostrophe, stem = word.form.rpartition("'")
    previous = elided + apostrophe or previous
    is_acronym = following.form.isupper() and len(following.form) > 2 and belongs(previous, "determiner")
    if sign.form != "." or (following.start == sign.end and following.kind is TokenKind.WORD):
        return None
    if not (_goes_on(following) or (is_acronym and not readings(following.form))):
        return None
    whole = _in_full(stem, previous) or (stem if _cannot_end(previous, following.form, stem) else None)
    return whole and elided + apostrophe + whole


def _cannot_end(previous: str, following: str, stem: str) -> bool:
    """Whether the word looks abbreviated and the next one cannot open a sentence: `le dir. de l'agence`."""
    first = following.partition("'")[0]
    goes_with_noun = first in ("de", "du", "d", "est", "m") and following.islower()
    return goes_with_noun and belongs(previous, "determiner") and stem[-1] not in "aeiouyésx" and zipf(stem) < _USUAL


def _goes_on(following: Token) -> bool:
    """Whether the sentence continues. A lower-case subject or greeting is taken to start a new one."""
    form = following.form
    if following.kind is TokenKind.WORD:
        first = form.partition("'")[0] + "'" * ("'" in form)
        return form.islower() and not belongs(first, "subject") and (first == "et" or not belongs(first, "opener"))
    return following.kind is TokenKind.NUMBER or form in (",", ":", ")")


def _in_full(stem: str, previous: str) -> str | None:
    """What a word cut short by a full stop stands for: `prélèv.`, `abonn.`."""
    lower = stem.lower()
    if fold(lower) in _CLIPPED:
        return _CLIPPED[fold(lower)]
    if is_short_form(lower):
        return stem
    if zipf(lower) >= _COMMON_WHEN_CUT or any(
        entry.upos != "PROPN" and entry.zipf >= _RARE for entry in readings(lower)
    ):
        return None
    if stem != lower and not (stem.istitle() and belongs(previous, "edge")):
        return None
    is_noun = any(belongs(previous, name) for name in ("determiner", "edge")) or previous in ("de", "d'", "en", "par")
    return completion(lower, "noun" if is_noun else "") if is_noun or len(lower) > 3 else None


def _split_run_on(token: Token) -> Iterator[Token]:
    """Restore the line break that a form or an export dropped: `dossierCordialement`. `FranceConnect` stays whole."""
    found = _RUN_ON.fullmatch(token.form)
    left, right = (part.rpartition("'")[2] for part in found.groups()) if found else ("", "")
    if not found or min(zipf(left), zipf(right.partition("-")[0])) < _COMMON or belongs(left, "determiner"):
        yield token
    elif left.islower() or "'" in found[2] or belongs(right, "function") or belongs(right, "opener"):
        middle = token.start + len(found[1])
        yield Token(found[1], token.start, middle)
        yield Token(LINE_BREAK, middle, middle, TokenKind.PUNCTUATION)
        yield Token(found[2], middle, token.end)
    else:
        yield token
