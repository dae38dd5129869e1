"""Choose the right head for a sentence with no verb."""

from palabre.ccg.units import Unit, UnitTree, has_comma_between
from palabre.text.word_lists import word_class

_LOOSE = ("root", "parataxis", "conj", "appos")
_UNWILLING = {"pas moyen": "impossible", "plus moyen": "impossible", "aucun moyen": "impossible",
              "pas question": "pas question", "hors de question": "hors de question"}  # fmt: skip


def stands_alone(unit: Unit) -> bool:
    """Whether a verbless phrase is an utterance by itself, or is in a list with one."""
    if unit.upos in ("VERB", "AUX") or unit.relation not in _LOOSE or unit.dependents("aux", "subject"):
        return False
    if unit.relation in ("root", "parataxis") or not unit.head:
        return True
    return stands_alone(unit.head) or (unit.relation == "conj" and unit.head.upos == "VERB")


def is_time_span(unit: Unit) -> bool:
    is_counted = unit.lemma in word_class("nouns of time") and bool(unit.dependents("nummod", "det"))
    return unit.value.kind == "duration" if unit.value else is_counted and not unit.is_definite()


def time_spans(tree: UnitTree) -> None:
    """Make `silence` the head of `dix jours de silence`, and `paie` that of `trois ans que je paie`."""
    for span in [unit for unit in tree.heads() if is_time_span(unit)]:
        if not stands_alone(span) or any(word.lemma != "il y a" for word in span.dependents("case")):
            continue
        first = next((child for child in span.children if span.precedes(child)), None)
        opener = first.children[0] if first and first.children else None
        if not first or not opener or first.precedes(opener):
            continue
        is_clause = opener.lemma == "que" and bool(first.dependents("subject"))
        is_noun = opener.lemma in ("de", "sans") and first.upos == "NOUN" and not first.dependents("det")
        if not is_clause and (first.value or not is_noun):
            continue
        later = [child for child in span.children if first.precedes(child) or child.relation == "cc"]
        tree.promote(first, span, "obl" if is_clause else "nmod")
        for child in later:
            child.attach(first)
        tree.silence(*span.dependents("case"), *([] if opener.lemma == "sans" else [opener]))


def listed_statements(tree: UnitTree) -> None:
    """In `aucun suivi, délai trop long`, the second noun is a separate statement, outside the first one's negation."""
    for noun in [unit for unit in tree.units if unit.relation == "appos" and unit.upos == "NOUN" and not unit.value]:
        first = noun.head
        if not first or first.upos != "NOUN" or not stands_alone(first) or first.dependents("case"):
            continue
        if noun.children and has_comma_between(tree.words, first, noun):
            noun.relation = "parataxis"


def refusals(tree: UnitTree) -> None:
    """`pas moyen de payer` and `hors de question de payer` govern their infinitive as an adjective does."""
    for noun in [unit for unit in tree.heads() if unit.form in ("moyen", "question")]:
        clauses = [child for child in noun.children if child.upos == "VERB" and child.dependents("case")]
        end = tree.units.index(noun) + 1
        for run in (tree.units[max(end - size, 0) : end] for size in (2, 3)):
            lemma = _UNWILLING.get(" ".join(part.form for part in run))
            is_own = all(noun in part.ancestors() for part in run[:-1])
            if lemma and clauses and is_own and (stands_alone(noun) or lemma == "hors de question"):
                tree.merge(run, noun)
                noun.lemma, noun.upos, clauses[0].relation = lemma, "ADJ", "complement"
                break


def missing_things(tree: UnitTree) -> None:
    """Give the determiner `aucun` to the negated noun of `zéro réponse`, `toujours pas internet` and `sans réseau`."""
    for noun in tree.heads():
        if noun.upos != "NOUN" or noun.value or noun.dependents("det"):
            continue
        for word in [child for child in noun.children if child.precedes(noun)][-1:]:
            is_zero = word.form in ("0", "zéro") and word.relation == "nummod"
            is_alone = stands_alone(noun) and noun.relation in ("root", "parataxis")
            if is_zero or (is_alone and word.form in ("pas", "jamais", "sans")):
                word.lemma, word.upos, word.relation, word.value = "aucun", "DET", "det", None
