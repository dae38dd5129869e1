from itertools import product
from typing import get_args

import pytest

from palabre_schemas import Argument, Fact, Message, Modality, Tense
from palabre_workers.web.console.wording import french_forms, plain_facts
from palabre_workers.web.console.wording.english_forms import english_verb
from palabre_workers.web.language import language


def thing(function, head, **fields):
    return Argument(**{"function": function, "role": "Theme", "entity": "e1", "head": head} | fields)


def fact(predicate, *arguments, **fields):
    return Fact(
        **{"id": predicate, "predicate": predicate, "start": 0, "end": 0, "arguments": list(arguments)} | fields
    )


def said(facts, code, text="", matched=()):
    return [str(each).replace("\u00a0", " ") for each in plain_facts(facts, text, matched, language(code))]


LEA = thing("subject", "Léa", entity="@Léa")
PARCEL = thing("object", "colis", owner="Léa")


@pytest.mark.parametrize(
    ("given", "french", "english"),
    [
        (
            fact("recevoir", LEA, PARCEL, negated=True, tense="past"),
            "Léa n’a pas reçu son colis",
            "Léa did not receive their parcel",
        ),
        (fact("recevoir", LEA, PARCEL), "Léa reçoit son colis", "Léa receives their parcel"),
        (fact("résilier", LEA, tense="future"), "Léa va résilier", "Léa will cancel"),
        (
            fact("résilier", LEA, modality=["desired"], negated=True),
            "Léa ne veut pas résilier",
            "Léa does not want to cancel",
        ),
        (
            fact("payer", LEA, modality=["attempted"], negated=True),
            "Léa n’arrive pas à payer",
            "Léa does not manage to pay",
        ),
        (
            fact("bloquer", thing("object", "carte", owner="Léa")),
            "La carte de Léa est bloquée",
            "Léa’s card is blocked",
        ),
        (fact("arriver", thing("subject", "commande"), tense="past"), "La commande est arrivée", "The order arrived"),
        (fact("lent", thing("subject", "application")), "L’application est lente", "The app is slow"),
        (fact("panne", thing("subject", "site")), "Le site est en panne", "The site is out of order"),
        (fact("parler", LEA, thing("à", "conseiller")), "Léa parle au conseiller", "Léa talks to the adviser"),
        (fact("marcher", LEA), "Léa marche", "Léa does marcher"),
        (fact("avoir", thing("object", "erreur")), "Il y a l’erreur", "There is the error"),
        (
            fact("perdre", LEA, thing("object", "le", resolved=False), tense="past"),
            "Léa a perdu « le » (non identifié)",
            "Léa lost “le” (unidentified)",
        ),
        (
            fact(
                "payer",
                LEA,
                thing("time", "hier", kind="date", value="2026-03-13"),
                thing("object", "euro", kind="money", value="49.90 EUR"),
                tense="past",
            ),
            "Léa a payé 49,90 € le 13 mars 2026",
            "Léa paid 49.90 € on 13 Mar 2026",
        ),
    ],
)
def test_a_fact_reads_as_a_sentence(given, french, english):
    assert said([given], "fr") == [french]
    assert said([given], "en") == [english]


@pytest.mark.parametrize("code", ["fr", "en"])
def test_a_negation_shows_in_every_frame_and_only_where_there_is_one(code):
    modalities = [[], *([each] for each in get_args(Modality))]
    shapes = [
        ("payer", LEA),
        ("partir", LEA),
        ("lent", LEA),
        ("être", LEA),
        ("livrer", PARCEL),
        ("avoir", PARCEL),
        ("zorgler",),
    ]
    for shape, modality, tense, negated in product(shapes, modalities, get_args(Tense), (True, False)):
        [plain] = plain_facts([fact(*shape, modality=modality, tense=tense, negated=negated)], "", (), language(code))
        assert any(part.kind == "negation" for part in plain.parts) == negated, str(plain)
        assert "  " not in str(plain)


@pytest.mark.parametrize(
    ("text", "french", "english"),
    [
        ("je n'ai rien reçu", "Léa n’a pas reçu quoi que ce soit", "Léa did not receive anything"),
        ("Personne ne répond.", "Personne ne répond", "Nobody replies"),
        ("Rien ne fonctionne.", "Rien ne fonctionne", "Nothing works"),
        ("Je n'ai reçu aucun colis.", "Léa n’a pas reçu de colis", "Léa did not receive any parcel"),
        ("Est-ce que j'ai payé ?", "Léa a payé ?", "Léa paid?"),
    ],
)
def test_a_negation_is_said_once_and_a_question_stays_one(analyser, text, french, english):
    message = Message(conversation_id="c", author="Léa", text=text)
    facts = analyser.open_context(None).update(message, analyser.read([text])[0]).facts
    assert said(facts, "fr", text) + said(facts, "en", text) == [french, english]


def test_a_reflexive_verb_gets_its_pronoun_back():
    connected = fact("connecter", LEA, start=11, end=20, tense="past")
    assert said([connected], "fr", "je me suis connectée") == ["Léa s’est connectée"]
    assert said([connected], "en", "je me suis connectée") == ["Léa logged in"]


def test_a_trigger_verb_is_folded_into_the_next_fact_unless_it_matches_or_stands_alone():
    facts = [fact("vouloir", LEA, start=3, end=7), fact("partir", LEA, modality=["desired"], start=8, end=14)]
    assert said(facts, "fr", "je veux partir") == ["Léa veut partir"]
    assert said(facts, "fr", "je veux partir", matched=["vouloir"]) == ["Léa veut", "Léa veut partir"]
    assert len(said(facts, "fr", "je veux.partir")) == 2


@pytest.mark.parametrize(
    "forms",
    [
        "acheter acheté achète", "appeler appelé appelle", "envoyer envoyé envoie", "préférer préféré préfère",
        "finir fini finit", "partir parti part", "ouvrir ouvert ouvre", "obtenir obtenu obtient", "dire dit dit",
        "comprendre compris comprend", "attendre attendu attend", "mettre mis met", "joindre joint joint",
        "voir vu voit",
        "faire fait fait", "lire lu lit", "suivre suivi suit", "connaître connu connaît", "zorgler zorglé zorgle",
    ],
)  # fmt: skip
def test_french_verbs_are_inflected(forms):
    verb, participle, present = forms.split()
    assert (french_forms.participle(verb), french_forms.present(verb)) == (participle, present)


def test_english_verbs_are_inflected():
    def forms(lemma, transitive=True):
        return tuple(english_verb(lemma, of_a_thing=True, transitive=transitive))

    assert forms("essayer") == ("try", "tries", "tried", "tried")
    assert forms("planter") == ("crash", "crashes", "crashed", "crashed")
    assert forms("renvoyer") == ("send back", "sends back", "sent back", "sent back")
    assert (forms("attendre")[1], forms("attendre", transitive=False)[1]) == ("waits for", "waits")
