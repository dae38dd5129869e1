"""List the classes that a word could belong to, ignoring accents, for the rules that look at its neighbours."""

import re
from collections.abc import Callable, Sequence
from functools import lru_cache

from palabre.text.folding import fold
from palabre.text.lexicon import Entry, look_up
from palabre.text.resources import word_list
from palabre.text.word_lists import words_of

_LISTS = {name: frozenset(map(fold, words_of(words))) for name, words in word_list("context")["classes"].items()}
_LONGEST_WORD = 40


def _finite(person: str, number: str) -> Callable[[Entry], bool]:
    tags = re.compile(f"[PIFC][A-Z]*\\d*{person}\\d*{number}")
    return lambda entry: entry.upos == "VERB" and tags.fullmatch(entry.tags) is not None


_TESTS: dict[str, Callable[[Entry], bool]] = {
    "noun": lambda entry: entry.upos == "NOUN",
    "feminine": lambda entry: entry.upos in ("NOUN", "ADJ") and "m" not in entry.tags and "p" not in entry.tags,
    "adjective": lambda entry: entry.upos == "ADJ",
    "adverb": lambda entry: entry.upos == "ADV",
    "verb": lambda entry: entry.upos == "VERB" and entry.tags[:1] not in "KJT",
    "infinitive": lambda entry: entry.upos == "VERB" and entry.tags == "W",
    "participle": lambda entry: entry.upos == "VERB" and entry.tags.startswith("K"),
    "imperative": lambda entry: entry.upos == "VERB" and entry.tags.startswith("Y2"),
    "finite": _finite("[123]", "[sp]"),
    "verb_je": _finite("1", "s"),
    "verb_tu": _finite("2", "s"),
    "verb_il": _finite("3", "s"),
    "verb_nous": _finite("1", "p"),
    "verb_vous": _finite("2", "p"),
    "verb_ils": _finite("3", "p"),
    "form_of_etre": lambda entry: entry.upos == "VERB" and entry.lemma == "être",
}
CLASSES = frozenset((*_LISTS, *_TESTS, "vowel", "number", "name", "edge", "inverted"))


def belongs(form: str, name: str) -> bool:
    """An empty form is the start or the end of a line, which is an `edge` as punctuation and emoji are."""
    return name in classes_of(form[:_LONGEST_WORD])


def skip(words: Sequence[str], *classes: str) -> Sequence[str]:
    """The words from the first that is in none of the classes. The last two are padding, and always stay."""
    index = 0
    while index < len(words) - 2 and not classes_of(words[index][:_LONGEST_WORD]).isdisjoint(classes):
        index += 1
    return words[index:]


@lru_cache(maxsize=12_000)
def classes_of(form: str) -> frozenset[str]:
    folded = fold(form)
    entries = look_up(folded)
    # Trust a typed accent: `payé` cannot be a present tense, though `paye` may be a participle.
    if not form.isascii():
        entries = tuple(entry for entry in entries if entry.form == form.lower()) or entries
    names = {name for name, words in _LISTS.items() if folded in words}
    if "function" not in names:  # The lexicon also lists `par`, `pour` and `une` as nouns. Ignore that.
        names.update(name for name, test in _TESTS.items() if any(map(test, entries)))
    signs = {
        "vowel": folded[:1] in tuple("aeiouyh"),
        "number": folded[:1].isdigit(),
        "inverted": form[:1] == "-" and form[1:2].isalpha(),
        "name": form[:1].isupper(),
        "edge": not any(map(str.isalnum, form)) or form.startswith((":", "@")),
    }
    return frozenset(names | {name for name, holds in signs.items() if holds})
