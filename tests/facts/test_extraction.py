from pathlib import Path
from typing import get_args

import pytest
import yaml

from palabre import Context, Message, read
from palabre_schemas.analysis import Modality

GROUPS = yaml.safe_load(Path(__file__).with_name("cases.yaml").read_text("utf-8"))
CASES = {text: facts for group in GROUPS.values() for text, facts in group.items()}


def facts_of(text):
    message = Message(conversation_id="c", message_id="m", author="lea", text=text, sent_at="2026-03-14T09:05:00+01:00")
    return Context().update(message, read([text])[0]).facts


@pytest.mark.parametrize("text", CASES)
def test_case(text):
    facts = {fact.predicate: fact for fact in facts_of(text)}
    for expected in CASES[text]:
        if expected.startswith("no "):
            assert expected.removeprefix("no ") not in facts
            continue
        predicate, *details = expected.removeprefix("not ").split()
        fact = facts[predicate]
        assert fact.negated == expected.startswith("not ")
        assert fact.modality == [detail for detail in details if detail in get_args(Modality)]
        assert fact.tense == next((detail for detail in details if detail in ("past", "future")), "present")
        arguments = {f"{argument.function}={argument.head}" for argument in fact.arguments}
        assert {detail for detail in details if "=" in detail} <= arguments


@pytest.mark.parametrize(
    ("text", "predicate", "function"),
    [
        ("Pouvez-vous m'aider afin de retrouver mon code ?", "retrouver", "subject"),
        ("Un code est demandé pour valider la commande.", "valider", "subject"),
        ("Edit du 3 mai : le colis est arrivé.", "arriver", "time"),
        ("Laissez tomber.", "laisser", "object"),
    ],
)
def test_an_argument_that_would_be_wrong_is_left_out(text, predicate, function):
    (fact,) = [fact for fact in facts_of(text) if fact.predicate == predicate]
    assert function not in [argument.function for argument in fact.arguments]


def test_an_adjunct_that_conjuncts_share_is_one_fact():
    facts = facts_of("Il a appelé et écrit en utilisant son portable.")
    assert [fact.predicate for fact in facts] == ["appeler", "écrire", "utiliser"]


def test_spans_owners_values_and_entities():
    blocked, cancelled = facts_of("Ma carte est bloquée 😡 je vais la résilier demain")
    (card,) = blocked.arguments
    subject, pronoun, time = cancelled.arguments
    assert [(fact.start, fact.end) for fact in (blocked, cancelled)] == [(13, 20), (34, 42)]
    assert [(one.start, one.end) for one in (card, subject, pronoun, time)] == [(0, 8), (23, 25), (31, 33), (43, 49)]
    assert (pronoun.entity, pronoun.head, pronoun.owner) == (card.entity, "carte", "lea")
    assert (time.function, time.value) == ("time", "2026-03-15")
    assert blocked.id != cancelled.id


def test_a_resumptive_pronoun_keeps_its_span_and_an_imperative_has_none():
    (loved,) = facts_of("Ce livre, je l'aime.")
    assert (loved.arguments[1].head, loved.arguments[1].start, loved.arguments[1].end) == ("livre", 13, 15)
    assert facts_of("Annulez ma commande.")[0].arguments[0].start is None


def test_a_facts_formula_holds_its_scope_and_nothing_of_its_neighbours():
    paid, leave = (
        fact for fact in facts_of("J'ai payé la note et je ne veux pas partir.") if fact.predicate != "vouloir"
    )
    assert "note(" in paid.fol
    assert "partir" not in paid.fol
    assert "-exists" in leave.fol
    assert "vouloir(" in leave.fol
    assert "payer" not in leave.fol
