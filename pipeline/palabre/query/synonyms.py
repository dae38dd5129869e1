"""Word knowledge for search by example: synonyms, and the words to ignore."""

from functools import cache
from pathlib import Path
from typing import Any

from palabre.query.searchable import split_words
from palabre.query.thesaurus import Thesaurus
from palabre.query.writing import quote_value
from palabre.text.resources import word_list
from palabre.text.word_lists import words_of
from palabre_schemas import Analysis, Argument, Fact


@cache
def listed(name: str) -> Any:
    """One entry of example.yaml."""
    entry = word_list("example", Path(__file__).parent)[name]
    return sorted(words_of(entry)) if isinstance(entry, dict) and "of" in entry else entry


def terms_for(text: str, thesaurus: Thesaurus) -> list[str]:
    """The term with this name or, failing that, the terms that list it as a synonym."""
    words = split_words(text)
    terms = [term for term in thesaurus.terms_over(words) if split_words(term) == words or term not in listed("broad")]
    return _with_alike(terms)


def synonyms(word: str, thesaurus: Thesaurus) -> list[str]:
    """The terms and words that together cover a word and what means the same."""
    return terms_for(word, thesaurus) or _with_alike([word])


def any_name(names: list[str]) -> str:
    """`a`, or `(a OR b)`."""
    return quote_value(names[0]) if len(names) == 1 else f"({' OR '.join(map(quote_value, names))})"


def is_bare_noun(fact: Fact) -> bool:
    """A verbless noun phrase is read as a fact about itself."""
    return any(each.function == "subject" and each.head == fact.predicate for each in fact.arguments)


def is_thing(argument: Argument, example: Analysis) -> bool:
    """Whether to search for an argument.

    Dates, sums and references are specific to one message, so they are left out.
    """
    particular = argument.value is not None or argument.function == "time"
    return argument.resolved and not particular and argument.head not in (example.speaker, *listed("empty"))


def _with_alike(names: list[str]) -> list[str]:
    groups = (group for group in listed("alike") if any(name in group for name in names))
    return list(dict.fromkeys([*names, *(name for group in groups for name in group)]))
