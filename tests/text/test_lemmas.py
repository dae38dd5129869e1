"""Lemmas, and what the lexicon says of a word."""

import pytest

from palabre.text import fold
from palabre.text.lemmas import lemmatise
from palabre.text.lexicon import noun_gender, participle_verb

PARTICIPLE = {"VerbForm": "Part", "Tense": "Past"}
FIRST_PERSON = {"Mood": "Ind", "Tense": "Pres", "Person": "1", "Number": "Sing"}


@pytest.mark.parametrize(
    ("form", "upos", "features", "lemma"),
    [
        ("signale", "VERB", FIRST_PERSON, "signaler"),
        ("suis", "AUX", FIRST_PERSON, "être"),
        ("recu", "VERB", PARTICIPLE, "recevoir"),
        ("paye", "VERB", PARTICIPLE, "payer"),
        ("commandez", "VERB", PARTICIPLE, "commander"),
        ("envoit", "VERB", {}, "envoyer"),
        ("plu", "VERB", PARTICIPLE, "plaire"),
        ("bugue", "VERB", {}, "buguer"),
        ("redebloque", "VERB", {}, "redébloquer"),
        ("zorglubez", "VERB", {}, "zorgluber"),
        ("propreté", "VERB", PARTICIPLE, "propreté"),
        ("Lentes", "ADJ", {}, "lent"),
        ("bloquee", "ADJ", {}, "bloqué"),
        ("remises", "ADJ", {}, "remis"),
        ("nouvelle", "ADJ", {}, "nouveau"),
        ("reseaux", "NOUN", {"Number": "Plur"}, "réseau"),
        ("jours", "NOUN", {}, "jour"),
        ("clientes", "NOUN", {}, "cliente"),
        ("soeurs", "NOUN", {}, "sœur"),
        ("applis", "NOUN", {}, "appli"),
        ("Maëlle", "PROPN", {}, "Maëlle"),
        ("n'", "ADV", {}, "ne"),
        ("j'", "PRON", {}, "je"),
        ("-t-elle", "PRON", {}, "elle"),
    ],
)
def test_lemma(form, upos, features, lemma):
    assert lemmatise(form, upos, features) == lemma


@pytest.mark.parametrize("upos", ["VERB", "AUX", "NOUN", "ADJ", "ADV", "PRON"])
@pytest.mark.parametrize("form", ["-", "'", "\ud83d", "a\tb", "a-" * 5000, "-t-"])
def test_any_form_has_a_lemma(form, upos):
    assert lemmatise(form, upos, {})


def test_participle_verb():
    words = ["bloquée", "bloquee", "Perdus", "calme", "lent"]
    assert [participle_verb(word) for word in words] == ["bloquer", "bloquer", "perdre", None, None]


def test_noun_gender():
    nouns = ["carte", "colis", "box", "reseau", "cliente", "élève", "zorglub"]
    assert [noun_gender(noun) for noun in nouns] == ["Fem", "Masc", "Fem", "Masc", "Fem", None, None]


def test_fold():
    assert fold("L’Œuf ÉCŒURÉ, rec\u0327u ❤️") == "l'oeuf ecoeure, recu ❤️"
