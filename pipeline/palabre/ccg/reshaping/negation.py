"""Put each negative word on its own verb. A misplaced one would reverse a fact."""

from itertools import pairwise

from palabre.ccg.units import Unit, UnitTree
from palabre.text.word_lists import word_class

_VERBS = ("VERB", "AUX")


def answers(tree: UnitTree) -> None:
    """`non` negates only an adjacent word or phrase (`non reçu`, `et non lundi`). Elsewhere it is an answer."""
    for unit, following in zip(tree.units, [*tree.units[1:], None], strict=True):
        if unit.form == "non" and unit.head and unit.relation == "advmod":
            host = unit.head
            is_finite = host.features.get("VerbForm") == "Fin"
            qualifies = following is host and host.upos in ("ADJ", "VERB", "ADV") and not is_finite
            contrasts = host.relation == "conj" and not is_finite and not host.dependents("subject")
            prefixes = following is host and host.upos == "NOUN" and unit is not tree.units[0]
            if not (qualifies or contrasts or prefixes):
                unit.relation = "discourse"


def negations(tree: UnitTree) -> None:
    """`ne` belongs to the next verb, and `pas` or `jamais` to the finite verb that it follows."""
    units = tree.units
    for index, unit in enumerate(units):
        if unit.lemma == "ne":
            verb = next((other for other in units[index + 1 : index + 6] if other.upos in _VERBS), None)
        elif unit.form in ("pas", "jamais", "plus") and unit.relation in ("advmod", "discourse"):
            verb = _finite_verb_before(tree, index)
        else:
            continue
        if verb and verb.relation == "aux":
            verb = verb.head
        if verb and unit.head and unit not in verb.ancestors() and _may_move(unit, verb):
            unit.attach(verb, "advmod")


def _may_move(word: Unit, verb: Unit) -> bool:
    """`plus` may modify the adjective or adverb after it, so it stays there unless the verb has `ne`."""
    has_ne = any(child.lemma == "ne" for child in verb.children)
    return word.form != "plus" or has_ne or (word.head is not None and word.head.upos == "VERB")


def _finite_verb_before(tree: UnitTree, index: int) -> Unit | None:
    for unit in reversed(tree.units[max(index - 3, 0) : index]):
        if unit.upos in _VERBS:
            return unit if unit.features.get("VerbForm") == "Fin" else None
        if unit.form in word_class("negations") or unit.lemma == "ne":
            return None
        if not unit.form.startswith("-") and unit.form not in ("toujours", "même", "vraiment", "donc", "encore"):
            return None
    return None


def partitive_objects(tree: UnitTree) -> None:
    """After a negation, `de` and a bare noun are the object: `il ne mange jamais de viande`."""
    for negation, de in pairwise(tree.units):
        noun, verb = de.head, negation.head
        if negation.form not in ("pas", "plus", "jamais") or de.lemma != "de" or not noun or not verb:
            continue
        takes_de = verb.lemma in word_class("verbs with de") or verb.dependents("object", "expl", "aux")
        if (
            noun.head is verb
            and noun.upos == "NOUN"
            and verb.upos == "VERB"
            and not (takes_de or noun.dependents("det"))
        ):
            noun.relation = "object"
