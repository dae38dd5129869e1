"""The ontology read from the top down: rules ask which terms cover a word, and a search which words a term covers."""

from collections import defaultdict
from collections.abc import Mapping, Sequence

from palabre.query.searchable import split_words

Phrase = tuple[str, ...]


class Thesaurus:
    """`covers` gives each term's words, phrases and narrower terms, as they are written."""

    def __init__(self, covers: Mapping[str, Sequence[str]]) -> None:
        self._members: dict[Phrase, dict[Phrase, str]] = defaultdict(dict)
        self._parents: dict[Phrase, list[str]] = defaultdict(list)
        self._phrases: dict[str, set[Phrase]] = defaultdict(set)
        for term, members in covers.items():
            listed = {split_words(member): member for member in (term, *members)}
            listed.pop((), None)
            self._members[split_words(term)] |= listed
            for phrase in listed:
                self._parents[phrase].append(term)
                for word in phrase if len(phrase) > 1 else ():
                    self._phrases[word].add(phrase)

    def covered(self, term: Phrase) -> dict[Phrase, str]:
        """Every phrase that a term covers, itself included, with its spelling. Empty for a word that is not a term."""
        found = dict(self._members.get(term, {}))
        pending = list(found)
        for phrase in pending:
            narrower = {each: text for each, text in self._members.get(phrase, {}).items() if each not in found}
            found |= narrower
            pending += narrower
        return found

    def terms_over(self, phrase: Phrase) -> list[str]:
        """The term with this name or, failing that, the terms that list it."""
        terms = self._parents.get(phrase, [])
        return [term for term in terms if split_words(term) == phrase] or terms

    def phrases_around(self, phrase: Phrase) -> list[Phrase]:
        """The longer listed phrases that hold this one, and so hide it."""
        inner = f" {' '.join(phrase)} "
        around = self._phrases.get(phrase[0], ())
        return sorted(each for each in around if each != phrase and inner in f" {' '.join(each)} ")
