"""A fact's confidence as index terms, so that the matcher and both stores filter on it as on any other field.

A fact gets one term for the hundredth and one for the tenth. A range then needs at most 19 terms.
"""

from collections.abc import Iterable
from itertools import groupby

from palabre.query.tree import Query, Term, any_of

HUNDREDTHS = range(101)


def confidence_keys(confidence: float) -> tuple[str, str]:
    """What a fact is indexed under."""
    hundredth = round(100 * confidence)
    return _term(f"{hundredth:03}").key, _term(f"{hundredth // 10:02}x").key


def confidence_among(hundredths: Iterable[int]) -> Query:
    """The condition that a fact has one of these confidences, which are given in order."""
    values = []
    for tenth, group in groupby(hundredths, lambda hundredth: hundredth // 10):
        own = list(group)
        values += [f"{tenth:02}x"] if len(own) == 10 else [f"{hundredth:03}" for hundredth in own]
    return any_of(map(_term, values))


def _term(value: str) -> Term:
    return Term("confidence", value, on_fact=True, special=True)
