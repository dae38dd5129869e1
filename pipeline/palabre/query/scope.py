"""Decide which conditions hold of the same fact, and gather them under `HasFact`.

A query is read as if its parentheses were multiplied out into alternatives. In one alternative, all the conditions
on a fact hold of the same fact, those under NOT too. Where an alternative has no such condition outside a NOT,
there is no fact to speak of, and NOT says that no fact of the message matches.

An OR is multiplied out only if it mixes conditions on the message and on a fact, which neither store can nest.
"""

from collections.abc import Iterator

from palabre.query.tree import Amount, And, HasFact, Not, Or, Query, Term, all_of, any_of, children, negation

MAX_CONDITIONS = 500
MAX_DEPTH = 20
_MAX_MULTIPLICATIONS = 100


class TooComplexError(Exception):
    """The query, once multiplied out, is more than a store accepts."""


def scoped(query: Query) -> Query:
    """The same query, with each condition on a fact under a `HasFact`."""
    result = _scope(query, iter(range(_MAX_MULTIPLICATIONS)))
    if _size(result) > MAX_CONDITIONS or _depth(result) > MAX_DEPTH:
        raise TooComplexError
    return result


def _scope(query: Query, steps: Iterator[int]) -> Query:
    if not _is_open(query):
        return query
    if _only_on_fact(query) and _names_a_fact(query):
        return HasFact(query)
    match query:
        case Or(parts):
            return any_of([_scope(part, steps) for part in parts])
        case Not(part):
            return negation(_scope(part, steps))
    settled = [part for part in children(query) if not _is_open(part)]
    return all_of([*settled, _scope_together([part for part in children(query) if _is_open(part)], steps)])


def _scope_together(parts: list[Query], steps: Iterator[int]) -> Query:
    if len(parts) == 1:
        return _scope(parts[0], steps)
    if any(_only_on_fact(part) and _names_a_fact(part) for part in parts):
        awkward = next((part for part in parts if not _only_on_fact(part)), None)
        if awkward is None:
            return HasFact(all_of(parts))
    else:
        awkward = next((part for part in parts if isinstance(part, Or)), None)
        if awkward is None:
            return all_of([_scope(part, steps) for part in parts])
    if next(steps, None) is None:
        raise TooComplexError
    others = [part for part in parts if part is not awkward]
    opened = _push_negation(awkward.part) if isinstance(awkward, Not) else awkward
    alternatives = opened.parts if isinstance(opened, Or) else (opened,)
    return any_of([_scope(all_of([*others, alternative]), steps) for alternative in alternatives])


def _push_negation(negated: Query) -> Query:
    opposites = [negation(part) for part in children(negated)]
    return any_of(opposites) if isinstance(negated, And) else all_of(opposites)


def _is_fact_condition(query: Query) -> bool:
    return isinstance(query, Amount) or (isinstance(query, Term) and query.on_fact)


def _is_open(query: Query) -> bool:
    """Whether it holds a condition on a fact that no `HasFact` covers yet."""
    return _is_fact_condition(query) or (not isinstance(query, HasFact) and any(map(_is_open, children(query))))


def _only_on_fact(query: Query) -> bool:
    if isinstance(query, And | Or | Not) and children(query):
        return all(map(_only_on_fact, children(query)))
    return _is_fact_condition(query)


def _names_a_fact(query: Query) -> bool:
    """Whether each of its alternatives has a condition on a fact outside NOT."""
    match query:
        case And(parts):
            return any(map(_names_a_fact, parts))
        case Or(parts):
            return all(map(_names_a_fact, parts))
    return _is_fact_condition(query)


def _size(query: Query) -> int:
    return sum(map(_size, children(query))) or 1


def _depth(query: Query) -> int:
    return 1 + max(map(_depth, children(query)), default=0)
