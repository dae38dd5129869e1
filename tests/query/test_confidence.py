"""A condition on confidence finds exactly the facts whose number compares so."""

import pytest

from palabre.query import Searchable, matches, parse_query
from palabre.query.tree import COMPARE
from palabre_schemas import Analysis, Fact


def message(*confidences):
    facts = [Fact(id="f", predicate=f"p{n}", confidence=each, start=0, end=1) for n, each in enumerate(confidences)]
    return Searchable(Analysis(conversation_id="c", text="carte", facts=facts))


def found(query, searchable):
    facts = matches(parse_query(query), searchable)
    return facts and [fact.confidence for fact in facts]


@pytest.mark.parametrize("comparison", COMPARE)
def test_every_bound(comparison):
    numbers = [hundredth / 100 for hundredth in range(101)]
    everything = message(None, *numbers)
    for bound in numbers:
        if expected := [number for number in numbers if COMPARE[comparison](number, bound)]:
            assert found(f"confidence:{comparison}{bound}", everything) == expected


@pytest.mark.parametrize(
    ("query", "expected"),
    [
        ("confidence:*", [0.3, 0.85]),
        ("confidence:none", [None]),
        ("confidence:0,85", [0.85]),
        ("confidence:(>0.2 <0.5)", [0.3]),
        ("predicate:p0 confidence:>0.8", None),
        ("predicate:* NOT confidence:<0.5", [0.85, None]),
        ("predicate:p1 (confidence:>0.8 OR absent)", [0.85]),
        ("carte NOT confidence:<0.5", None),
    ],
)
def test_it_holds_of_one_fact(query, expected):
    assert found(query, message(0.3, 0.85, None)) == expected
