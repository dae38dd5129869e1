"""Dates and hours as they reach the facts, from a message sent on Saturday 14 March 2026 at 09:05."""

import pytest

from palabre import Context, Message, read

CASES = {
    "Le plombier interviendra après-demain de 8h à 10h.": "2026-03-16 2026-03-16T08:00 2026-03-16T10:00",
    "Le facteur repassera le 24 entre 10h et 13h.": "2026-03-24 2026-03-24T10:00 2026-03-24T13:00",
    "Mon entretien du 18 entre 9h et 10h est annulé.": "2026-03-18 2026-03-18T09:00 2026-03-18T10:00",
    "Lundi je serai chez moi de 14h à 18h.": "2026-03-16 2026-03-16T14:00 2026-03-16T18:00",
    "Il viendra jeudi sur le créneau 13h-17h.": "2026-03-19 2026-03-19T13:00 2026-03-19T17:00",
    "Appelez-moi jeudi à 11h ou à 15h.": "2026-03-19T11:00 2026-03-19T15:00",
    "Mardi, répondez-moi avant 16h.": "2026-03-17 2026-03-17T16:00",
    "Hier votre conseiller a appelé à 8h.": "2026-03-13 2026-03-13T08:00",
    "Répondez-moi d'ici mardi 18h.": "2026-03-17T18:00",
    "Nous livrerons le deuxième jeudi du mois prochain.": "2026-04-09",
    "Nous livrerons mer. 25 mars.": "2026-03-25",
    "J'ai emménagé le 6 juill. 2019.": "2019-07-06",
    "J'ai emménagé en août 96.": "1996-08",
}


def facts_of(text):
    message = Message(conversation_id="c", author="lea", text=text, sent_at="2026-03-14T09:05:00+01:00")
    return Context().update(message, read([text])[0]).facts


def values_of(fact):
    return " ".join(sorted(argument.value for argument in fact.arguments if argument.value))


@pytest.mark.parametrize("text", CASES)
def test_one_fact_has_every_value(text):
    assert list(map(values_of, facts_of(text))) == [CASES[text]]


def test_an_hour_does_not_take_the_day_of_another_event():
    facts = facts_of("J'ai écrit hier, répondez-moi avant 16h.")
    assert list(map(values_of, facts)) == ["2026-03-13", "2026-03-14T16:00"]


def test_a_deadline_is_no_place():
    (fact,) = facts_of("Je partirai d'ici la fin du mois.")
    assert [argument.function for argument in fact.arguments] == ["subject", "d'ici"]
