"""The nine built-in intents, on sentences that are not among their examples."""

import json

import pytest

from palabre import Context, Message, read
from palabre.intents import load_rules
from palabre.intents.learned import is_stale
from palabre.intents.testing import try_examples


def test_what_the_examples_teach_is_current():
    assert not is_stale(), "run: python -m palabre.intents"


def test_the_pack_agrees_with_its_own_examples():
    results = list(try_examples(load_rules(), built_in=True))
    faults = [result.example.text for result in results if result.fault]
    assert len(results) > 3000
    assert faults == []


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Je vais résilier mon forfait demain.", "cancel"),
        ("Si le prix monte encore, je pars chez un concurrent.", "cancel"),
        ("Je n'ai pas reçu mon remboursement de mars.", "refund"),
        ("Quelqu'un a fait des achats avec ma carte.", "fraud"),
        ("on ma volé mon portefeuille", "lost_or_stolen"),
        ("plus de wifi depuis lundi", "outage"),
        ("Mon colis n'est toujours pas arrivé.", "not_received"),
        ("Mon avocat vous écrira.", "legal_threat"),
        ("un vrai conseiller svp", "human_agent"),
        ("Je voudrais souscrire une assurance.", "purchase"),
        ("Ma box ne marche plus, je vais résilier.", "outage cancel"),
        ("ma box marche plus remboursez moi le mois je veux parler a un conseiller", "outage refund human_agent"),
        ("jai pas recu mon colis je veux etre remboursé sinon je porte plainte", "not_received refund legal_threat"),
        ("Les relevés de votre montre sont complètement faux.", ""),
        ("Mesures totalement fausses", ""),
        ("Vos tarifs sont une arnaque, bande de voleurs.", ""),
        ("Un conseil à tous : résiliez tant qu'il est temps.", ""),
        ("J'ai quitté mon ancien assureur pour venir chez vous, et je ne regrette rien.", ""),
        ("Je ne vais pas résilier mon forfait.", ""),
        ("Mon frère va résilier son forfait.", ""),
        ("Vous avez résilié ma ligne.", ""),
        ("J'ai perdu ma carte. Je l'ai retrouvée depuis.", ""),
        ("Que faire si je perds ma carte ?", ""),
        ("Je perds mon calme.", ""),
        ("A: Je vais résilier votre forfait.", ""),
        ("😡", ""),
    ],
)
def test_one_message(intents_of, text, expected):
    assert intents_of(text) == set(expected.split())


@pytest.mark.parametrize(
    ("turns", "expected"),
    [
        (["J'ai un souci avec ma carte.", "Je l'ai perdue."], "lost_or_stolen"),
        (["J'ai un souci avec ma facture.", "Je l'ai perdue."], ""),
        (["A: Voulez-vous résilier votre contrat ?", "Oui merci"], "cancel"),
        (["A: Voulez-vous résilier votre contrat ?", "A: Prenez votre temps.", "oui"], "cancel"),
        (["A: Voulez-vous résilier votre contrat ?", "Non"], ""),
        (["A: Voulez-vous résilier votre contrat ?", "A: Êtes-vous là ?", "oui"], ""),
        (["A: Voulez-vous résilier votre contrat ?", "Un instant.", "ok"], ""),
        (["A: Avez-vous reçu le colis ?", "non toujours pas"], "not_received"),
        (["A: Avez-vous reçu le colis ?", "oui"], ""),
        (["A: Je peux demander à un conseiller de vous appeler.", "Volontiers"], "human_agent"),
        (["A: Avez-vous allumé la box ?", "pas encore"], ""),
    ],
)
def test_a_conversation(intents_of, turns, expected):
    assert intents_of(*turns) == set(expected.split())


def test_what_is_remembered_stays_small_and_holds_no_text():
    context, text = Context(), "Voulez-vous résilier, être remboursé, ou avez-vous reçu le colis Zorglub ?"
    reading = read([text])[0]
    for _ in range(30):
        context.update(Message(conversation_id="c", role="agent", text=text), reading)
    recent = json.dumps(context.to_state()["recent"])
    assert len(recent) < 400
    assert "Zorglub" not in recent
