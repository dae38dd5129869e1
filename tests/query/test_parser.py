"""Mistakes in a query are pointed at, and no query ends in anything but a tree or such an error."""

import contextlib
import random

import pytest

from palabre.query import QueryError, parse_query
from palabre.query.tree import Amount, HasFact, Term, children
from palabre.query.writing import exactly, quote_value


@pytest.mark.parametrize(
    ("query", "culprit", "advice"),
    [
        ("carte predicat:payer", "predicat:", "Did you mean predicate:?"),
        ("xyzzy:1", "xyzzy:", "The fields are"),
        ("modality:desire", "desire", "Did you mean desired?"),
        ("negated:oui", "oui", "true, false"),
        ("(a OR b", "(", "never closed"),
        ("a) b", ")", "closes nothing"),
        ('a "b c', '"', "never closed"),
        ("a OR OR b", "OR", "missing"),
        ("a OU b", "OU", "Write OR"),
        ("a -b", "-b", "Write NOT"),
        ("rembours*", "rembours*", "dictionary form"),
        ("object:", "", "needs a value"),
        ("amount:cher", "cher", "amount:>100"),
        *((f"confidence:{bad}", bad, "confidence:>0.8") for bad in ("haute", ">80", "<80", ">1", "<0", "0.805")),
        ("since:hier", "hier", "since:7d"),
        ("since:7d", "7d", "present time"),
        ("predicate:@author", "@author", "argument"),
        ("", "", "Write *"),
        ("(" * 50 + "a" + ")" * 50, "(", "nest"),
    ],
)
def test_mistakes(query, culprit, advice):
    with pytest.raises(QueryError) as caught:
        parse_query(query)
    assert query[caught.value.start : caught.value.end] == culprit
    assert advice in str(caught.value)


def test_the_caret_stands_under_the_mistake():
    with pytest.raises(QueryError) as caught:
        parse_query("carte tense:futur")
    assert str(caught.value).splitlines()[1:3] == ["  carte tense:futur", "              ^^^^^"]


@pytest.mark.parametrize("count", [30, 900])
def test_a_query_that_multiplies_out_too_far_is_refused(count):
    with pytest.raises(QueryError, match="too complex"):
        parse_query(" ".join(f"(de:a{number} OR b)" for number in range(count)))


def test_a_tree_is_a_hashable_value():
    assert {parse_query("a AND (b AND c)")} == {parse_query("a b c")}


def is_scoped(query, in_fact=False):
    if isinstance(query, HasFact):
        return not in_fact and is_scoped(query.condition, in_fact=True)
    if children(query):
        return all(is_scoped(part, in_fact) for part in children(query))
    return in_fact == (isinstance(query, Amount) or (isinstance(query, Term) and query.on_fact))


def test_any_text_gives_a_scoped_tree_or_an_error():
    pieces = ["(", ")", "fact(", "AND", "OR", "NOT", "*", '"', "a", "de:", "de:x", "de:none", "amount:1", "é\ud83d\0"]
    generator = random.Random(1)
    parsed = 0
    for _ in range(5000):
        with contextlib.suppress(QueryError):
            assert is_scoped(parse_query(" ".join(generator.choices(pieces, k=generator.randint(1, 8)))))
            parsed += 1
    assert parsed > 300


@pytest.mark.parametrize(
    ("query", "advice", "corrected"),
    [
        ("a predicat:payer", "Did you mean predicate:?", "a predicate:payer"),
        ("tense:futur a", "Did you mean future?", "tense:future a"),
        ("a OU b", "Write OR", "a OR b"),
        ("a -b", "Write NOT", "a NOT b"),
        ("before:hier", "Write before:30m", None),
    ],
)
def test_a_mistake_comes_with_advice_and_is_mended(query, advice, corrected):
    with pytest.raises(QueryError) as caught:
        parse_query(query)
    assert caught.value.suggestion.startswith(advice)
    assert caught.value.corrected == corrected


@pytest.mark.parametrize("value", ["colis", "Jean Paul", 'a"b\\', "none", "OR", "*", "@author", "=a", "a:b", "(", "-a"])
def test_any_value_can_be_written(value):
    assert parse_query(f"conversation:{quote_value(value)}") == Term("conversation", value)
    assert parse_query(f"de:({exactly(value)})") == HasFact(Term("de", value.lower(), on_fact=True, exact=True))
