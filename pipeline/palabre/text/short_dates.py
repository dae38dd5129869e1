"""Spell out the short weekdays and months of a date (`ven. 20 sept. 2024`), whose full stops end no sentence."""

import re
from collections.abc import Iterator, Sequence

from palabre.text.folding import fold
from palabre.text.resources import word_list
from palabre.text.token import Token, TokenKind

_WORDS = word_list("tokens")
_WEEKDAYS = {short: name for name, forms in _WORDS["short_weekdays"].items() for short in forms.split()}
_MONTHS = {short: name for name, forms in _WORDS["short_months"].items() for short in forms.split()}
_SHORT_FORMS = frozenset(short + stop for short in (*_WEEKDAYS, *_MONTHS) for stop in ("", "."))
_DAY = r"(?:3[01]|[12]\d|0?[1-9])(?:er)?"
_MONTH = "|".join(fold(spelling) for spelling in (*_MONTHS, *_WORDS["short_months"]))
_DATE = re.compile(rf"{_DAY}(?: ?(?:{_MONTH})\b|/\d|[.-]\d\d\b)")
_HINT_OF_A_DATE = re.compile(
    rf"(?:(?:a|vers|avant|apres|de|des|entre) )?(?:\d\d? ?h|\d\d?:\d\d|midi\b)"
    rf"|(?:prochain|dernier|matin|soir|apres-midi|aprem)\b|{_DAY}(?:$| [^\w€%]| (?:a|au|vers|de|entre|et|ou) )"
)
_YEAR = re.compile(r"(?:19|20)\d\d\b")
_ALSO_WORDS = frozenset(_WORDS["short_dates_that_are_words"].split())
_BEFORE_A_NOUN = frozenset(("un", "une", "la", "mon", "ton", "son", "notre", "votre", "leur", "en"))
_BEFORE_A_DAY_OR_A_NOUN = frozenset(("le", "ce", "du", "au", "de"))
_BEFORE_A_MONTH = frozenset(("en", "depuis", "debut", "fin", "mi", "de", "d'", "ici"))
_REACH = 4


def spell_out_dates(tokens: Sequence[Token]) -> Iterator[Token]:
    skipped = None
    for index, token in enumerate(tokens):
        if index == skipped:
            continue
        if token.form.lower() not in _SHORT_FORMS:
            yield token
            continue
        short = token.form.removesuffix(".")
        after = list(tokens[index + 1 : index + 1 + _REACH])
        is_stop_apart = bool(after) and (after[0].form, after[0].start) == (".", token.end)
        has_stop = is_stop_apart or short != token.form
        after = after[is_stop_apart:]
        before = fold(tokens[index - 1].form) if index else ""
        rest = " ".join(fold(other.form) for other in after)
        name = _month(short.lower(), has_stop, before, rest) or _weekday(short.lower(), has_stop, before, rest)
        if not name:
            yield token
            continue
        end = token.start + len(short)
        skipped = index + 1 if is_stop_apart else None
        # One full stop may end both the abbreviation and the sentence: `le 2 oct. Il est cassé`.
        ends_sentence = has_stop and (not after or (after[0].form[0].isupper() and not _DATE.match(rest)))
        yield Token(name, token.start, end + (has_stop and not ends_sentence))
        if ends_sentence:
            yield Token(".", end, end + 1, TokenKind.PUNCTUATION)


def _month(short: str, has_stop: bool, before: str, rest: str) -> str | None:
    if re.fullmatch(_DAY, before) or before == "premier":
        return _MONTHS.get(short)
    has_cue, has_year = before in _BEFORE_A_MONTH, bool(_YEAR.match(rest))
    if short in _ALSO_WORDS:  # `depuis sept ans`, `il y en a plus de sept.`
        is_sure = (has_year and (has_cue or has_stop)) or (has_cue and has_stop and before != "de")
    else:
        is_sure = has_year or has_cue
    return _MONTHS.get(short) if is_sure else None


def _weekday(short: str, has_stop: bool, before: str, rest: str) -> str | None:
    if short in _ALSO_WORDS and before in _BEFORE_A_NOUN:
        return None
    may_be_word = short in _ALSO_WORDS and (not has_stop or before in _BEFORE_A_DAY_OR_A_NOUN)
    is_sure = _DATE.match(rest) or (not may_be_word and _HINT_OF_A_DATE.match(rest))
    return _WEEKDAYS.get(short) if is_sure else None
