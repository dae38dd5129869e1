"""Respell one typed word, without looking at its neighbours."""

import re
from collections.abc import Iterator, Sequence
from enum import IntEnum, auto
from functools import lru_cache

from palabre.text.folding import fold
from palabre.text.lexicon import readings, zipf
from palabre.text.resources import word_list
from palabre.text.splitting import split_word
from palabre.text.typos import accented, correct, hidden_elision, spellings, unstretched

LONGEST_WORD = 60
Part = tuple[str, int, int]  # a form, and its span in the typed word

_WORDS = word_list("spelling")
_SHORT_FORMS: dict[str, tuple[str, ...]] = {
    typed: tuple(standard.split()) for standard, forms in _WORDS["short_forms"].items() for typed in forms.split()
}
_ACRONYMS = frozenset(_WORDS["acronyms"].split())
_INCLUSIVE_ENDING = re.compile(r"(?<=\w\w)[(·].*")
_EUPHONIC_T = re.compile(r"-t'(?=il|elle|on)")
_STRETCH = re.compile(r"(.)\1{2,}")
_MUCH_LIKELIER = 1.0
_COMMON, _RARE_FORM = 4.0, 3.0


class Place(IntEnum):
    """A word's position, which decides what its capitals mean."""

    FIRST = auto()
    INSIDE = auto()
    AMONG_CAPITALS = auto()


@lru_cache(maxsize=20_000)
def respell(typed: str, place: Place) -> tuple[Part, ...]:
    """The standard words for what was typed: `jai` gives `j'` and `ai`, each with its own span."""
    if typed.lower() in _SHORT_FORMS:
        return tuple(align(typed, _respell_piece(typed, place), 0))
    parts: list[Part] = []
    offset = 0
    for piece in split_word(typed):
        # In `C'EST` and `QU'IL` even the short pieces are shouted; in `L'ONU` they are not.
        is_shouted = typed.isupper() and piece != typed and not typed.startswith(("L'", "D'"))
        piece_place = Place.AMONG_CAPITALS if is_shouted else place
        if offset and piece_place is Place.FIRST:
            piece_place = Place.INSIDE
        parts += align(piece, _respell_piece(piece, piece_place), offset)
        offset += len(piece)
    return tuple(parts)


def is_short_form(word: str) -> bool:
    return word in _SHORT_FORMS


def align(typed: str, forms: Sequence[str], offset: int) -> Iterator[Part]:
    """Give each form its span in the typed word. From the first that cannot be aligned, the forms share the rest."""
    start = 0
    for index, form in enumerate(forms[:-1]):
        letters = fold(form).rstrip("'")
        if letters == "je" and fold(typed[start + 1 : start + 2]) != "e":
            letters = "j"
        end = start + len(letters)
        if fold(typed[start:end]) != letters or not typed[end:].strip("'-"):
            yield from ((shared, offset + start, offset + len(typed)) for shared in forms[index:])
            return
        end += typed[end] == "'"
        yield form, offset + start, offset + end
        start = end + (typed[end] == "-")
    yield forms[-1], offset + start, offset + len(typed)


def _respell_piece(typed: str, place: Place) -> tuple[str, ...]:
    word = _INCLUSIVE_ENDING.sub("", typed)
    lower = word.lower()
    if word in _ACRONYMS:
        return (word,)
    if (place is Place.AMONG_CAPITALS and word != lower) or (word.isupper() and sum(map(str.isalpha, word)) > 1):
        return _unshout(word, place)
    if word == lower:
        return _standard(lower, may_be_name=False)
    if word[1:] != lower[1:]:  # iPhone, PayPal, Jean-Luc
        return (word,)
    if place is Place.FIRST:
        first, *others = _standard(lower, may_be_name=True)
        return (first[0].upper() + first[1:], *others)
    # Inside a sentence a capital marks a name, unless the word is unmistakable: `Bonjour Jai un souci`.
    is_unmistakable = (
        lower in _SHORT_FORMS and len(_SHORT_FORMS[lower]) > 1 and zipf(lower) < _COMMON and len(lower) > 2
    )
    return _SHORT_FORMS[lower] if is_unmistakable and not readings(lower) else (word,)


def _unshout(word: str, place: Place) -> tuple[str, ...]:
    lower = word.lower()
    if place is Place.AMONG_CAPITALS:
        forms = _standard(lower, may_be_name=True)
        is_french = forms != (lower,) or spellings(lower.strip("-")) or len(lower) == 1 or lower.startswith("-")
        return forms if is_french else (word,)
    # A lone word in capitals is an acronym or a surname, unless it is a common word.
    if lower in _WORDS["shouted_short_forms"].split():
        return _SHORT_FORMS.get(lower, (lower,))
    form = accented(lower) or (unstretched(lower) if _STRETCH.search(lower) else None)
    return (form,) if form and len(form) > 2 and zipf(form) >= _COMMON - 0.2 * (len(form) - 4) else (word,)


def _standard(word: str, may_be_name: bool) -> tuple[str, ...]:
    if word in _SHORT_FORMS:
        return _SHORT_FORMS[word]
    if word.startswith("-"):
        return (_EUPHONIC_T.sub("-t-", word),)
    if len(word) == 1 or not word.replace("-", "").replace("'", "").isalpha():
        return (word,)
    form = accented(word)
    known = readings(word)
    if known and (may_be_name or not form or any(entry.upos != "PROPN" for entry in known)):
        if form and _lacks_its_accents(word, form):
            return (form,)
        return (not may_be_name and hidden_elision(word)) or (word,)
    if form:
        # `rappele` has lost an `l` more likely than an accent; after `avoir` the ending is mended anyway.
        if word.endswith(("ele", "ete")) and (present := accented(word[:-1] + word[-2:])) and zipf(present) >= _COMMON:
            return (present,)
        if zipf(form) < _RARE_FORM and (words := hidden_elision(word)):
            return words
        # An English word is more often itself than a French one short of an accent; `recu` is not.
        return (form,) if zipf(form) >= zipf(word) - 0.3 else (word,)
    if "-" in word:
        return ("-".join(part if readings(part) else accented(part) or part for part in word.split("-")),)
    if _STRETCH.search(word):
        shortened = _STRETCH.sub(r"\1", word)
        if shortened in _SHORT_FORMS:
            return _SHORT_FORMS[shortened]
        if len(shortened) > 1 and (form := unstretched(word)):
            return (form,)
    return correct(word, may_be_name) or (word,)


def _lacks_its_accents(word: str, form: str) -> bool:
    """Whether a valid unaccented word is more likely `form` typed without its accents: `pres` for `près`."""
    # The choice between `paye` and `payé` needs the context, so it is left to a later step.
    differs_only_at_end = word.endswith(("e", "es")) and form.rstrip("és") == word.rstrip("es")
    return word.isascii() and zipf(form) - zipf(word) >= _MUCH_LIKELIER and not differs_only_at_end
