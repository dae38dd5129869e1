"""Correct the spelling of an unknown word.

A candidate's score is its frequency on the Zipf scale minus the cost of the edit. It must beat the word as typed.
"""

import re
from collections.abc import Container, Iterator
from functools import cache
from string import ascii_lowercase

from palabre.text.folding import fold
from palabre.text.lexicon import UNLISTED, Entry, look_up, readings, zipf
from palabre.text.phonetic import phonetic_key
from palabre.text.resources import records, table
from palabre.text.word_classes import belongs

Candidate = tuple[float, tuple[str, ...]]

_ELISION, _DOUBLING, _PHONETIC, _SWAP, _OMISSION, _EXTRA, _NEAR_KEY, _FAR_KEY, _SPACE = (
    0.7, 0.7, 1.2, 1.3, 1.6, 1.9, 2.1, 2.9, 2.6,
)  # fmt: skip
_SILENT_LETTER, _USUAL_SPACE = 0.3, 1.0
_DOUBLED, _SILENT_ENDINGS = "cflmnprst", "stxd"
_FIRST_LETTER = 0.8
# What a correction must score, by the length of the word: short words are close to too many others.
_MIN_SCORE = {2: 5.0, 3: 3.9, 4: 3.1, 5: 2.4, 6: 2.0, 7: 1.6}
_MIN_SCORE_IF_LONG = 1.3
_NAME_MARGIN = 1.3
_RARE = 2.8
_LONG, _LONGEST = 7, 20
# A string that occurs in the frequency table may be a real word, so a correction must beat its frequency by this much.
# A long one is more often a common misspelling, so there the margin is subtracted.
_ATTESTED_MARGIN = 0.5
# Frequencies are capped here, so that very common words do not win every correction.
_MAX_FREQUENCY = 5.6
# A short string as common as this may be a word that the dictionary lacks: `pacs` is not `pas` with a stray letter.
_WORD_OF_ITS_OWN = 2.7
_UNLIKELY_IN_A_WORD = (_EXTRA, _FAR_KEY)
_MIN_COMPLETION = 3.5
_COMMON_IN_ENGLISH = 3.4
_KEYBOARD = ("azertyuiop", "qsdfghjklm", "wxcvbn")
_NEIGHBOURS = {row[index : index + 2] for row in _KEYBOARD for index in range(len(row) - 1)}
_STRETCH = re.compile(r"(.)\1{2,}|(.)\2$")
_PREFIX = re.compile(
    r"(?:re(?![aeiouyés])|ré(?=[aeiouyé])|dés(?=[aeiouyé])|pré|télé|auto|anti|cyber|hyper|multi)(?=.{5})"
)
# What may follow each elided word, or the `je` of `jvais`.
_ELISIONS = {
    "j": "verb_je verb_il en y",
    "c": "form_of_etre",
    "l": "noun verb adjective un une on",
    "d": "noun infinitive adjective adverb un une en y au aux eux elle elles ou autres",
    "n": "verb en y",
    "m": "verb en y",
    "t": "verb en y",
    "s": "verb en y il ils",
    "qu": "subject verb adverb un une a en avec au aux aucun aucune avant apres entre",
    "jusqu": "a au aux en ou ici alors",
    "lorsqu": "subject un une",
    "puisqu": "subject un une",
}
# The pairs that most often lose their space.
_NEIGHBOURING_WORDS = (
    ("je", "verb_je ne me te le la les vous"),
    ("il elle on ca", "verb_il ne me se y"),
    ("ils elles", "verb_ils ne me se"),
    ("vous", "verb_vous ne me"),
    ("ne me", "suis sont est peux peut sais fait dit marche fonctionne pas plus"),
    ("avoir etre modal marche fonctionne toujours meme", "pas plus rien jamais"),
    ("pas plus trop beaucoup besoin merci", "de du"),
    ("de pour avec dans sur par chez", "le la les mon ma mes un une votre vos moi vous plus rien"),
    ("mon ma mes votre vos une du", "noun"),
    ("tres trop", "adjective bien mal"),
)


def spellings(word: str) -> list[Entry]:
    """The dictionary's words that differ from this one by accents at most, names aside, the likeliest first."""
    return [entry for entry in look_up(word) if entry.upos not in (UNLISTED, "PROPN")]


def accented(word: str) -> str | None:
    """The likeliest accents. A final `e` stays silent unless `é` was typed or is much more common."""
    return _accented(word, word.rstrip("es").endswith(("é", "è")), 0.4 if word.isascii() else 2)


def _accented(word: str, ends_in_accent: bool, bonus: float) -> str | None:
    def has_same_ending(entry: Entry) -> bool:
        return entry.form.rstrip("es").endswith(("é", "è")) == ends_in_accent

    entries = [entry for entry in spellings(word) if has_same_ending(entry) or not ends_in_accent]
    return max(entries, key=lambda entry: entry.zipf + bonus * has_same_ending(entry)).form if entries else None


def unstretched(word: str) -> str | None:
    """`merciiii` gives `merci`, and `nulllle` gives `nulle`."""
    runs = list(_STRETCH.finditer(word))
    if not runs or len(runs) > 4:
        return None
    variants = [word]
    for run in reversed(runs):
        variants = [v[: run.start()] + run[0][:length] + v[run.end() :] for v in variants for length in (1, 2)]
    return max(filter(None, map(accented, variants)), key=zipf, default=None)


def correct(word: str, may_be_name: bool) -> tuple[str, ...] | None:
    """The word or words meant by a lower-case word that no dictionary has, if any is likely enough."""
    folded = fold(word)
    if not 1 < len(folded) <= _LONGEST or not (folded.isascii() and folded.isalpha()):
        return None
    in_english = max((int(tenths) / 10 for name, tenths in records("languages", folded) if name == "en"), default=0)
    silent = [] if may_be_name else list(_silent_letters(word))
    is_plainly_french = not word.isascii() or max(silent, default=(0.0,))[0] >= in_english + _NAME_MARGIN
    if not is_plainly_french and (in_english >= _COMMON_IN_ENGLISH or (in_english and len(folded) < _LONG)):
        return None
    margin = _ATTESTED_MARGIN if len(folded) < _LONG else -_ATTESTED_MARGIN
    is_derived = _is_derived(word)
    may_be_word = is_derived or (len(folded) < _LONG and zipf(word) >= _WORD_OF_ITS_OWN)
    candidates = [
        *silent,
        *_elisions(word),
        *_phonetic_elisions(word),
        *_phonetic_matches(word),
        *_one_edit_away(word, _UNLIKELY_IN_A_WORD if may_be_word else ()),
        *(() if is_derived else _glued_words(word)),
    ]
    least = max(_MIN_SCORE.get(len(folded), _MIN_SCORE_IF_LONG), zipf(word) + margin) + may_be_name * _NAME_MARGIN
    if len(folded) >= _LONG and not is_derived and max(candidates, default=(0.0,))[0] < least:
        candidates += _two_edits_away(word)
    score, words = max(candidates, default=(0.0, ()))
    return words if score >= least else None


def hidden_elision(word: str) -> tuple[str, ...] | None:
    """`daller` is a verb and `loffre` a village, but `d'aller` and `l'offre` are far likelier."""
    score, words = max(_elisions(word), default=(0.0, ()))
    is_name = all(entry.upos == "PROPN" for entry in readings(word))
    is_rare = is_name or zipf(word) < _RARE
    return words if is_rare and score >= max(zipf(word), _RARE) + _NAME_MARGIN and len(word) > 3 else None


def _is_derived(word: str) -> bool:
    """A prefix and a word, as in `redéposer`, is a word too."""
    found = _PREFIX.match(word)
    return bool(found and any(entry.zipf >= _RARE and entry.upos != "PROPN" for entry in readings(word[found.end() :])))


def completion(stem: str, word_class: str) -> str | None:
    """The commonest word that begins so, and is of that class if one is given. French cuts words before a vowel."""
    folded = fold(stem)
    if len(folded) < 3 or not folded.isalpha() or folded[-1] in "aeiouy":
        return None
    keys = {
        key for record in table("lexicon").iterkeys(folded) if (key := record.partition("\t")[0]) in _common_words()
    }
    entries = [entry for key in keys if len(key) > len(folded) + 1 for entry in spellings(key)]
    forms = [entry.form for entry in entries if not word_class or belongs(entry.form, word_class)]
    best = max(sorted(forms), key=zipf, default=None)
    return best if best and zipf(best) >= _MIN_COMPLETION else None


def _is_any(word: str, names: str) -> bool:
    """`names` are words and classes of words."""
    return any(fold(word) == name or belongs(word, name) for name in names.split())


def _may_follow(prefix: str, word: str) -> bool:
    return _is_any(word, _ELISIONS[prefix])


def _elisions(word: str) -> Iterator[Candidate]:
    for prefix in _ELISIONS:
        if word.startswith(prefix) and (rest := accented(word.removeprefix(prefix))):
            if belongs(rest, "vowel") and _may_follow(prefix, rest):
                yield zipf(rest) - _ELISION, (prefix + "'", rest)
            elif prefix == "j" and (belongs(rest, "verb_je") or belongs(rest, "clitic") or rest == "ne"):
                yield zipf(rest) - _ELISION, ("je", rest)


def _phonetic_elisions(word: str) -> Iterator[Candidate]:
    """`jarive` gives `j'arrive`."""
    if word[0] in _ELISIONS and len(word) > 4:
        for score, (rest,) in _phonetic_matches(word[1:]):
            if belongs(rest, "vowel") and _may_follow(word[0], rest):
                yield score - _ELISION / 2, (word[0] + "'", rest)


def _silent_letters(word: str) -> Iterator[Candidate]:
    """Restore a silent letter, the commonest mistake: `cete` for `cette`, `devi` for `devis`."""
    doubled = [word[:index] + word[index - 1 :] for index in range(2, len(word)) if word[index - 1] in _DOUBLED]
    ends_in_accent = word.rstrip("es").endswith("é")
    for meant in (*doubled, *(word + letter for letter in _SILENT_ENDINGS if len(word) > 2)):
        if fold(meant) in _common_words() and (form := _accented(meant, ends_in_accent, 2)):
            yield zipf(form) - (_SILENT_LETTER if len(word) > 3 else _DOUBLING), (form,)
    # A lone `s` between vowels changes the sound, so `dosié` needs its second one to sound like `dossier`.
    for meant in doubled if ends_in_accent else ():
        if "ss" in meant and "ss" not in word:
            yield from ((score - _SILENT_LETTER, words) for score, words in _phonetic_matches(meant))


def _phonetic_matches(word: str) -> Iterator[Candidate]:
    for (form,) in records("sounds", phonetic_key(word)):
        # `rembourcer` sounds like `remboursé` too.
        same_ending = form[-2:] == word[-2:] or fold(form).startswith(fold(word))
        yield (
            min(zipf(form), _MAX_FREQUENCY)
            - _PHONETIC
            - 0.7 * (not same_ending)
            - 0.3 * max(0, abs(len(form) - len(word)) - 1),
            (form,),
        )


@cache
def _common_words() -> frozenset[str]:
    words = "\n".join([record.partition("\t")[2] for record in table("sounds")])
    return frozenset(fold(words).split("\n"))


def _one_edit_away(typed: str, ruled_out: Container[float]) -> Iterator[Candidate]:
    common, word = _common_words(), fold(typed)
    ends_in_accent = typed.rstrip("es").endswith("é")
    for index in range(len(word) + 1):
        head, here, tail = word[:index], word[index : index + 1], word[index + 1 :]
        if head and next(table("lexicon").iterkeys(head), None) is None:
            break  # No word begins so, whatever follows.
        edits = [
            (meant, _DOUBLING if letter == head[-1:] else _OMISSION)
            for letter in ascii_lowercase
            if (meant := head + letter + here + tail) in common
        ]
        if here:
            edits += [
                (meant, _NEAR_KEY if here + letter in _NEIGHBOURS or letter + here in _NEIGHBOURS else _FAR_KEY)
                for letter in ascii_lowercase
                if (meant := head + letter + tail) in common
            ]
            edits += [
                (head + tail, _DOUBLING if here == head[-1:] else _EXTRA),
                (head + tail[:1] + here + tail[1:], _SWAP),
            ]
        for meant, cost in edits:
            if meant in common and cost not in ruled_out and (form := _accented(meant, ends_in_accent, 0.4)):
                yield min(zipf(form), _MAX_FREQUENCY) - cost - _FIRST_LETTER * (index == 0), (form,)


def _two_edits_away(word: str) -> Iterator[Candidate]:
    """A phonetic spelling with one extra letter: `rembourcelment`."""
    for index in range(1, len(word) - 1):
        for score, words in _phonetic_matches(word[:index] + word[index + 1 :]):
            yield score - _EXTRA, words


def _glued_words(word: str) -> Iterator[Candidate]:
    """`ila`, `aucourant`: two words that often meet, or else a grammatical word and a common one."""
    for index in range(2, len(word)):
        halves = word[:index], word[index:]
        if not all(fold(half) in _common_words() for half in halves):
            continue
        left, right = (half if readings(half) else accented(half) or half for half in halves)
        rarest = min(zipf(left), zipf(right))
        if any(_is_any(left, first) and _is_any(right, second) for first, second in _NEIGHBOURING_WORDS):
            yield min(rarest, _MAX_FREQUENCY) - _USUAL_SPACE, (left, right)
        elif len(word) >= _LONG and len(right) > 1 and any(belongs(half, "function") for half in halves):
            yield rarest - _SPACE, (left, right)
