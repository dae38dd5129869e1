"""Synonyms and broader terms, and where a sentence uses them."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from palabre.query.searchable import split_words

Phrase = tuple[str, ...]
Spelling = Sequence[tuple[str, int]]
"""A sentence as folded words, each with the index of the syntactic word that it comes from."""

_remembered = lru_cache(maxsize=20_000)(split_words)


def split_word(word: str) -> Phrase:
    """`split_words`, cached for words short enough to recur."""
    return _remembered(word) if len(word) < 40 else split_words(word)


class Mention(NamedTuple):
    """Words `first` to `last` of a sentence are covered by these terms, the narrowest first."""

    first: int
    last: int
    terms: tuple[str, ...]


class Ontology:
    """`covers` gives each folded term's words, phrases and narrower terms. Covering is transitive.

    `added` covers only what a user added to the built-in terms.
    """

    def __init__(self, covers: Mapping[str, Sequence[str]], added: "Ontology | None" = None) -> None:
        self.added = added
        parents: dict[Phrase, list[str]] = defaultdict(list)
        for term, members in covers.items():
            for member in (term, *members):
                parents[split_words(member)].append(term)
        parents.pop((), None)
        self._terms = {phrase: _reachable(direct, parents) for phrase, direct in parents.items()}
        self._phrases: dict[Phrase, list[Phrase]] = defaultdict(list)
        for phrase in self._terms:
            if len(phrase) > 1:
                self._phrases[phrase[:2]].append(phrase)

    def terms_of(self, word: str) -> tuple[str, ...]:
        """The terms that cover a word or phrase, the narrowest first."""
        return self._terms.get(split_word(word), ())

    def mentions(self, lemmas: Sequence[str], forms: Sequence[str], spellings: Sequence[Spelling]) -> list[Mention]:
        """The terms of a sentence, in order. A phrase hides its own words: `perdre patience` is no loss."""
        phrases: dict[tuple[int, int], dict[str, None]] = defaultdict(dict)
        for spelling in spellings:
            for first, last, terms in self._phrases_in(spelling):
                phrases[first, last] |= dict.fromkeys(terms)
        found: list[Mention] = []
        hidden: set[int] = set()
        for (first, last), covering in sorted(phrases.items(), key=lambda item: (item[0][0], -item[0][1])):
            if not found or last > found[-1].last:
                found.append(Mention(first, last, tuple(covering)))
                hidden.update(range(first, last + 1))
        for index, (lemma, form) in enumerate(zip(lemmas, forms, strict=True)):
            if index not in hidden and (terms := self.terms_of(lemma) or self.terms_of(form)):
                found.append(Mention(index, index, terms))
        return sorted(found)

    def _phrases_in(self, spelling: Spelling) -> Iterator[Mention]:
        words = tuple([word for word, _ in spelling])
        for start, pair in enumerate(pairwise(words)):
            for phrase in self._phrases.get(pair, ()):
                if words[start : start + len(phrase)] == phrase:
                    yield Mention(spelling[start][1], spelling[start + len(phrase) - 1][1], self._terms[phrase])


def _reachable(direct: list[str], parents: Mapping[Phrase, list[str]]) -> tuple[str, ...]:
    found = list(dict.fromkeys(direct))
    for term in found:
        found += [broader for broader in parents.get(split_words(term), ()) if broader not in found]
    return tuple(dict.fromkeys(found))
