import pytest

ASKED = "sav: Avez-vous reçu le colis ?"
ASKED_NEGATIVELY = "sav: Vous n'avez pas reçu le colis ?"


@pytest.mark.parametrize(
    ("question", "answer", "negated"),
    [
        (ASKED, "oui", False),
        (ASKED, "Oui merci !", False),
        (ASKED, "non", True),
        (ASKED, "Bonjour, toujours pas.", True),
        (ASKED_NEGATIVELY, "non", True),
        (ASKED_NEGATIVELY, "si", False),
        (ASKED_NEGATIVELY, "exactement", True),
    ],
)
def test_a_word_asserts_the_question(chat, question, answer, negated):
    fact = chat.fact("recevoir", question, answer)
    assert (fact.negated, fact.modality, fact.tense) == (negated, [], "past")
    assert {each.function: (each.head, each.start) for each in fact.arguments} == {
        "subject": ("lea", None),
        "object": ("colis", None),
    }
    assert answer[fact.start : fact.end].lower() in ("oui", "non", "si", "toujours pas", "exactement")


@pytest.mark.parametrize(
    "lines",
    [
        [ASKED_NEGATIVELY, "oui"],
        [ASKED, "si vous voulez"],
        [ASKED, "sav: oui"],
        [ASKED, "Je vais voir.", "oui"],
        [ASKED, "non", "oui"],
        [ASKED, "non ?"],
        [ASKED, "j'ai déjà fait la demande"],
        ["sav: Pouvez-vous me confirmer que vous avez reçu le code ?", "oui"],
        ["sav: Avez-vous payé ? Avez-vous reçu le colis ?", "oui"],
        ["Bonjour", "paul: Bonjour", "sav: @paul avez-vous reçu le colis ?", "non"],
    ],
)
def test_what_is_no_sure_answer_gives_no_fact(chat, lines):
    assert chat.fact("recevoir", *lines) is None


def test_a_question_stays_open_through_a_greeting(chat):
    assert chat.fact("recevoir", ASKED, "Bonjour", "non").negated


def test_an_answer_in_full_gives_its_fact_once(chat):
    facts = chat.say(ASKED, "Non, je ne l'ai pas reçu.").facts
    assert [(fact.predicate, fact.negated) for fact in facts] == [("recevoir", True)]


def test_an_answer_keeps_modality_and_owner_and_raises_the_intent(chat):
    analysis = chat.say("sav: Voulez-vous résilier votre contrat ?", "oui")
    fact = next(fact for fact in analysis.facts if fact.predicate == "résilier")
    assert (fact.modality, fact.arguments[1].owner) == (["desired"], "lea")
    assert [intent.name for intent in analysis.intents] == ["cancel"]


@pytest.mark.parametrize(
    ("question", "answer", "predicate", "function", "wanted"),
    [
        ("Quand avez-vous commandé ?", "hier", "commander", "time", "2026-03-13"),
        ("Qu'avez-vous perdu ?", "ma carte", "perdre", "object", "carte"),
        ("Qui a signé ?", "mon voisin", "signer", "subject", "voisin"),
        ("Combien avez-vous payé ?", "45 euros", "payer", "object", "45.00 EUR"),
        ("Où avez-vous perdu votre carte ?", "dans le métro", "perdre", "dans", "métro"),
    ],
)
def test_a_fragment_fills_the_question(chat, question, answer, predicate, function, wanted):
    argument = chat.argument(predicate, function, f"sav: {question}", answer)
    assert (argument.value or argument.head) == wanted
    assert answer.endswith(answer[argument.start : argument.end])


def test_an_edited_answer_answers_again(chat):
    chat.say(ASKED, "oui", "sav: Parfait.")
    assert chat.fact("recevoir", "non", kind="edit", message_id="m2").negated
