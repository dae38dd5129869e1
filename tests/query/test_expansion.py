"""A search expands its terms as a rule does, and ignores inflection."""

import pytest

from palabre import load_rules
from palabre.intents.passage import passages_of
from palabre.query import QueryError, matches, parse_query
from palabre.query.highlighting import explain_hit
from palabre.query.searchable import fold_value, split_words
from palabre_schemas import Analysis, Message
from palabre_workers.runtime.errors import PalabreError
from palabre_workers.runtime.settings import Settings
from palabre_workers.search import prepare_query
from palabre_workers.search.vocabulary import vocabulary_of

SENTENCES = [
    *("je vais résilier mon forfait", "résiliation svp", "je veux mettre fin à mon contrat", "j'ai perdu ma cb"),
    *("j'ai perdu patience", "j'ai oublié mon mot de passe", "ma box est en panne", "je vais porter plainte"),
    *("je n'ai pas reçu mon paquet", "mon portable a disparu", "la carte de ma sœur est bloquée", "je porte un sac"),
]
QUERIES = [
    *("contrat", "=contrat", "égarer", "NOT égarer", "défaillance", "autre_personne", "identifiant", "object:contrat"),
    *("object:=contrat", "object:=forfait", "predicate:résilier", "predicate:=résilier", "predicate:mettre_fin"),
    *("predicate:égarer object:effet_personnel", "predicate:égarer", "object:identifiant", "owner:autre_personne"),
    *("predicate:action_en_justice", "predicate:défaillance negated:false", "object:chose_attendue negated:true"),
    *("argument:appareil NOT predicate:égarer", "predicate:mettre_fin à:contrat"),
]


@pytest.fixture(scope="module")
def read(analyser):
    messages = [Message(conversation_id="c", author="lea", text=text) for text in SENTENCES]
    readings = analyser.read(SENTENCES)
    return [(analyser.open_context(None).update(*pair), pair[1]) for pair in zip(messages, readings, strict=True)]


def finds(query, text, lemmas="", settings=None):
    analysis = Analysis(conversation_id="c", text=text, lemmas=lemmas.split())
    return matches(prepare_query(query, settings or Settings()).query, analysis) is not None


@pytest.mark.parametrize("text", QUERIES)
def test_a_search_finds_what_a_rule_does(read, text):
    ontology, searched = load_rules().ontology, prepare_query(text, Settings()).query
    passages = [passage for analysis, reading in read for passage in passages_of(analysis, reading, ontology)]
    by_rule = [passage.analysis.text for passage in passages if matches(parse_query(text), passage) is not None]
    assert [analysis.text for analysis, _ in read if matches(searched, analysis) is not None] == by_rule
    assert bool(by_rule) == (text != "object:=contrat")


def test_the_vocabulary_is_that_of_the_rules():
    rules, (thesaurus, intents) = load_rules(), vocabulary_of(None)
    assert intents == sorted(rules.by_name)
    for phrase, terms in rules.ontology._terms.items():
        assert all(phrase in thesaurus.covered(split_words(term)) for term in terms)
        assert all(terms[0] in rules.ontology._terms[each] for each in thesaurus.covered(split_words(terms[0])))
        assert set(map(fold_value, thesaurus.terms_over(phrase))) <= set(terms)


def test_every_built_in_term_can_be_searched_for():
    for term in {term for terms in load_rules().ontology._terms.values() for term in terms}:
        assert prepare_query(f'"{term}" OR predicate:"{term}" OR object:"{term}"', Settings()).widened


def test_inflection_is_ignored_on_both_sides():
    assert finds("reçue", "je l'ai reçu", "je le avoir recevoir")
    assert finds("recue", "un reçu", "un reçu")
    assert finds("factures", "ma facture", "son facture")
    assert finds('"pas reçues"', "pas reçu", "pas recevoir")
    assert not finds("=reçue", "je l'ai reçu", "je le avoir recevoir")
    assert not finds("avions", "il a", "il avoir")


def test_what_a_term_was_widened_to_is_told():
    widened = prepare_query("colis =contrat object:identifiant xyzzy", Settings()).widened
    assert list(widened) == ["colis", "identifiant"]
    assert "expédition" in widened["colis"]


def test_a_users_ontology_is_used_and_read_again_when_it_changes(tmp_path):
    rules = tmp_path / "rules.yaml"
    rules.write_text("version: 1\nontology: {contrat: [leasing, -Bail]}")
    settings = Settings(rules=rules)
    assert [finds("contrat", word, settings=settings) for word in ("leasing", "bail", "abo")] == [True, False, True]
    rules.write_text("version: 1\ninherit: []")
    assert not finds("contrat", "abo", settings=settings)
    rules.write_text("version: 1\nontologie: {}")
    assert not finds("contrat", "abo", settings=settings), "the last good rules stay in force"
    with pytest.raises(PalabreError, match=r"broken\.yaml:2"):
        prepare_query("contrat", Settings(rules=rules.rename(tmp_path / "broken.yaml")))


def test_a_query_that_widens_too_far_is_refused():
    with pytest.raises(QueryError, match="=term"):
        prepare_query("locution " * 30, Settings())


def test_a_hit_lights_its_words_and_its_fact(read):
    def lit(query, analysis):
        hit = explain_hit(prepare_query(query, Settings()).query, analysis)
        return [(analysis.text[each.start : each.end], each.kind) for each in hit.highlights]

    parcel = next(analysis for analysis, _ in read if "paquet" in analysis.text)
    assert lit("colis predicate:recevoir", parcel) == [
        *(("je", "argument"), ("reçu", "predicate"), ("mon ", "argument"), ("paquet", "word"))
    ]
    assert lit('"pas recevoir" OR (mon absent) NOT absent', parcel) == [("pas reçu", "word")]
    decomposed = Analysis(conversation_id="c", text="😡 SŒUR e\u0301te\u0301 !")
    assert lit("soeur été 😡", decomposed) == [("😡", "word"), ("SŒUR", "word"), ("e\u0301te\u0301", "word")]
