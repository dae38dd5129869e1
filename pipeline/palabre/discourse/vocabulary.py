"""The word lists and computed tables that resolution consults."""

from functools import cache
from pathlib import Path
from typing import NamedTuple

from palabre.text import fold
from palabre.text.resources import word_list
from palabre.text.word_lists import words_of

DATA = Path(__file__).with_name("data")
ANIMATE = frozenset({"person", "organisation"})
_HUMAN_ENDINGS = ("iste", "logue", "aire", "eur", "euse", "trice", "ier", "ien", "ant", "ard")


class Animacy(NamedTuple):
    """The animacy that a word requires of an argument. `sure` if words.yaml states it, and not if it was computed."""

    animate: bool
    sure: bool


@cache
def listed(name: str) -> frozenset[str]:
    """One list of `words.yaml`, folded."""
    return frozenset(map(fold, words_of(word_list("words", DATA)[name])))


@cache
def grouped(name: str) -> dict[str, str]:
    """One table of `words.yaml`, as a map from each folded word to its heading."""
    table = word_list("words", DATA)[name]
    return {fold(word): heading for heading, words in table.items() for word in words_of(words)}


@cache
def _table(name: str) -> dict[str, str]:
    lines = (DATA / f"{name}.tsv").read_text(encoding="utf-8").splitlines()
    rows = (line.split("\t") for line in lines if not line.startswith("#"))
    return {key: heading for heading, keys in rows for key in keys.split(",")}


def noun_sort(lemma: str) -> str | None:
    """`person`, `organisation`, `place`, `time` or `thing`; None for an unlisted one that may name a person."""
    key = fold(lemma)
    return (
        grouped("sorts").get(key)
        or _table("noun_sorts").get(lemma.lower())
        or (None if key.endswith(_HUMAN_ENDINGS) else "thing")
    )


def wanted_animacy(word: str, position: str) -> Animacy | None:
    """What a verb's `subject` or `object`, or a noun's `owner`, nearly always is."""
    key = f"{fold(word)} {position}"
    stated = grouped("selection").get(key)
    animacy = stated or _table("selection").get(key)
    return Animacy(animacy == "animate", sure=bool(stated)) if animacy else None
