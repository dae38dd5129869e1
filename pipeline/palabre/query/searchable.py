"""The indexed form of an analysis. The matcher and both stores use exactly this, so they cannot disagree.

Both stores hold these words and terms, so a change here or to `fold` needs a new version of the database and the index.
"""

import re
import unicodedata
from collections.abc import Iterable
from datetime import UTC, datetime, timedelta
from functools import cached_property, lru_cache
from itertools import chain

from msgspec import Struct

from palabre.query.confidence import confidence_keys
from palabre.query.tree import ANY, AUTHOR, term_key
from palabre.text import fold
from palabre.text.word_cache import word_cache
from palabre_schemas import MAX_TEXT_BYTES, Analysis, Fact

_WORD_OR_SIGN = re.compile(r"([^\W_]+)|[^\x00-\x7f]")
_MONEY = re.compile(r"(-?\d{1,15}\.\d\d) [A-Z]{3}")
# Search engines cut longer words, each in its own way.
_LONGEST_WORD = 64
_EPOCH = datetime(1970, 1, 1, tzinfo=UTC)


def split_words(text: str) -> tuple[str, ...]:
    """The folded words of a text. An emoji or a currency sign is a word; punctuation is not."""
    return tuple(chain.from_iterable(map(split_word, text.split())))


@word_cache
def split_word(word: str) -> tuple[str, ...]:
    """`split_words`, and faster where the text is most often a single word."""
    return tuple(
        found[0][:_LONGEST_WORD]
        for found in _WORD_OR_SIGN.finditer(fold(word))
        if found[1] or unicodedata.category(found[0]) in ("So", "Sc")
    )


@word_cache
def fold_value(value: str) -> str:
    """A field's value as it is compared."""
    return " ".join(fold(value).split())


@lru_cache(maxsize=256)
def fold_function(function: str) -> str:
    """An argument's function as a field's name: `à partir de` is `a_partir_de`."""
    return "_".join(split_words(function))


def epoch_milliseconds(moment: datetime) -> int:
    """A time with an offset, at the precision that every store keeps."""
    return (moment - _EPOCH) // timedelta(milliseconds=1)


class SearchableFact(Struct, frozen=True):
    """A fact with its index terms and its sums of money."""

    fact: Fact
    terms: frozenset[str]
    amounts: tuple[float, ...]


class Searchable:
    """An analysis made ready for queries. Build it once to run many queries on one message."""

    def __init__(self, analysis: Analysis) -> None:
        self.analysis = analysis

    @cached_property
    def words(self) -> str:
        """The folded words, with a space between them; of a text rejected for its size, only the first."""
        return " ".join(split_words(self.analysis.text[:MAX_TEXT_BYTES]))

    @cached_property
    def lemmas(self) -> str:
        """The folded lemmas, with a space between them."""
        return " ".join(split_words(" ".join(self.analysis.lemmas)))

    @cached_property
    def terms(self) -> frozenset[str]:
        """The index terms of the message's own fields."""
        analysis = self.analysis
        folded = [("author", analysis.author), ("platform", analysis.platform), ("role", analysis.role)]
        folded += [("intent", intent.name) for intent in analysis.intents]
        values = [(field, fold_value(value)) for field, value in folded if value]
        values.append(("conversation", analysis.conversation_id))
        return frozenset(key for field, value in values for key in _keys(field, value))

    @cached_property
    def facts(self) -> tuple[SearchableFact, ...]:
        """Each fact, in order."""
        speaker = self.analysis.speaker
        return tuple(searchable_fact(fact, speaker) for fact in self.analysis.facts)


def searchable_fact(fact: Fact, speaker: str, more_terms: Iterable[str] = ()) -> SearchableFact:
    """A fact of a message that `speaker` wrote, indexed under its own terms and any others."""
    return SearchableFact(fact, frozenset([*fact_terms(fact, speaker), *more_terms]), _amounts(fact))


def _keys(field: str, value: str) -> tuple[str, str]:
    return term_key(field, value), term_key(field, ANY, special=True)


def fact_terms(fact: Fact, speaker: str) -> list[str]:
    """The index terms of a fact."""
    terms = [*_keys("predicate", fold_value(fact.predicate)), *_mood_keys(fact.negated, fact.tense, *fact.modality)]
    if fact.confidence is not None:
        terms += confidence_keys(fact.confidence)
    for argument in fact.arguments:
        function = fold_function(argument.function)
        for fields, name in (
            ((function, "argument"), argument.head),
            ((function, "argument"), argument.value),
            ((f"{function}.owner", "owner"), argument.owner),
        ):
            if not name:
                continue
            for field in fields:
                terms += _keys(field, fold_value(name))
                if name == speaker:
                    terms.append(term_key(field, AUTHOR, special=True))
    return terms


@lru_cache(maxsize=256)
def _mood_keys(negated: bool, tense: str, *modalities: str) -> tuple[str, ...]:
    values = [("negated", "true" if negated else "false"), ("tense", tense), *(("modality", one) for one in modalities)]
    return tuple(key for field, value in values for key in _keys(field, value))


def _amounts(fact: Fact) -> tuple[float, ...]:
    return tuple([float(found[1]) for one in fact.arguments if one.value and (found := _MONEY.fullmatch(one.value))])
