from itertools import combinations

import pytest
from nltk.sem.logic import Expression

from palabre import Context, Message, read
from palabre.discourse import Discourse
from palabre.drs.logic.formula import Negation
from palabre.drs.logic.solver import refuted
from palabre.drs.logic.translation import to_formula
from palabre.drs.notation.fol import to_fol
from palabre.drs.scope import readings, to_holes
from palabre.drs.structure import Implication, Not, Predicate

# Each reading's nouns and negations, outermost first. `∀` marks a universal's noun.
ORDERS = {
    "Je résilie mon contrat.": ["contrat"],
    "Chaque client a un conseiller.": ["∀client conseiller", "conseiller ∀client"],
    "Un conseiller suit chaque client.": ["conseiller ∀client", "∀client conseiller"],
    "tous les colis ne sont pas arrivés": ["¬ ∀colis", "∀colis ¬"],
    "Tous mes colis ne sont pas encore arrivés.": ["¬ ∀colis", "∀colis ¬"],
    "Tout le monde n'a pas payé.": ["¬ ∀monde", "∀monde ¬"],
    "Les colis ne sont pas tous arrivés.": ["¬ ∀colis"],
    "Je n'ai pas parlé à tous les conseillers.": ["¬ ∀conseiller"],
    "Tous les clients n'ont jamais payé.": ["∀client ¬"],
    "Tous les soirs, il ne paie pas.": ["∀soir ¬"],
    "Un colis n'est pas arrivé.": ["colis ¬"],
    "Je n'ai pas reçu un colis.": ["¬ colis", "colis ¬"],
    "Je n'ai pas reçu de colis.": ["¬ colis"],
    "Chaque client a perdu sa carte.": ["∀client carte"],
    "Chaque client a un conseiller qui le connaît.": ["∀client conseiller"],
    "Tous les clients ont lu tous les contrats.": ["∀client ∀contrat"],
}


def meaning_of(text):
    (sentence,) = Discourse().resolve(Message(conversation_id="c", text=text), read([text])[0])
    return sentence.meaning


def order(box, mark=""):
    nouns = [mark + each.symbol for each in box.conditions if isinstance(each, Predicate) and each.referent[0] == "x"]
    for each in box.conditions:
        if isinstance(each, Not):
            nouns += ["¬", *order(each.box)]
        elif isinstance(each, Implication):
            nouns += [*order(each.antecedent, "∀"), *order(each.consequent)]
    return nouns


@pytest.mark.parametrize("text", ORDERS)
def test_readings_default_first(text):
    boxes = readings(meaning_of(text))
    assert [" ".join(order(box)) for box in boxes] == ORDERS[text]
    assert not any(Expression.fromstring(to_fol(box)).free() for box in boxes)


@pytest.mark.parametrize(
    ("text", "number"),
    [("Tous les clients n'ont pas un conseiller.", 6), ("Chaque client a envoyé une lettre à un conseiller.", 4)],
)
def test_no_two_readings_are_equivalent(text, number):
    formulas = list(map(to_formula, readings(meaning_of(text))))
    assert len(formulas) == number
    for one, other in combinations(formulas, 2):
        assert not (refuted(one, Negation(other)) and refuted(other, Negation(one)))


def test_the_number_of_readings_is_bounded():
    assert len(readings(meaning_of("Tous les clients n'ont pas un conseiller."), limit=4)) == 4


def test_holes():
    assert to_holes(meaning_of("Tous les colis ne sont pas arrivés.")).splitlines() == [
        "l0: h1",
        "l1: ¬(h2)",
        "l2: ∀(x1, l3, h3)",
        "l3: colis(x1)",
        "l4: ∃(e1), arriver(e1), Theme:subject(e1, x1), tense(e1, past)",
        "h1 ≥ l1, h1 ≥ l2, h2 ≥ l4, h3 ≥ l4",
    ]


def analysis_of(text):
    return Context().update(Message(conversation_id="c", text=text), read([text])[0])


def test_only_the_fact_that_the_readings_dispute_is_marked():
    analysis = analysis_of("Tous les clients n'ont pas reçu le colis qu'ils ont commandé.")
    marks = [(fact.predicate, fact.negated, fact.ambiguous_polarity) for fact in analysis.facts]
    assert marks == [("recevoir", True, True), ("commander", False, False)]
    assert analysis.sentences[0].fol.startswith("-all ")
    assert analysis.to_json().count("ambiguous_polarity") == 1


def test_a_restriction_is_not_denied_with_its_universal():
    facts = analysis_of("Je n'ai pas reçu tous les colis que j'ai payés.").facts
    assert [(fact.negated, fact.ambiguous_polarity) for fact in facts] == [(True, False), (False, False)]
