"""Explain a hit: the facts that match, and the spans of text to highlight."""

import re
from collections.abc import Iterator
from itertools import groupby
from typing import Literal

from pydantic import Field

from palabre.query.matching import matches
from palabre.query.searchable import Searchable, split_words
from palabre.query.tree import HasFact, Not, Query, Words, children
from palabre.text import fold
from palabre.text.lexicon import look_up
from palabre_schemas import MAX_TEXT_BYTES, Analysis
from palabre_schemas.record import Record

HighlightKind = Literal["word", "predicate", "argument"]
_TOKEN = re.compile(r"(?:[^\W_]|[\u0300-\u036f])+|[^\x00-\x7f]")


class Highlight(Record):
    """A stretch of the text, in code points: a word of the query, or the predicate or an argument of a fact."""

    start: int
    end: int
    kind: HighlightKind


class Hit(Record):
    """A message that a search found, and why."""

    analysis: Analysis
    facts: list[str] = Field(default_factory=list)
    """The ids of the facts that match."""
    highlights: list[Highlight] = Field(default_factory=list)
    """In order. They never overlap."""


def explain_hit(query: Query, analysis: Analysis) -> Hit:
    """Explain why a message matches a query that is already expanded."""
    message = Searchable(analysis)
    facts = matches(query, message) or []
    spans: list[tuple[int | None, int | None, HighlightKind]] = [
        (argument.start, argument.end, "argument") for fact in facts for argument in fact.arguments
    ]
    spans += [(start, end, "word") for start, end in _word_spans(set(_found_phrases(query, message)), analysis.text)]
    spans += [(fact.start, fact.end, "predicate") for fact in facts]
    # Later spans paint over earlier ones.
    kinds = {offset: kind for start, end, kind in spans for offset in range(start or 0, end or 0)}
    runs = groupby(enumerate(sorted(kinds)), key=lambda pair: (pair[1] - pair[0], kinds[pair[1]]))
    stretches = [(kind, [offset for _, offset in run]) for (_, kind), run in runs]
    highlights = [Highlight(start=offsets[0], end=offsets[-1] + 1, kind=kind) for kind, offsets in stretches]
    return Hit(analysis=analysis, facts=[fact.id for fact in facts], highlights=highlights)


def _found_phrases(query: Query, message: Searchable) -> Iterator[tuple[str, ...]]:
    if isinstance(query, Not | HasFact) or matches(query, message) is None:
        return
    if isinstance(query, Words):
        yield query.words
    for child in children(query):
        yield from _found_phrases(child, message)


def _word_spans(phrases: set[tuple[str, ...]], text: str) -> Iterator[tuple[int, int]]:
    if not phrases:
        return
    # An analysis does not record which word each lemma comes from, so look the words up in the lexicon.
    tokens = [
        (found.span(), {word, *(fold(entry.lemma) for entry in look_up(word))})
        for found in _TOKEN.finditer(text[:MAX_TEXT_BYTES])
        for word in split_words(found[0])
    ]
    for phrase in phrases:
        for first in range(len(tokens) - len(phrase) + 1):
            if all(word in tokens[first + place][1] for place, word in enumerate(phrase)):
                yield tokens[first][0][0], tokens[first + len(phrase) - 1][0][1]
