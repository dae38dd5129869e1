"""From a word as it is typed to the dictionary forms that it may stand for."""

from collections.abc import Collection

from palabre.query.searchable import split_words
from palabre.text.lexicon import UNLISTED, Entry, look_up

CONTENT = ("NOUN", "VERB", "ADJ")
# `avions` is nearly always the noun, and should not find every form of `avoir`.
_RARER_BY = 5


def lemmas_of(word: str, classes: Collection[str] = CONTENT) -> list[str]:
    """The lemmas of a word's usual readings in these word classes, the likeliest first. Accents do not count."""
    entries = _listed(word)
    most = max((entry.uses for entry in entries), default=0)
    usual = [entry for entry in entries if _RARER_BY * entry.uses >= most]
    return list(dict.fromkeys(entry.lemma for entry in usual if entry.upos in classes))


def as_lemmas(words: tuple[str, ...]) -> tuple[str, ...]:
    """A folded phrase with each word as its likeliest lemma."""
    return split_words(" ".join(next((entry.lemma for entry in _listed(word)), word) for word in words))


def is_function_word(word: str) -> bool:
    """Whether a word is known, and is usually no noun, verb or adjective."""
    return any(entry.upos not in (*CONTENT, "PROPN") for entry in _listed(word)[:1])


def _listed(word: str) -> list[Entry]:
    return [entry for entry in look_up(word) if entry.upos != UNLISTED]
