"""What lowers a fact's confidence, and what leaves it alone."""

import pytest
from msgspec.structs import replace

from palabre import Context, Message, read
from palabre.facts.confidence import confidence
from palabre.facts.doubts import Doubts, SentenceDoubts
from palabre.intents import load_rules
from palabre.reader import reading_of
from palabre.tagger.sentence import TaggedSentence
from palabre_schemas import Argument

NO_DOUBT = Doubts(*[0.0] * len(Doubts._fields))
PLAIN = "J'ai payé la facture."


def analysed(reading, context=None, **fields):
    return (context or Context()).update(Message(conversation_id="c", text=reading.text, **fields), reading)


def doubts_of(text, lemma):
    [sentence] = read([text])[0].sentences
    index = [word.lemma for word in sentence.tagged.words].index(lemma)
    return SentenceDoubts(text, sentence).of(index, [], [])


def test_a_plain_sentence_is_sure():
    [fact] = analysed(read([PLAIN])[0]).facts
    assert 0.8 < fact.confidence == round(fact.confidence, 2)


@pytest.mark.parametrize("name", Doubts._fields)
def test_no_doubt_raises_it(name):
    assert confidence(NO_DOUBT._replace(**{name: 1.0}), []) <= confidence(NO_DOUBT, [])


def test_an_unsure_head_lowers_its_own_fact_most():
    [reading] = read(["J'ai payé la facture et j'ai perdu la carte."])
    [sentence] = reading.sentences
    alternatives = [
        replace(choices, heads={word.head: -2.0}) if word.lemma == "carte" else choices
        for word, choices in zip(sentence.tagged.words, sentence.tagged.alternatives, strict=True)
    ]
    unsure = replace(sentence, tagged=replace(sentence.tagged, alternatives=alternatives))
    paid, lost = analysed(replace(reading, sentences=[unsure])).facts
    assert paid.confidence > 0.7 > lost.confidence


def test_a_link_counts_once():
    link = Argument(function="object", role="Theme", entity="e1", head="carte", confidence=0.5)
    assert confidence(NO_DOUBT, [link, link]) == pytest.approx(confidence(NO_DOUBT, []) / 2, abs=0.01)


def test_unknown_and_corrected_words():
    assert doubts_of("Je vais zgloubifier la facture.", "zgloubifier").unknown_word
    assert doubts_of("J'ai anuler la commande.", "annuler").corrected_word
    without_accent = doubts_of("J'ai RESILIE le contrat.", "résilier")
    assert not (without_accent.unknown_word or without_accent.corrected_word)


@pytest.mark.parametrize(
    "turns",
    [
        [("agent", "Avez-vous bien reçu votre nouvelle carte bancaire ?"), ("customer", "Non")],
        [("agent", "Quand avez-vous commandé ce téléphone ?"), ("customer", "lundi")],
        [("customer", "je voudrais vraiment résilier"), ("customer", "mon abonnement")],
    ],
)
def test_words_borrowed_from_an_earlier_message_are_not_doubted(turns):
    context = Context()
    for role, text in turns:
        facts = analysed(read([text])[0], context, role=role, author=role, sent_at="2026-03-14T09:00:00Z").facts
    assert facts
    assert all(fact.confidence > 0.5 for fact in facts)


def test_a_tree_without_scores_gives_none():
    [sentence] = read([PLAIN])[0].sentences
    [fact] = analysed(reading_of(PLAIN, [TaggedSentence(sentence.tagged.words)])).facts
    assert (fact.confidence, fact.is_doubtful) == (None, False)


def test_a_rule_can_ask_for_it(tmp_path):
    path = tmp_path / "rules.yaml"
    path.write_text(
        "version: 1\nintents:\n"
        "  sure: {any: ['predicate:payer confidence:>0.7']}\n"
        "  unsure: {any: ['predicate:payer confidence:<=0.7']}\n"
    )
    intents = analysed(read(["Je vais payer la facture."])[0], Context(load_rules(path))).intents
    assert {intent.name for intent in intents} & {"sure", "unsure"} == {"sure"}
