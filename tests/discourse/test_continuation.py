import pytest


@pytest.mark.parametrize(
    ("lines", "predicate", "negated", "modality", "heads"),
    [
        (["je veux", "résilier", "mon abonnement"], "résilier", False, ["desired"], ["lea", "abonnement"]),
        (["je ne veux pas", "résilier"], "résilier", True, ["desired"], ["lea"]),
        (["je n'arrive pas à", "payer"], "payer", True, ["attempted"], ["lea"]),
        (["je n'ai pas reçu", "le colis"], "recevoir", True, [], ["lea", "colis"]),
        (["j'ai commandé un vélo", "hier"], "commander", False, [], ["lea", "vélo", "hier"]),
        (["je vais résilier", "si vous refusez"], "résilier", False, ["conditional"], ["lea"]),
        (["si vous refusez", "je vais résilier"], "résilier", False, ["conditional"], ["lea"]),
        (["je pense", "que le colis est perdu"], "perdre", False, ["reported"], ["colis"]),
        (["ma box", "ne marche plus"], "marcher", True, [], ["box"]),
    ],
)
def test_split_messages_make_one_fact_with_spans_in_the_last(chat, lines, predicate, negated, modality, heads):
    fact = chat.fact(predicate, *lines)
    assert (fact.negated, fact.modality, [each.head for each in fact.arguments]) == (negated, modality, heads)
    spans = [(each.start, each.end) for each in (fact, *fact.arguments) if each.start is not None]
    assert all(0 <= start < end <= len(lines[-1]) for start, end in spans)


def test_the_earlier_message_keeps_its_entities(chat):
    first = chat.argument("commander", "object", "j'ai commandé un vélo")
    assert chat.argument("commander", "object", "hier").entity == first.entity


@pytest.mark.parametrize(
    "lines",
    [
        ["j'ai payé.", "la facture"],
        ["j'ai payé", "paul: la facture"],
        ["j'ai payé", "merci"],
        ["j'ai payé", "et la facture ?"],
    ],
)
def test_other_messages_stand_alone(chat, lines):
    assert chat.fact("payer", *lines) is None


def test_a_long_pause_ends_a_sentence(chat):
    chat.say("j'ai payé")
    assert chat.fact("payer", "la facture", sent_at="2026-03-14T11:00+01:00") is None


@pytest.mark.parametrize(
    ("lines", "predicate", "negated", "arguments"),
    [
        (["paul: Je n'ai pas reçu mon colis.", "moi non plus"], "recevoir", True, [("lea", None), ("colis", "lea")]),
        (["J'ai perdu ma carte. Mon passeport aussi."], "perdre", False, [("lea", None), ("passeport", "lea")]),
        (["Paul a signé le contrat.", "Et Marc aussi !"], "signer", False, [("Marc", None), ("contrat", None)]),
    ],
)
def test_an_echo_repeats_the_sentence_before(chat, lines, predicate, negated, arguments):
    fact = chat.say(*lines).facts[-1]
    assert (fact.predicate, fact.negated) == (predicate, negated)
    assert [(each.head, each.owner) for each in fact.arguments] == arguments


def test_moi_aussi_does_not_take_the_place_of_vous(chat):
    assert chat.fact("perdre", "paul: Vous avez perdu mon colis.", "moi aussi") is None
