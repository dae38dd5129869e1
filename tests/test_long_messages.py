"""The budgets that bound a message's cost. Most tests lower them, so that a short text reaches them."""

import pytest

from palabre import Context, Message, Reader, abridging
from palabre.ccg import parser
from palabre.discourse import quotations, turn
from palabre.query import matches, parse_query
from palabre.reader import finish_reading
from palabre.text import segment
from palabre_schemas import MAX_TEXT_BYTES, Analysis

PROSE = "Le livreur devait passer mardi matin, mais personne n'est venu. Je vous écris donc de nouveau. "
OPENING = "Bonjour, j'ai payé ma facture. "


@pytest.fixture(scope="module")
def reader():
    return Reader()


@pytest.fixture
def analyse(reader, monkeypatch):
    monkeypatch.setattr(abridging, "MOST_TOKENS", 200)

    def analysed(text, verify=True):
        return Context().update(Message(conversation_id="c", text=text), reader.read([text], verify=verify)[0])

    return analysed


def longest(part):
    return part * (MAX_TEXT_BYTES // len(part.encode()))


def test_the_longest_prose_is_read_whole():
    stretches = segment(longest(PROSE))
    assert abridging.abridged(stretches) == (stretches, None)


@pytest.mark.parametrize("part", ["Je pars. ", "a ", "oui\n", "a,b;"])
def test_no_more_than_the_budget_is_tagged(part):
    text = longest(part)
    kept, gap = abridging.abridged(segment(text))
    assert 0.99 * abridging.MOST_TOKENS <= sum(map(len, kept)) + len(kept) <= abridging.MOST_TOKENS + 2
    assert (kept[0][0].start, kept[-1][-1].end) == (0, len(text.rstrip()))
    assert 0 < gap.start < gap.end < len(text)


def test_a_word_that_french_lacks_counts_for_more(analyse):
    assert analyse(OPENING + "la maison " * 50).unread is None
    assert analyse(OPENING + "la xqzkwvjh " * 50).unread is not None


def test_emoji_do_not_count(analyse):
    assert analyse(OPENING + "😡 " * 300 + "Je pars.").unread is None


def test_both_ends_are_read_and_the_middle_is_searchable(analyse):
    text = OPENING + "Il pleut. " * 50 + "La girafe dort. " + "Il pleut. " * 50 + "Je veux résilier mon contrat."
    analysis = analyse(text, verify=False)
    unread = analysis.unread
    assert "La girafe dort." in text[unread.start : unread.end]
    assert all(one.end <= unread.start or one.start >= unread.end for one in analysis.sentences)
    read = "".join(text[one.start : one.end] for one in analysis.sentences) + text[unread.start : unread.end]
    assert sorted(read.replace(" ", "")) == sorted(text.replace(" ", ""))
    assert "payer" in [fact.predicate for fact in analysis.facts]
    assert [intent.name for intent in analysis.intents] == ["cancel"]
    stored = Analysis.model_validate_json(analysis.to_json())
    assert (stored.text, stored.unread) == (text, unread)
    assert matches(parse_query("girafe"), stored) is not None


def test_the_verifier_reads_what_was_kept_and_nothing_else(analyse, reader, monkeypatch):
    verify, shown = reader.verifier.verify, []
    monkeypatch.setattr(reader.verifier, "verify", lambda texts: shown.extend(*texts) or verify(texts))
    analysis = analyse(PROSE * 20 + "Je veux résilier mon contrat.")
    assert analysis.unread
    assert [(one[0].start, one[-1].end) for one in shown] == [(one.start, one.end) for one in analysis.sentences]
    assert shown[-1][-1].end == len(analysis.text)


def test_a_text_that_is_read_whole_says_nothing_of_it(analyse):
    assert "unread" not in analyse(PROSE).to_dict()


@pytest.mark.parametrize("end", [". ", " "])
@pytest.mark.parametrize("shift", range(8))
def test_no_cut_parts_a_verb_from_its_negation(analyse, end, shift):
    analysis = analyse("oui " * shift + f"je ne veux pas résilier mon contrat{end}" * 50 + "merci " * shift)
    assert analysis.unread
    assert {fact.negated for fact in analysis.facts if fact.predicate in ("résilier", "vouloir")} == {True}
    assert analysis.intents == []


def test_a_pronoun_does_not_reach_across_the_unread_part(analyse):
    def objects(text):
        facts = [fact for fact in analyse(text).facts if fact.predicate == "perdre"]
        return [one.head for fact in facts for one in fact.arguments if one.function == "object" and one.resolved]

    assert objects("J'ai reçu ma carte. " + "Merci. " * 10 + "Je l'ai perdue.") == ["carte"]
    assert objects("J'ai reçu ma carte. " + "Merci. " * 100 + "Je l'ai perdue.") == []


def test_the_unread_part_goes_from_taggers_to_discourse_workers(analyse, reader):
    text = OPENING + "Il pleut. " * 100
    assert finish_reading(text, reader.tag([text])[0]).unread == analyse(text).unread is not None


def test_past_the_budget_of_search_sentences_are_converted_from_their_trees(reader, monkeypatch):
    sentences = [one.tagged for one in reader.read(["Je ne veux pas payer la facture. " * 6])[0].sentences]
    each = parser.parse(sentences[0]).pairs_tried
    monkeypatch.setattr(parser, "_PAIRS_PER_TEXT", 2 * each)
    parses = parser.parse_text(sentences)
    assert [one.pairs_tried for one in parses] == [each, each, 0, 0, 0, 0]
    assert all(one.full for one in parses)


def test_past_the_budget_of_borrowings_a_short_sentence_is_read_by_itself(analyse, monkeypatch):
    def amounts():
        facts = analyse("J'ai payé 50 euros. Non, 45 euros. Non, 40 euros. Non, 35 euros.").facts
        return [one.value for fact in facts if fact.predicate == "payer" for one in fact.arguments if one.value]

    assert amounts() == ["50.00 EUR", "45.00 EUR", "40.00 EUR", "35.00 EUR"]
    monkeypatch.setattr(turn, "_MOST_BORROWINGS", 2)
    assert amounts() == ["50.00 EUR", "45.00 EUR", "40.00 EUR"]


def test_a_quotation_is_compared_only_with_the_sentences_around_it(analyse, monkeypatch):
    touches, calls = quotations.Quotation.touches, []
    monkeypatch.setattr(quotations.Quotation, "touches", lambda *given: calls.append(given) or touches(*given))
    facts = analyse("Il a dit « je pars ». " * 20).facts
    assert [fact.modality for fact in facts if fact.predicate == "partir"] == [["reported"]] * 20
    assert len(calls) <= 40
