"""How the verifier and the rules share the decision, and how the user's word wins."""

import pytest
from msgspec.structs import replace

from palabre import Context, Message, Reader, read
from palabre.verifier.verdict import Verdict, Verification

PLAIN = "Je veux résilier mon contrat."
OBLIQUE = "Le vendeur était aimable. Cela dit, je tire ma révérence."
SURE, NEVER = 6.0, -6.0


def cancel(text, log_odds, rules=None, at=""):
    """The `cancel` intent, where the verifier gives it these odds and points at the word `at`. None: gated."""
    verdicts = [Verdict("cancel", log_odds, 0, len(text), text.index(at))] if log_odds is not None else []
    reading = replace(read([text])[0], verification=Verification(["cancel"], verdicts))
    analysis = Context(rules).update(Message(conversation_id="c", author="lea", text=text), reading)
    return next((intent for intent in analysis.intents if intent.name == "cancel"), None)


def test_the_verifier_points_at_words_and_facts(last_analysis):
    analysis = last_analysis("Le vendeur était aimable. Par contre, vous ne me compterez plus parmi vos clients.")
    [intent] = analysis.intents
    assert intent.name == "cancel"
    assert intent.start > analysis.text.index("contre")
    assert intent.facts
    assert all(intent.start <= fact.start < intent.end for fact in analysis.facts if fact.id in intent.facts)


def test_the_verifier_raises_what_no_rule_finds():
    assert cancel(OBLIQUE, NEVER) is None
    intent = cancel(OBLIQUE, SURE, at="tire")
    assert intent.raised_by == "verifier: je tire ma révérence"
    assert OBLIQUE[intent.start : intent.end] == "je tire ma révérence"


def test_its_odds_set_the_confidence_of_a_built_in_clause_and_can_overrule_it():
    sure, unsure = cancel(PLAIN, SURE), cancel(PLAIN, 0)
    assert sure.raised_by == unsure.raised_by == "clause: predicate:résilier $intended"
    assert sure.confidence > unsure.confidence > 0.5
    assert cancel(PLAIN, NEVER) is None


@pytest.mark.parametrize(
    ("turns", "intent"),
    [(["Je n'ai pas reçu", "le colis"], "not_received"), (["j'ai perdu", "ma carte"], "lost_or_stolen")],
)
def test_it_does_not_judge_the_half_of_a_sentence_that_it_saw(intents_of, turns, intent):
    assert intents_of(turns[1]) == set()
    assert intents_of(*turns) == {intent}


@pytest.mark.parametrize(
    ("turns", "intents"), [(["je veux", "résilier"], ["cancel"]), (["je veux résilier", "pour 20 euros"], [])]
)
def test_it_still_judges_a_second_half_that_is_only_a_circumstance(turns, intents):
    context = Context()
    for text, reading in zip(turns, read(turns), strict=True):
        never = Verification(["cancel"], [Verdict("cancel", NEVER, 0, len(text), 0)])
        message = Message(conversation_id="c", author="lea", text=text)
        analysis = context.update(message, replace(reading, verification=never))
    assert "résilier" in [fact.predicate for fact in analysis.facts]
    assert [intent.name for intent in analysis.intents] == intents


def test_the_gate_alone_does_not_overrule_a_plain_clause():
    assert cancel(PLAIN, None).raised_by.startswith("clause: ")


@pytest.mark.parametrize(
    ("rules", "text"),
    [
        ("intents: {cancel: {any: [révérence]}}", OBLIQUE),
        ("intents: {cancel: {replace: true, examples: [Je veux résilier mon contrat.]}}", PLAIN),
        ("inherit: [ontology]\nintents: {cancel: {any: [résilier]}}", PLAIN),
        ("intents: {cancel: {vetoes: [denied]}}", "Je résilie mon contrat. Ah non, j'ai changé d'avis."),
        ("ontology: {résilier: [dégommer]}", "Je veux dégommer mon contrat."),
        (f"intents: {{cancel: {{examples: ['{OBLIQUE}']}}}}", OBLIQUE),
    ],
)
def test_what_the_user_says_is_an_intent_is_one(rules_from, rules, text):
    assert cancel(text, NEVER) is None
    assert cancel(text, NEVER, rules_from(rules)) is not None


@pytest.mark.parametrize(
    ("rules", "text", "at"),
    [
        ("intents: {cancel: {threshold: 1}}", OBLIQUE, "tire"),
        ("intents: {cancel: {unless: [aimable]}}", OBLIQUE, "tire"),
        ("intents: {cancel: {unless_in_clause: [révérence]}}", OBLIQUE, "tire"),
        ("intents: {cancel: {all: [contrat]}}", OBLIQUE, "tire"),
        ("intents: {cancel: {vetoes: [hypothetical]}}", "Si je tire ma révérence, tant pis.", "tire"),
        ("ontology: {autre_personne: [coach]}", "Le coach tire une révérence.", "tire"),
    ],
)
def test_what_the_user_rules_out_is_none(rules_from, rules, text, at):
    assert cancel(text, SURE, at=at) is not None
    assert cancel(text, SURE, rules_from(rules), at) is None


def test_a_threshold_moves_the_verifier_and_leaves_the_clauses(rules_from):
    low, high = (rules_from(f"intents: {{cancel: {{threshold: {threshold}}}}}") for threshold in (0.05, 1))
    assert cancel(OBLIQUE, 0, at="tire") is None
    assert cancel(OBLIQUE, 0, low, "tire").confidence < 0.5
    assert cancel(PLAIN, SURE, high).raised_by.startswith("clause: ")


def test_a_rule_can_ask_for_a_least_confidence(rules_from, intents_of):
    rules = rules_from("intents: {cancel: {min_confidence: 0.95}, rent: {any: [loyer], min_confidence: 0.99}}")
    assert cancel(PLAIN, SURE, rules).confidence >= 0.95
    assert cancel(PLAIN, -3) is not None
    assert cancel(PLAIN, -3, rules) is None
    assert intents_of("Voici le loyer.", rules=rules) == set()


def test_counter_examples_and_background_silence_their_like_and_no_more(rules_from, intents_of):
    silenced = [
        "Je veux résilier l'option vidéo.",
        "je souhaite résilier l'option vidéo",
        "Bonjour. Ma trottinette ne marche plus.",
    ]
    assert [intents_of(text) for text in silenced] == [{"cancel"}, {"cancel"}, {"outage"}]
    rules = rules_from(f"""
        background: ["{silenced[2]}"]
        intents: {{cancel: {{counter_examples: ["{silenced[0]}"]}}}}
    """)
    assert [intents_of(text, rules=rules) for text in silenced] == [set(), set(), set()]
    assert intents_of(PLAIN, rules=rules) == {"cancel"}
    assert intents_of("Ma box ne marche plus.", rules=rules) == {"outage"}


def test_a_model_folder_with_no_verifier_leaves_it_to_the_rules(model_without_verifier):
    [reading] = Reader(model_without_verifier).read([PLAIN])
    [intent] = Context().update(Message(conversation_id="c", text=PLAIN), reading).intents
    assert (intent.name, intent.confidence) == ("cancel", 0.95)
