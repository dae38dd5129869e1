"""Tell whether a message is in another language than French, by weighing its words. In doubt it is French."""

import re
from collections import defaultdict
from collections.abc import Iterator
from functools import cache, lru_cache

from palabre.text.cleaning import clean
from palabre.text.folding import fold
from palabre.text.lexicon import look_up
from palabre.text.resources import records, word_list

_SAMPLE = 2000
_LONGEST_WORD = 40
_ADDRESS_OR_CODE = re.compile(r"[@#_\d]|://|www\.|\w\.(?:com|fr|org|net)\b|[A-Z]{2}-[A-Z]|^:\w+:$")
_WORD = re.compile(r"[^\W\d_]+(?:'[^\W\d_]+)?")
_OTHER_SCRIPT = re.compile(r"[\u0370-\u1dff\u3040-\ud7af]")
_ELISION = re.compile(r"(?:[cdjlmnst]|qu)'")
_NEUTRAL = frozenset(word_list("language")["neutral"].split())
_DECISIVE = frozenset(word_list("language")["decisive"].split())

# Frequencies are on the Zipf scale, and so are the sums of their differences.
_UNSEEN = 2.5
_SHORT_FORM = 5.5
_MAX_FOR_ONE_WORD = 3.0
_PLAINLY_FRENCH = 1.2
_MARGIN = 3.0


def is_other_language(text: str) -> bool:
    """False for short or noisy French, names, references, and French that quotes a few foreign words."""
    pieces = [piece for piece in clean(text[:_SAMPLE]).text.split() if not _ADDRESS_OR_CODE.search(piece[:200])]
    sample = " ".join(pieces)
    words = _WORD.findall(sample)
    other_letters = len(_OTHER_SCRIPT.findall(sample))
    if other_letters > 1 and 2 * other_letters > sum(map(len, words)):
        return True
    # Count each word once.
    voters = list(dict.fromkeys(_voters(words)))
    french = 0.0
    plainly_french = 0
    weights: dict[str, list[float]] = defaultdict(list)
    for word in voters:
        in_french, elsewhere = _evidence(word)
        french += in_french
        plainly_french += in_french >= _PLAINLY_FRENCH + max(elsewhere.values(), default=0)
        for language, weight in elsewhere.items():
            weights[language].append(weight)
    best = max(weights.values(), key=sum, default=[])
    lead = sum(best) - french
    if plainly_french == 0 and lead > 0 and not _DECISIVE.isdisjoint(voters):
        return True
    # French around a pasted English error is still French.
    is_mostly_foreign = len(best) >= max(2, len(voters) / 2) and plainly_french < max(2, len(voters) / 6)
    # Capitals hide which words are names, and two short names are words somewhere.
    may_be_names = sample.isupper() and len(best) <= len(voters) / 2
    return is_mostly_foreign and lead > _MARGIN and not may_be_names


def _voters(words: list[str]) -> Iterator[str]:
    is_title = len(words) > 4 and all(word[0].isupper() for word in words)
    # `Maria da Silva`: here the first capital is a name's too.
    is_one_name = 1 < len(words) < 5 and words[-1].istitle() and all(word.istitle() or len(word) < 4 for word in words)
    for position, word in enumerate(words):
        is_name = (
            (position > 0 or is_one_name) and word.istitle() and len(word) > 1 and not is_title and "'" not in word
        )
        if (
            len(word) < _LONGEST_WORD
            and (folded := fold(word)) not in _NEUTRAL
            and (not is_name or folded in _DECISIVE)
        ):
            yield folded


@cache
def _short_forms() -> frozenset[str]:
    return frozenset(fold(" ".join(word_list("spelling")["short_forms"].values())).split())


@lru_cache(maxsize=12_000)
def _evidence(word: str) -> tuple[float, dict[str, float]]:
    """The word's Zipf frequency above that of an unseen word, in French and in each other language that uses it."""
    elsewhere = {language: int(tenths) / 10 for language, tenths in records("languages", word)}
    french = max((entry.zipf for entry in look_up(word.partition("'")[2] if _ELISION.match(word) else word)), default=0)
    if word in _short_forms():
        french = max(french, _SHORT_FORM)
    floor = max(_UNSEEN, max([french, *elsewhere.values()]) - _MAX_FOR_ONE_WORD)
    return max(french - floor, 0), {name: value - floor for name, value in elsewhere.items() if value > floor}
