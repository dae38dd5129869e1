"""Compile a query into Elasticsearch's query language. No value is ever parsed by the server."""

from typing import Any, TypeGuard

from palabre.query.searchable import epoch_milliseconds
from palabre.query.tree import Amount, And, HasFact, Not, Or, Query, Since, Term, Words

_BOUNDS = {"<": ["lt"], "<=": ["lte"], "=": ["gte", "lte"], ">=": ["gte"], ">": ["gt"]}


def compile_query(query: Query) -> dict[str, Any]:
    """The query's clause, which does not leave tombstones out by itself."""
    match query:
        case Words(words):
            return {"multi_match": {"query": " ".join(words), "type": "phrase", "fields": ["words", "lemmas"]}}
        case Term():
            return _any_term([query], query.on_fact)
        case Amount(comparison, value):
            return {"range": {"facts.amounts": dict.fromkeys(_BOUNDS[comparison], value)}}
        case Since(moment):
            return {"range": {"sent_at": {"gte": epoch_milliseconds(moment), "format": "epoch_millis"}}}
        case And(parts):
            return {"bool": {"filter": [compile_query(part) for part in parts]}} if parts else {"match_all": {}}
        case Or(parts):
            # A list of synonyms is one clause, however long it is.
            terms = [part for part in parts if isinstance(part, Term)]
            clauses = [_any_term(terms, terms[0].on_fact)] if terms else []
            if single := [part.words[0] for part in parts if _is_one_word(part)]:
                clauses += [{"terms": {field: single}} for field in ("words", "lemmas")]
            clauses += [compile_query(part) for part in parts if not isinstance(part, Term) and not _is_one_word(part)]
            return {"bool": {"should": clauses, "minimum_should_match": 1}}
        case Not(part):
            return {"bool": {"must_not": compile_query(part)}}
        case HasFact(condition):
            return {"nested": {"path": "facts", "query": compile_query(condition), "score_mode": "none"}}


def _is_one_word(query: Query) -> TypeGuard[Words]:
    return isinstance(query, Words) and query.is_single


def _any_term(terms: list[Term], on_fact: bool) -> dict[str, Any]:
    return {"terms": {"facts.terms" if on_fact else "terms": [term.key for term in terms]}}
