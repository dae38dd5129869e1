import pytest

from palabre import Context, Message, read
from palabre.context import update_all
from palabre.intents import Rules

TURNS = [
    ("a", "customer", "J'ai reçu ma carte."),
    ("b", "agent", "Souhaitez-vous résilier votre contrat ?"),
    ("a", "customer", "Je l'ai perdue."),
    ("b", "customer", "Oui"),
]


def updates():
    contexts = {"a": Context(), "b": Context()}
    messages = [
        Message(conversation_id=name, message_id=str(number), role=role, text=text)
        for number, (name, role, text) in enumerate(TURNS)
    ]
    return [(contexts[one.conversation_id], one, read([one.text])[0]) for one in messages]


def states(given):
    return [context.to_state() for context, _, _ in given]


def test_it_gives_what_update_gives_on_each_in_turn():
    together, in_turn = updates(), updates()
    analyses = update_all(together)
    assert analyses == [context.update(message, reading) for context, message, reading in in_turn]
    assert states(together) == states(in_turn)
    assert [[intent.name for intent in one.intents] for one in analyses] == [[], [], ["lost_or_stolen"], ["cancel"]]


def test_a_failure_at_the_last_stage_of_the_last_message_changes_no_context(monkeypatch):
    intents = Rules.intents

    def failing(rules, analysis, *others):
        found = intents(rules, analysis, *others)
        if analysis.text == "Oui":
            raise RuntimeError
        return found

    given = updates()
    update_all(given[:1])
    before = states(given)
    monkeypatch.setattr(Rules, "intents", failing)
    with pytest.raises(RuntimeError):
        update_all(given[1:])
    assert states(given) == before
