"""Slots, ranges of days, and the day that an hour takes, as sent on Saturday 14 March 2026 at 09:05."""

from datetime import datetime
from zoneinfo import ZoneInfo

import pytest

from palabre.text import segment
from palabre.values import find_values, normalise


def values(text, tense="future"):
    [tokens] = segment(text, split=False)
    sent_at, zone = datetime(2026, 3, 14, 9, 5), ZoneInfo("Europe/Paris")
    return " ".join(normalise(mention, sent_at, zone, tense).removeprefix("2026-") for mention in find_values(tokens))


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("jeudi de 10h à 12h", "03-19 03-19T10:00 03-19T12:00"),
        ("jeudi entre 10 et 12h", "03-19 03-19T10:00 03-19T12:00"),
        ("jeudi de dix heures à midi", "03-19 03-19T10:00 03-19T12:00"),
        ("jeudi de 10:15 jusqu'à 12:00", "03-19 03-19T10:15 03-19T12:00"),
        ("jeudi 10h30-12h", "03-19T10:30 03-19T12:00"),
        ("jeudi 10-12h", "03-19T10:00 03-19T12:00"),
        ("entre 10h et 12h jeudi", "03-19T10:00 03-19T12:00"),
        ("jeudi entre midi et deux", "03-19 03-19T12:00 03-19T14:00"),
        ("jeudi soir de 7h à 9h", "03-19 03-19T19:00 03-19T21:00"),
        ("jeudi de 3h à 5h de l'après-midi", "03-19 03-19T15:00 03-19T17:00"),
        ("jeudi de 21h à 6h", "03-19 03-19T21:00 03-20T06:00"),
        ("cette nuit de 4h à 7h", "03-14 03-15T04:00 03-15T07:00"),
        ("jeudi de 8h à 9h et de 17h à 18h", "03-19 03-19T08:00 03-19T09:00 03-19T17:00 03-19T18:00"),
        ("jeudi 8h-9h, vendredi 17h-18h", "03-19T08:00 03-19T09:00 03-20T17:00 03-20T18:00"),
        ("entre 8h et 11h", "03-14T08:00 03-14T11:00"),
        ("entre 7h et 8h", "03-15T07:00 03-15T08:00"),
        ("avancé jeudi de 16h à 11h", "03-19 03-19T16:00 03-19T11:00"),
    ],
)
def test_slots(text, expected):
    assert values(text) == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("jeudi avant 16h", "03-19 03-19T16:00"),
        ("jeudi, au plus tard à 16h", "03-19 03-19T16:00"),
        ("le 26 jusqu'à 16h", "03-26 03-26T16:00"),
        ("jeudi après-midi à partir de 4h", "03-19 03-19T16:00"),
        ("jeudi soir vers 1h", "03-20T01:00"),
        ("à 10h ou à 16h jeudi", "03-19T10:00 03-19T16:00"),
        ("jeudi à 10h ou à 16h vendredi", "03-19T10:00 03-20T16:00"),
        ("jeudi, mais appelez avant 16h", "03-19 03-14T16:00"),
    ],
)
def test_an_hour_takes_the_day_beside_it(text, expected):
    assert values(text) == expected


@pytest.mark.parametrize(
    ("text", "tense", "expected"),
    [
        ("du 9 au 22 mars", "past", "03-09 03-22"),
        ("du 9 au 22 mars", "future", "03-09 03-22"),
        ("du 27 au 2 mai", "future", "04-27 05-02"),
        ("du 22 décembre au 4 janvier", "future", "12-22 2027-01-04"),
        ("du 22 décembre au 4 janvier 2023", "past", "2022-12-22 2023-01-04"),
        ("de jeudi à mardi", "future", "03-19 03-24"),
        ("de jeudi 18h à lundi 8h", "future", "03-19T18:00 03-23T08:00"),
        ("avancé du 25 mars au 18 mars", "future", "03-25 03-18"),
    ],
)
def test_ranges_of_days(text, tense, expected):
    assert values(text, tense) == expected


def test_two_lengths_of_time_are_no_slot():
    assert values("comptez 2-3h de route") == "2 PT3H"
