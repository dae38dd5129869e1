"""Look French words up, with or without their accents."""

from functools import lru_cache
from typing import Literal, NamedTuple

from palabre.text.folding import fold
from palabre.text.resources import records

UNLISTED = "X"


class Entry(NamedTuple):
    """One reading of one spelling.

    `upos` is `UNLISTED` for a string that French writers use but that no dictionary has: a name, a loan, a typo.
    `tags` are Lefff's: tenses (P present, I imperfect, J simple past, F future, C conditional, S and T subjunctive,
    Y imperative, W infinitive, G and K participles), persons, gender (m, f), number (s, p).
    `zipf` is log10 of the spelling's uses in a billion words; `uses` counts this reading in the treebanks.
    """

    form: str
    lemma: str
    upos: str
    tags: str
    zipf: float
    uses: int


@lru_cache(maxsize=12_000)
def look_up(word: str) -> tuple[Entry, ...]:
    """Every reading of every spelling that folds as `word` does, the likeliest first."""
    key = fold(word)
    entries = []
    for spelling, cut, ending, upos, tags, tenths, uses in records("lexicon", key):
        form = spelling or key
        lemma = form[: len(form) - int(cut)] + ending
        entries.append(Entry(form, lemma, upos, tags, int(tenths) / 10, int(uses)))
    return tuple(sorted(entries, key=lambda entry: (-entry.zipf, -entry.uses, entry)))


@lru_cache(maxsize=12_000)
def readings(word: str) -> tuple[Entry, ...]:
    """The dictionary's readings of exactly this spelling, whatever its case."""
    lower = word.lower()
    return tuple(entry for entry in look_up(lower) if entry.form == lower and entry.upos != UNLISTED)


@lru_cache(maxsize=12_000)
def zipf(word: str) -> float:
    """How common exactly this spelling is in French text: 7 for `de`, 4 for `colis`, 0 if never seen."""
    lower = word.lower()
    return next((entry.zipf for entry in look_up(lower) if entry.form == lower), 0.0)


@lru_cache(maxsize=12_000)
def participle_verb(form: str) -> str | None:
    """The verb of which `form` is the past participle: `bloquée` and `bloquee` give `bloquer`."""
    lower = form.lower()
    participles = [entry for entry in look_up(lower) if entry.upos == "VERB" and "K" in entry.tags]
    # `calme` is an adjective of its own, not `calmé` without its accent.
    is_adjective = any(entry.upos == "ADJ" for entry in readings(lower))
    exact = [entry for entry in participles if entry.form == lower]
    candidates = exact if exact or is_adjective else participles
    if not candidates:
        return None
    return max(candidates, key=lambda entry: (entry.uses, zipf(entry.lemma))).lemma


@lru_cache(maxsize=12_000)
def noun_gender(lemma: str) -> Literal["Masc", "Fem"] | None:
    """None for an unknown noun, and for one that is really used in both genders (`élève`, `tour`)."""
    nouns = [entry for entry in look_up(lemma) if entry.upos == "NOUN"]
    nouns = [entry for entry in nouns if entry.form == lemma.lower()] or nouns
    nouns = [entry for entry in nouns if entry.lemma == entry.form] or nouns
    masculine = any("m" in entry.tags for entry in nouns)
    feminine = any("f" in entry.tags for entry in nouns)
    if masculine == feminine:
        return None
    return "Masc" if masculine else "Fem"
