import json

import pytest

DISPUTE = [
    {
        "conversation_id": "c1",
        "message_id": "m1",
        "author": "sam",
        "role": "agent",
        "text": "Nous avons livré le colis.",
    },
    {"conversation_id": "c1", "message_id": "m2", "author": "lea", "text": "Bonjour. Vous ne l'avez pas livré."},
]


@pytest.mark.parametrize(
    ("hypothesis", "answer"),
    [("Paul a payé une facture.", "yes"), ("Il n'a pas payé la facture.", "no"), ("Paul a signé.", "unknown")],
)
def test_prove_prints_the_answer(run_palabre, hypothesis, answer):
    result = run_palabre(
        "prove", "--premise", "Paul a payé la facture.", "--premise", "Léa attend.", "--hypothesis", hypothesis
    )
    assert result.stdout == f"{answer}\n"


def test_prove_names_the_text_that_it_cannot_read(run_palabre):
    result = run_palabre("prove", "--premise", "Paul a payé.", "--hypothesis", "", status=2)
    assert "The hypothesis cannot be read: it has no words." in result.stderr


def test_conflicts_of_a_file_and_of_the_store_agree(run_palabre):
    (conflict,) = run_palabre.json("conflicts", "--json", "-", lines=DISPUTE)
    assert [(each["author"], each["text"]) for each in conflict["statements"]] == [
        ("sam", "Nous avons livré le colis."),
        ("lea", "Vous ne l'avez pas livré."),
    ]
    run_palabre("ingest", "-", lines=DISPUTE)
    assert json.loads(run_palabre("conflicts", "--json", "c1").stdout) == conflict
    assert "neither a file nor a stored conversation" in run_palabre("conflicts", "c2", status=2).stderr


def test_an_edit_settles_a_conflict_and_a_bad_line_is_reported(run_palabre):
    edit = {"conversation_id": "c1", "message_id": "m2", "kind": "edit", "text": "Vous l'avez livré."}
    result = run_palabre("conflicts", "-", lines=[*DISPUTE, "{", edit], status=1)
    assert result.stdout == ""
    assert "line 3" in result.stderr
