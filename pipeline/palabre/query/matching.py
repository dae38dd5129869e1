"""Run a query on one analysis, in memory."""

from collections.abc import Callable, Iterable
from dataclasses import replace

from palabre.query.fields import NEVER_EXPANDED
from palabre.query.searchable import Searchable, SearchableFact, epoch_milliseconds, fact_terms, fold_value, split_words
from palabre.query.tree import COMPARE, Amount, And, HasFact, Not, Or, Query, Since, Term, Words, any_of
from palabre_schemas import Analysis, Fact

Widen = Callable[[str], Iterable[str]]
"""From a folded word or phrase to the others that it covers."""


def matches(query: Query, analysis: Analysis | Searchable, widen: Widen | None = None) -> list[Fact] | None:
    """The facts that make the message match, in order, or None where it does not match.

    The list is empty where it matches without a fact, by a word for instance: test the result with `is None`.
    """
    message = analysis if isinstance(analysis, Searchable) else Searchable(analysis)
    found = _matching_facts(widened(query, widen) if widen else query, message)
    return None if found is None else [message.facts[index].fact for index in sorted(found)]


def widened(query: Query, widen: Widen) -> Query:
    """The query in which each word, phrase, predicate, argument and owner also stands for those it covers."""
    match query:
        case Words(words, exact=False):
            phrases = dict.fromkeys([words, *map(split_words, widen(" ".join(words)))])
            return any_of(Words(phrase) for phrase in phrases if phrase)
        case Term(value=value) if is_expandable(query):
            values = dict.fromkeys([value, *map(fold_value, widen(value))])
            return any_of(replace(query, value=value) for value in values)
        case And(parts):
            return And(tuple(widened(part, widen) for part in parts))
        case Or(parts):
            return any_of(widened(part, widen) for part in parts)
        case Not(part) | HasFact(part):
            return type(query)(widened(part, widen))
    return query


def is_expandable(term: Term) -> bool:
    """Whether a term may be expanded to the words that it covers."""
    return not (term.special or term.exact or term.field in NEVER_EXPANDED)


def _matching_facts(query: Query, message: Searchable) -> set[int] | None:
    match query:
        case HasFact(condition):
            return {index for index, fact in enumerate(message.facts) if _holds_of_fact(condition, fact)} or None
        case And(parts):
            together: set[int] = set()
            for part in parts:
                found = _matching_facts(part, message)
                if found is None:
                    return None
                together |= found
            return together
        case Or(parts):
            results = [found for part in parts if (found := _matching_facts(part, message)) is not None]
            return set().union(*results) if results else None
    return set() if _holds_of_message(query, message) else None


def _holds_of_message(query: Query, message: Searchable) -> bool:
    match query:
        case Not(part):
            return _matching_facts(part, message) is None
        case Term():
            return query.key in message.terms
        case Words(words, exact):
            # A rule's sentence lists the ontology's terms after its lemmas, behind a bar.
            lemmas = message.lemmas.partition(" | ")[0] if exact else message.lemmas
            phrase = f" {' '.join(words)} "
            return phrase in f" {message.words} " or phrase in f" {lemmas} "
        case Since(moment):
            sent_at = message.analysis.sent_at
            if sent_at is None:
                return False
            sent_at = sent_at.replace(tzinfo=sent_at.tzinfo or moment.tzinfo)
            return epoch_milliseconds(sent_at) >= epoch_milliseconds(moment)
    raise TypeError(f"{type(query).__name__} is no condition on a message")


def _holds_of_fact(query: Query, fact: SearchableFact) -> bool:
    match query:
        case Term(exact=True):
            # `fact.terms` holds the broader terms too, for a rule.
            return query.key in fact.terms and query.key in fact_terms(fact.fact, speaker="")
        case Term():
            return query.key in fact.terms
        case And(parts):
            return all(_holds_of_fact(part, fact) for part in parts)
        case Or(parts):
            return any(_holds_of_fact(part, fact) for part in parts)
        case Not(part):
            return not _holds_of_fact(part, fact)
        case Amount(comparison, value):
            return any(COMPARE[comparison](amount, value) for amount in fact.amounts)
    raise TypeError(f"{type(query).__name__} is no condition on a fact")
