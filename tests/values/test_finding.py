"""Cardinals, identifiers, heads, and mentions of any text."""

from itertools import pairwise
from zoneinfo import ZoneInfo

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from palabre.text import segment
from palabre.values import find_values, normalise

PARIS = ZoneInfo("Europe/Paris")


def mentions_of(text):
    return [mention for tokens in segment(text, split=False) for mention in find_values(tokens)]


@pytest.mark.parametrize(
    ("text", "numbers"),
    [
        ("deux colis et vingt-cinq mails", [2, 25]),
        ("quatre vingt dix neuf points, vingt et un essais", [99, 21]),
        ("1 500 clients et 2,5 kg", [1500, 2.5]),
        ("3 millions de clients", [3_000_000]),
        ("un colis et une carte", []),
        ("un téléphone neuf, neuf appels", [9]),
        ("dix pour cent", [10]),
    ],
)
def test_cardinals(text, numbers):
    assert [(mention.kind, mention.number) for mention in mentions_of(text)] == [("number", n) for n in numbers]


@pytest.mark.parametrize(
    ("text", "kind", "value"),
    [
        ("au 06 12 34 56 78 svp", "phone", "+33612345678"),
        ("06.12.34.56.78", "phone", "+33612345678"),
        ("+33 (0)6 12 34 56 78", "phone", "+33612345678"),
        ("+32 470 12 34 56", "phone", "+32470123456"),
        ("à Lea@Example.org.", "email", "lea@example.org"),
        ("FR76 3000 6000 0112 3456 7890 189 merci", "iban", "FR7630006000011234567890189"),
        ("FR77 3000 6000 0112 3456 7890 189", "reference", "FR7730006000011234567890189"),
        ("ma commande n°ab-123456", "order", "AB-123456"),
        ("mon numéro de commande est le 458712", "order", "458712"),
        ("dossier #8812", "reference", "8812"),
        ("(réf. X12)", "reference", "X12"),
        ("voici 6A12345678901", "reference", "6A12345678901"),
    ],
)
def test_identifiers(text, kind, value):
    [mention] = mentions_of(text)
    assert (mention.kind, normalise(mention, None, PARIS, None)) == (kind, value)


def test_product_names_are_no_values():
    assert mentions_of("ma PS5 en 4G au 3e étage") == []


def test_kinds_and_heads():
    mentions = mentions_of("demain à 14h30 ou le 3 mars ; 90 balles ; il y a trois jours ; depuis deux semaines")
    assert [(mention.kind, mention.head) for mention in mentions] == [
        ("time", "demain"), ("date", "mars"), ("money", "euro"), ("date", "jour"), ("duration", "semaine"),
    ]  # fmt: skip


WORDS = (
    "le|3|31|0|1er|mars|février|2026|9999|à|h|25h|14h30|il y a|dans|ans|jours|et|demi|un|une|cent|"
    "mille|milliards|€|e|k|lundi|week-end|en huit|quart d'heure|dizaine de|"
    "de|entre|-|avant|demain|midi|9h|22h|du|au|sept.|ven.|98|dernier|le cinquième lundi du mois|"
    "prochain|du mois|fin|ce|soir|minuit|moins|999999999999|1,5|-2|+33|06|FR76|n°|²|٣|/"
)


@settings(derandomize=True, max_examples=500, deadline=None)
@given(
    st.lists(st.sampled_from(WORDS.split("|")), max_size=8).map(" ".join) | st.text(max_size=20),
    st.none() | st.datetimes(),
    st.sampled_from([None, "past", "present", "future"]),
)
def test_mentions_never_overlap_and_always_normalise(text, sent_at, tense):
    mentions = mentions_of(text)
    assert all(left.last < right.first for left, right in pairwise(mentions))
    for mention in mentions:
        assert mention.first <= mention.last
        assert normalise(mention, sent_at, PARIS, tense) != ""
