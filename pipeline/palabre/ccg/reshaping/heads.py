"""Swap head and dependent where UD's head is not the word that the grammar builds on."""

from itertools import pairwise

from palabre.ccg.units import Unit, UnitTree
from palabre.text.lexicon import participle_verb
from palabre.text.word_lists import word_class

_VERBS = ("VERB", "AUX")
_DE = ("de", "d'")
_PARTITIVES = {"aucun": "aucun", "chacun": "chaque"}


def auxiliaries(tree: UnitTree) -> None:
    """A verb spelled `a` or `on` is `avoir`, and an adjective after the auxiliary `avoir` is a participle."""
    for unit in tree.units:
        if unit.form == "ont" and unit.head and unit in unit.head.dependents("subject")[1:]:
            unit.upos, unit.relation, unit.features = "AUX", "aux", {"VerbForm": "Fin"}
        if unit.upos in _VERBS and unit.lemma not in ("avoir", "aller"):
            is_first_person = unit.form == "ai" and not any(other.lemma == "il" for other in tree.units)
            if unit.form in ("a", "à", "as", "on", "ont") or is_first_person:
                unit.lemma = "avoir"
        if unit.relation == "aux" and unit.form in ("é", "et", "es"):
            unit.lemma = "être"
        verb = unit.head
        is_perfect = unit.lemma == "avoir" and verb and verb.dependents("aux") == [unit]
        if verb and is_perfect and verb.upos == "ADJ" and (lemma := participle_verb(verb.form)):
            verb.upos, verb.lemma = "VERB", lemma


def copular_suis(tree: UnitTree) -> None:
    """Read `suis` as `être` (`je suis votre conseiller`), unless its object is something that one can follow."""
    for verb in [unit for unit in tree.units if unit.form == "suis" and unit.lemma == "suivre"]:
        nouns = [noun for noun in verb.dependents("object") if verb.precedes(noun)]
        if nouns and verb.dependents("subject") and nouns[0].lemma not in word_class("things to follow"):
            tree.promote_with_dependents(nouns[0], verb, "aux")
            verb.upos, verb.lemma, verb.label = "AUX", "être", "cop"


def quantities(tree: UnitTree) -> None:
    """In `beaucoup de colis`, `aucun des colis` and a verbless `pas de colis`, the noun is the head."""
    for amount, de in list(pairwise(tree.units)):
        noun = de.head
        if amount.form not in word_class("quantities") or de.form not in _DE or not noun or noun.precedes(de):
            continue
        if noun.head is amount and noun.upos != "VERB":
            tree.promote(noun, amount, "det")
            for child in [child for child in amount.children if child.relation != "advmod" or de.precedes(child)]:
                child.attach(noun)
        if amount.head is noun and noun.upos != "VERB" and not noun.dependents("aux"):
            lemma = _PARTITIVES.get(amount.lemma, f"{amount.form} de")
            determiner = tree.merge([amount, de], amount)
            determiner.lemma, determiner.upos, determiner.relation = lemma, "DET", "det"


def comparisons(tree: UnitTree) -> None:
    """`tel que` takes a noun: in `un pays tel que Malte exporte`, the verb is that of the first noun."""
    for mark in [unit for unit in tree.units if unit.lemma in ("tel que", "telle que", "tels que", "telles que")]:
        verb = mark.head
        noun = verb.head if verb else None
        if not verb or not noun or noun.head or noun.upos != "NOUN" or noun.dependents("aux"):
            continue
        for example in [subject for subject in verb.dependents("subject") if subject.upos != "PRON"][:1]:
            tree.promote(verb, noun, "subject")
            example.attach(noun, "nmod")
            mark.attach(example, "case")


def outer_copulas(tree: UnitTree) -> None:
    """In `le problème est que je paie`, UD hangs two subjects and the copula on the inner verb."""
    for unit in tree.units:
        marks = [child for child in unit.dependents("case") if child.label == "mark"]
        copulas = [child for child in unit.dependents("aux") if child.label == "cop"]
        outer = [child for child in unit.children if child.label == "nsubj:outer"]
        if not copulas or not (outer or (marks and copulas[0].precedes(marks[-1]) and unit.upos == "VERB")):
            continue
        copula = copulas[0]
        boundary = next((mark for mark in marks if copula.precedes(mark)), copula)
        tree.promote(copula, unit, "complement")
        copula.upos = "VERB"
        for child in [child for child in unit.children if child.precedes(boundary)]:
            child.attach(copula)


def causatives(tree: UnitTree) -> None:
    """Make `faire` the auxiliary of a bare infinitive that follows it."""
    for causer, verb in list(pairwise(tree.units)):
        is_infinitive = verb.upos == "VERB" and verb.features.get("VerbForm") != "Fin"
        if causer.lemma == "faire" and is_infinitive and verb.head is causer and verb.relation == "complement":
            tree.promote_with_dependents(verb, causer, "aux")


def light_verbs(tree: UnitTree) -> None:
    """`avoir envie de partir` and `merci de rappeler` govern their infinitive as a verb does."""
    for unit in tree.units[:]:
        clauses = [child for child in unit.children if unit.precedes(child) and _is_marked_clause(child)]
        if not clauses:
            _free_complements_of_light_noun(unit)
            continue
        if unit.lemma in word_class("requesting words") and not unit.dependents("det", "aux"):
            unit.upos, unit.features = "VERB", {"VerbForm": "Fin"}
            clauses[0].relation = "complement"
        elif _is_light_noun(unit):
            clauses[0].attach(unit.head, "complement")
        elif any(map(_is_light_noun, unit.children)):
            clauses[0].relation = "complement"
        elif unit.dependents("aux") and (run := _periphrasis_ending_at(unit, tree)):
            tree.merge(run, unit)
            unit.lemma, unit.upos, clauses[0].relation = unit.form, "ADJ", "complement"


def _free_complements_of_light_noun(noun: Unit) -> None:
    """`avoir besoin d'un code`, `avoir l'air correct`."""
    if _is_light_noun(noun) and noun.lemma == "air":
        for adjective in [child for child in noun.dependents("amod", "complement") if noun.precedes(child)][-1:]:
            adjective.attach(noun.head, "complement")
    elif _is_light_noun(noun) and not noun.dependents("det"):
        for phrase in noun.dependents("nmod", "obl"):
            phrase.attach(noun.head, "obl")


def _is_light_noun(unit: Unit) -> bool:
    is_had = unit.relation == "object" and unit.head is not None and unit.head.lemma == "avoir"
    return is_had and unit.lemma in word_class("light nouns")


def _periphrasis_ending_at(unit: Unit, tree: UnitTree) -> list[Unit]:
    end = tree.units.index(unit) + 1
    runs = (tree.units[max(end - size, 0) : end] for size in (2, 3))
    return next((run for run in runs if " ".join(part.form for part in run) in word_class("periphrases")), [])


def _is_marked_clause(unit: Unit) -> bool:
    marks = [child.form for child in unit.dependents("case")]
    is_clause = unit.upos == "VERB" or bool(unit.dependents("aux"))
    return is_clause and unit.relation != "conj" and marks[:1] in (["de"], ["d'"], ["à"], ["que"], ["qu'"])
