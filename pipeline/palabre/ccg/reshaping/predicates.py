"""Recover predicates that the tree leaves inside a noun phrase or under a verb such as `il s'agit de`."""

from palabre.ccg.units import UnitTree
from palabre.text.word_lists import word_class


def clipped_states(tree: UnitTree) -> None:
    """Make the `HS` of `ma box HS` an adjective instead of part of a name."""
    states = word_class("clipped states")
    for state in [unit for unit in tree.units if unit.form in states and not unit.dependents("case", "det")]:
        noun = state.head
        if noun and noun.upos in ("NOUN", "PROPN") and state.relation in ("nmod", "appos", "fixed", "amod"):
            state.upos, state.lemma, state.relation, state.name_class = "ADJ", state.form, "amod", None


def resulting_states(tree: UnitTree) -> None:
    """In `rendez la ligne stable` and `j'ai ma box HS`, make the adjective a predicate of the object."""
    for verb in [unit for unit in tree.units if unit.lemma in ("rendre", "avoir") and unit.upos == "VERB"]:
        states = word_class("states brought about" if verb.lemma == "rendre" else "clipped states")
        for noun in verb.dependents("object"):
            said = [word for word in noun.dependents("amod") if word.lemma in states and noun.precedes(word)]
            if said and verb.precedes(noun) and not verb.dependents("complement"):
                said[-1].attach(verb, "complement")


def bare_infinitives(tree: UnitTree) -> None:
    """Make the infinitive of `laissez tomber` a complement instead of an object."""
    for verb in [unit for unit in tree.units if unit.lemma == "laisser"]:
        for word in verb.dependents("object"):
            if word.upos == "VERB" and not word.dependents("det"):
                word.relation = "complement"


def identifying_frames(tree: UnitTree) -> None:
    """Rewrite `il s'agit d'un oubli` as the copular `c'est un oubli`."""
    for verb in [unit for unit in tree.units if unit.lemma == "agir" and not unit.dependents("aux", "complement")]:
        reflexives = [word for word in verb.children if word.form in word_class("reflexives")]
        nouns = [noun for noun in verb.dependents("obl", "object") if noun.upos in ("NOUN", "PROPN")]
        marks = [mark for noun in nouns for mark in noun.dependents("case") if mark.lemma == "de"]
        if not reflexives or not marks or not (noun := marks[0].head) or noun.precedes(verb):
            continue
        tree.silence(marks[0], *reflexives)
        tree.promote_with_dependents(noun, verb, "aux")
        verb.upos, verb.lemma, verb.label = "AUX", "être", "cop"
        if verb.form == "agit":  # `agit` is also the spelling of the passé simple.
            verb.features = {**verb.features, "Tense": "Pres"}
