"""Fix the attachment of conjuncts, and of the words that they share."""

from palabre.ccg.units import Unit, UnitTree
from palabre.text.lexicon import readings
from palabre.text.word_lists import word_class

_DE = ("de", "d'")


def participles(tree: UnitTree) -> None:
    """A participle coordinated with another shares its auxiliary: `a débité mon compte et annulé ma commande`."""
    for unit in tree.units:
        if unit.upos != "VERB" or unit.relation != "conj" or not unit.head or unit.dependents("subject", "aux"):
            continue
        tags = [entry.tags for entry in readings(unit.form) if entry.upos == "VERB"]
        if tags and all("K" in tag for tag in tags) and unit.head.dependents("aux"):
            unit.features = {"VerbForm": "Part"}


def noun_conjuncts(tree: UnitTree) -> None:
    """A plain noun phrase after `et` joins the object just before it, not the verb."""
    for noun in tree.units:
        verb = noun.head
        if noun.relation != "conj" or noun.upos != "NOUN" or not verb or verb.upos != "VERB":
            continue
        is_plain = not noun.dependents("aux", "subject", "case", "advmod", "orphan", "obl") and noun.dependents("cc")
        before = verb.children[verb.children.index(noun) - 1]
        denied = any(word.lemma in word_class("negations") for word in noun.children)
        if is_plain and not denied and before.relation == "object" and verb.precedes(before):
            noun.attach(before)


def shared_objects(tree: UnitTree) -> None:
    """Right-node raising: an object that both verbs need depends on the first, past the second."""
    for verb in tree.units:
        after = [child for child in verb.children if verb.precedes(child)]
        if verb.lemma not in word_class("verbs that need an object") or verb.dependents("object", "expl") or not after:
            continue
        second = next((child for child in after if child.children or child.relation != "conj"), after[0])
        objects = [child for child in second.dependents("object") if second.precedes(child)]
        if second.relation == "conj" and second.dependents("cc") and objects and not _has_passive_auxiliary(verb):
            for child in [child for child in second.children if not child.precedes(objects[0])]:
                child.attach(verb)


def _has_passive_auxiliary(verb: Unit) -> bool:
    return any(auxiliary.lemma == "être" for auxiliary in verb.dependents("aux"))


def gapping(tree: UnitTree) -> None:
    """Mark gapped clauses: in `il va au parc et sa mère à la piscine`, `sa mère` is a second subject, not a place."""
    for remnant in tree.units:
        conjunct = remnant.head
        if conjunct and remnant.relation == "conj" and conjunct.upos == "VERB" and remnant.upos != "VERB":
            for marker in conjunct.dependents("advmod"):
                if remnant.precedes(marker) and marker.lemma in word_class("ellipsis markers"):
                    marker.attach(remnant)
        if conjunct and remnant.relation == "conj" and conjunct.upos == "VERB" and remnant.upos == "PROPN":
            _take_object_for_remnant(remnant, conjunct)
        if remnant.relation != "conj" or not conjunct or conjunct.relation != "obl" or remnant.dependents("case"):
            continue
        prepositions = {word.lemma for word in conjunct.dependents("case")} - {"de"}
        phrases = [
            child for child in remnant.children if prepositions & {word.lemma for word in child.dependents("case")}
        ]
        clause = next((above for above in conjunct.ancestors() if above.dependents("subject")), None)
        if phrases and clause and remnant.dependents("cc") and (remnant.upos != "NOUN" or remnant.dependents("det")):
            remnant.attach(clause)
            phrases[0].relation = "orphan"


def _take_object_for_remnant(name: Unit, verb: Unit) -> None:
    """In `Paul prend une pizza et Marie des pâtes`, what follows the name stands for the object."""
    if verb.dependents("object") and not name.dependents("aux", "orphan"):
        for noun in name.dependents("nmod", "appos")[:1]:
            noun.relation = "orphan"
            for article in [word for word in noun.dependents("case") if word.form in _DE]:
                article.relation = "det"


def stray_conjunctions(tree: UnitTree) -> None:
    """Drop a conjunction that joins nothing, as at the start of a message. `ni` stays, as a negation."""
    for unit in tree.units[:]:
        head = unit.head
        if head and unit.relation == "conj" and unit.precedes(head):
            unit.relation = "parataxis"
        if not head or unit.relation != "cc":
            continue
        if head.relation == "conj" and unit is head.children[0] and unit.precedes(head):
            continue
        if unit.lemma == "ni":
            unit.relation, unit.upos = "advmod", "ADV"
        else:
            tree.silence(unit)
