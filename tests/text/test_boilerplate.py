"""What stands beside the sentences of a post or a mail is found, and kept from the grammar."""

import cProfile
import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from palabre import Context, Message, read
from palabre.text import segment
from palabre.text.boilerplate import find_boilerplate


def assert_marked(marked):
    """The boilerplate is between braces."""
    text = re.sub("[{}]", "", marked)
    stretches = segment(text)
    boilerplate = find_boilerplate(stretches)
    spans = sorted({(token.start, token.end) for token in boilerplate})
    assert "".join(text[start:end] for start, end in spans) == re.sub(
        r"\s", "", "".join(re.findall("{([^}]*)}", marked))
    )


@pytest.mark.parametrize(
    "marked",
    [
        "{@Lumo} mon four fume",
        "{@Lumo, @Zed :} vous exagérez",
        "{@Lumo} faut venir",
        "{@Lumo} y a un souci",
        "{@Lumo} panne depuis lundi",
        "{@Lumo} la ligne est coupée",
        "{@Lumo} est-ce normal ?",
        "la boutique {@Lumo} est fermée",
        "un courrier intitulé {@Lumo} réclame un code",
        "vous pouvez me rappeler {@Lumo} ?",
        "ça rame {@Lumo}",
        "merci {@Lumo}",
        "{RT @lea :} le four fume, {via @zed}",
        "le four fume {#honte #Lumo https://example.org}",
        "{#colère} mon four fume",
        "mon compte est bloqué {#honte}",
        "le site {(example.org)} est lent",
        "{*} le four fume {=>} je pars",
        "@Lumo me doit 30 euros",
        "{@Zed} @Lumo refuse de payer",
        "@Lumo et @Zed sont en panne",
        "je suis chez @Lumo {@Zed}",
        "j'ai contacté @Lumo",
        "je quitte vraiment @Lumo",
        "je déteste #Lumo",
        "#panne depuis lundi",
        "allez sur example.org",
        "@Lumo",
    ],
)
def test_a_handle_stays_where_the_sentence_needs_it(marked):
    assert_marked(marked)


@pytest.mark.parametrize(
    "marked",
    [
        "{Objet : Re :} le four fume",
        "{Petite remarque :} rien ne chauffe",
        "{Edit du 3 mai :} toujours rien",
        "{Emballage :} il était ouvert",
        "{2)} le four fume",
        "1/2 four fume",
        "{[Urgent]} le four fume",
        "{Info importante -} le four fume",
        "j'ai appelé, {résultat :} personne",
        "{De : Léa Martin}\nLe four fume",
        "Panne : rien ne chauffe",
        "Livraison : rapide",
        "Colis perdu : je pars",
        "La réponse est claire : non",
        "j'ai eu, hier, un message : tout est annulé",
    ],
)
def test_labels(marked):
    assert_marked(marked)


@pytest.mark.parametrize(
    "marked",
    [
        "Le four fume.\n{Bien cordialement,\nLéa Martin\nResponsable des achats}",
        "Le four fume {Cdlt Léa}",
        "Le four fume.\n{Veuillez agréer, Madame, mes salutations distinguées.}",
        "{Dans l'attente de votre retour,} je bloque le paiement",
        "Le four fume.\nMerci,\n{Léa Martin\nService des ventes}",
        "Le four fume.\n{Envoyé de mon iPhone}",
        "Le four fume.\n{Cordialement\nLéa\nPS :} il sent le gaz",
        "Le four fume.\n{Cordialement}\nToujours pas de technicien",
        "Le four fume.\n{Cordialement}\nCarte volée hier",
        "Il m'a reçu très cordialement",
        "Dans l'attente de mon remboursement, je patiente",
        "Cordialement",
    ],
)
def test_signatures(marked):
    assert_marked(marked)


def test_boilerplate_gives_no_fact_and_keeps_its_mentions_and_words():
    text = "Remarque : la boutique @Lumo ferme. #scandales @Zed\nCordialement,\nLéa\nChef de projet\n06 12 34 56 78"
    [reading] = read([text])
    analysis = Context().update(Message(conversation_id="c", text=text), reading)
    [fact] = analysis.facts
    assert (fact.predicate, [argument.head for argument in fact.arguments]) == ("fermer", ["boutique"])
    assert {"remarque", "scandale", "@Lumo", "@Zed"} <= set(analysis.lemmas)


def test_a_call_after_a_sentence_does_not_make_it_a_question():
    text = "Le four fume. @Lumo ?"
    [fact] = Context().update(Message(conversation_id="c", text=text), read([text])[0]).facts
    assert not fact.modality


PIECES = "@a #b a.fr RT via et , : ( ) [ ] - * objet de cordialement Merci Léa je paye le site est 😡 . ?"


@settings(derandomize=True, max_examples=300, deadline=None)
@given(st.lists(st.sampled_from([*PIECES.split(), "\n"]), max_size=12).map(" ".join))
def test_something_is_always_left_to_read(text):
    stretches = segment(text)
    boilerplate = find_boilerplate(stretches)
    assert not boilerplate or boilerplate < {token for stretch in stretches for token in stretch}


@pytest.mark.parametrize("unit", ["@a x ", "objet : ", "cordialement, ", "veuillez agréer "])
def test_the_work_is_linear_in_the_length_of_the_text(unit):
    def calls(length):
        stretches = segment(unit * (length // len(unit)))
        with cProfile.Profile() as profile:
            find_boilerplate(stretches)
        return sum(entry.callcount for entry in profile.getstats())

    assert calls(60_000) < 11 * calls(6_000)
