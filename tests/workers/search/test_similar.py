from palabre import read
from palabre_schemas import Analysis
from palabre_workers.search.similar import rerank


def ranked(text, *candidates):
    analyses = [Analysis(conversation_id="c", text=candidate) for candidate in candidates]
    return [(score, analysis.text) for score, analysis in rerank(text, analyses, read)]


def test_the_same_meaning_comes_before_the_same_words():
    passive, swapped = "Bonjour. Le client a été insulté par le livreur.", "Le client a insulté le livreur."
    first, second = ranked("Le livreur a insulté le client.", swapped, passive)
    assert first == (1.0, passive)
    assert 0 < second[0] < 1


def test_a_denial_is_further_than_another_wording():
    denied, planned = "Je ne veux pas résilier mon contrat.", "Je vais résilier mon contrat."
    assert [text for _, text in ranked("Je veux résilier mon contrat.", denied, planned)] == [planned, denied]


def test_what_has_no_graph_scores_nothing_and_keeps_its_place():
    assert ranked("Je résilie.", "😡", "", "Il pleut.") == [(0, "😡"), (0, ""), (0, "Il pleut.")]
    assert ranked("", "Je résilie.") == [(0, "Je résilie.")]
