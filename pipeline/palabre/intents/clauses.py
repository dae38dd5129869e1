"""A query of a rule, with its named conditions filled in."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from palabre.intents.files import SourceText
from palabre.intents.passage import Passage
from palabre.query import Query, QueryError, matches, parse_query
from palabre.query.errors import closest
from palabre.query.searchable import split_words
from palabre.query.tree import And, HasFact, Not, Or, Term, Words, children
from palabre.translatable import N_
from palabre_schemas import Fact

_NAME_OR_QUOTATION = re.compile(r'"[^"]*"|\$([a-z]\w*)')
_LONGEST_QUERY = 20_000
_ON_MOST_FACTS = ("negated", "tense", "modality", "role")


@dataclass(frozen=True, slots=True)
class Clause:
    """A passage can match only if it has a key of each set in `required_keys`."""

    source: SourceText
    query: Query
    required_keys: tuple[frozenset[str], ...]
    floor: float = 0

    def facts_in(self, passage: Passage) -> list[Fact] | None:
        """The facts that make the sentence match, or None where it does not."""
        return None if any(map(passage.keys.isdisjoint, self.required_keys)) else matches(self.query, passage)

    def words_in(self, passage: Passage) -> list[int]:
        """Where the sentence has the first of the words or phrases that the query asks for."""
        for phrase in _phrases(self.query):
            by_term = [m.first for m in passage.mentions if any(split_words(term) == phrase for term in m.terms)]
            spelled = [
                index
                for index, pair in enumerate(zip(passage.roots, passage.forms, strict=True))
                if any(split_words(word)[:1] == phrase[:1] for word in pair)
            ]
            if by_term or spelled:
                return by_term or spelled
        return []


def compile_clause(source: SourceText, conditions: Mapping[str, SourceText]) -> Clause:
    """Parse a query, or raise a `RulesError` at its line."""
    try:
        query = parse_query(_expand(source, conditions, ()))
    except QueryError as error:
        raise source.error(str(error)) from None
    if any(isinstance(node, Term) and node.field == "intent" for node in _nodes(query)):
        raise source.error(
            N_("A rule cannot ask for intent:, as intents are not known yet. Share a condition instead.")
        )
    return Clause(source, query, _required_keys(query))


def _expand(source: SourceText, conditions: Mapping[str, SourceText], inside: tuple[str, ...]) -> str:
    def fill(found: re.Match[str]) -> str:
        name = found[1]
        if name is None:
            return found[0]
        if name not in conditions:
            guess = closest(name, conditions)
            advice = f"Did you mean ${guess}?" if guess else "Define it under `conditions`."
            raise source.error(f"There is no condition ${name}. {advice}")
        if name in inside:
            raise source.error(f"The condition ${name} is defined through itself.")
        return f"({_expand(conditions[name], conditions, (*inside, name))})"

    expanded = _NAME_OR_QUOTATION.sub(fill, source.text)
    if len(expanded) > _LONGEST_QUERY:
        raise source.error(f"With its conditions filled in, a query has at most {_LONGEST_QUERY:,} characters.")
    return expanded


def _required_keys(query: Query) -> tuple[frozenset[str], ...]:
    match query:
        case Words(words):
            return (frozenset([max(words, key=len)]),)
        case Term(field, special=False) if field not in _ON_MOST_FACTS:
            return (frozenset([query.key]),)
        case HasFact(part):
            return _required_keys(part)
        case And(parts):
            return tuple(keys for part in parts for keys in _required_keys(part))
        case Or(parts):
            each = list(map(_required_keys, parts))
            return (frozenset().union(*(required[0] for required in each)),) if all(each) else ()
    return ()


def _nodes(query: Query) -> Iterator[Query]:
    yield query
    for child in children(query):
        yield from _nodes(child)


def _phrases(query: Query) -> Iterator[tuple[str, ...]]:
    if isinstance(query, Words):
        yield query.words
    elif not isinstance(query, Not):
        for child in children(query):
            yield from _phrases(child)
