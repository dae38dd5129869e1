"""Give a word its correctly spelled lemma, from the part of speech and features that the model found."""

import math
from collections.abc import Iterator, Mapping
from functools import lru_cache

from palabre.text.folding import fold
from palabre.text.lexicon import UNLISTED, Entry, look_up, readings, zipf
from palabre.text.resources import word_list

_OPEN_CLASSES = ("VERB", "NOUN", "ADJ", "ADV")
_LONGEST_WORD = 40
_TENSE_TAGS = {"Pres": "P", "Imp": "I", "Past": "J", "Fut": "F"}
_MOOD_TAGS = {"Imp": "Y", "Cnd": "C", "Sub": "S"}


def lemmatise(form: str, upos: str, features: Mapping[str, str]) -> str:
    """`recu` as a VERB gives `recevoir`. Names stay as typed; a feminine noun stays feminine (`cliente`)."""
    if upos in ("PROPN", "PUNCT", "SYM", "X"):
        return form
    if len(form) > _LONGEST_WORD:
        return form.lower()
    return _lemma(form.lower(), upos, _verb_tags(features) if upos in ("VERB", "AUX") else features.get("Number", ""))


def _verb_tags(features: Mapping[str, str]) -> str:
    """The Lefff tags that a verb with these features would have."""
    if features.get("VerbForm") == "Inf":
        return "W"
    if features.get("VerbForm") == "Part":
        return "G" if features.get("Tense") == "Pres" else "K"
    tense = _MOOD_TAGS.get(features.get("Mood", "")) or _TENSE_TAGS.get(features.get("Tense", ""), "")
    return tense + features.get("Person", "") + features.get("Number", "")[:1].lower()


@lru_cache(maxsize=20_000)
def _lemma(word: str, upos: str, expected: str) -> str:
    listed: dict[str, str] = word_list("lemmas")["listed"].get("VERB" if upos == "AUX" else upos, {})
    word = word.removeprefix("-t-").removeprefix("-") or word
    if word in listed:
        return listed[word]
    if upos == "AUX":
        verbs = {entry.lemma for entry in look_up(word)}
        if auxiliary := next((verb for verb in ("être", "avoir", "faire") if verb in verbs), None):
            return auxiliary
        upos = "VERB"
    if upos not in _OPEN_CLASSES:
        return word[:-1] + "e" if word.endswith("'") and len(word) > 1 else word
    entries = [entry for entry in look_up(word) if entry.upos == upos]
    if not entries and upos == "ADJ" and word.rstrip("es").endswith("é"):
        return word.rstrip("es")
    if not entries:
        entries = [entry for other in _other_endings(word, upos) for entry in look_up(other) if entry.upos == upos]
    if entries:
        return max(entries, key=lambda entry: _fit(entry, word, expected)).lemma
    guess = _guess(word, upos, expected)
    others = [entry for entry in readings(word) if entry.upos != "PROPN"]
    if upos == "VERB" and others and not readings(guess):
        return max(others, key=lambda entry: _fit(entry, word, "")).lemma  # There is no verb `clarter`.
    return _borrowed_lemma(word, upos) or guess


def _fit(entry: Entry, word: str, expected: str) -> float:
    score = math.log10(1 + entry.uses) + 0.5 * zipf(entry.lemma) + 0.3 * entry.zipf
    if entry.form == word:
        score += 1.5 if word.isascii() else 4  # A typed accent is stronger evidence than a missing one.
    if entry.upos == "VERB":
        return score + 2.5 * bool(expected and all(tag in entry.tags for tag in expected))
    if entry.lemma == entry.form and entry.tags.endswith("p"):  # Lefff also lists `jours` and `murs` as lemmas.
        score -= 1
    if expected and entry.lemma != entry.form and entry.tags.endswith("p"):
        score += 1 if expected == "Plur" else -2
    return score


def _other_endings(word: str, upos: str) -> Iterator[str]:
    """The word with each ending that sounds like its own: `recut`, `envoit`, `coli`."""
    folded = fold(word)
    for group in word_list("lemmas")["alike_endings"].get(upos, ()):
        endings = [ending.lstrip("-") for ending in group.split()]
        for ending in endings:
            if folded.endswith(ending) and len(stem := folded.removesuffix(ending)) > 2:
                yield from (stem + other for other in endings)


def _borrowed_lemma(word: str, upos: str) -> str | None:
    """Nouns serve as adjectives and the reverse; a prefix leaves the inflection alone (`re-débité`)."""
    known = [entry for entry in look_up(word) if entry.upos != UNLISTED]
    if upos != "VERB" and known:
        nominal = [entry for entry in known if entry.upos in ("NOUN", "ADJ") and upos != "ADV"]
        return max(nominal, key=lambda entry: _fit(entry, word, "")).lemma if nominal else word
    prefix, hyphen, rest = word.rpartition("-")
    if hyphen and rest and upos != "NOUN":
        return f"{prefix}-{_lemma(rest, upos, '')}"
    prefixes: str = word_list("lemmas")["prefixes"]
    for prefix in prefixes.split():
        if upos == "VERB" and word.startswith(prefix) and len(rest := word.removeprefix(prefix)) > 3:
            verbs = [entry for entry in look_up(rest) if entry.upos == "VERB"]
            if verbs:
                return prefix + max(verbs, key=lambda entry: _fit(entry, rest, "")).lemma
    return None


def _guess(word: str, upos: str, expected: str) -> str:
    if expected == "Sing" and upos == "NOUN":
        return word
    guesses: dict[str, str] = word_list("lemmas")["guesses"].get(upos, {})
    for length in range(len(word) - 2, 0, -1):
        if word[-length:] in guesses:
            return word[:-length] + guesses[word[-length:]]
    return word
