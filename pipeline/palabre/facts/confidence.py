"""Combine a fact's `Doubts` into one confidence, by logistic regression."""

from collections.abc import Iterable
from functools import cache
from math import exp, prod
from pathlib import Path

from palabre.facts.doubts import Doubts
from palabre.text.resources import word_list
from palabre_schemas import Argument

DATA = Path(__file__).parent / "data"


def confidence(doubts: Doubts, arguments: Iterable[Argument]) -> float:
    """The probability that the parse is right, times that of each link to an antecedent, rounded to two decimals."""
    bias, weights = _weights()
    odds = bias + sum(weight * doubt for weight, doubt in zip(weights, doubts, strict=True))
    links = {argument.entity: argument.confidence for argument in arguments if argument.confidence is not None}
    return round(prod(links.values()) / (1 + exp(-odds)), 2)


@cache
def _weights() -> tuple[float, list[float]]:
    by_name = word_list("weights", DATA)
    return float(by_name["bias"]), [float(by_name[name]) for name in Doubts._fields]
