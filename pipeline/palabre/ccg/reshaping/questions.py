"""Reshape questions and clefts around the verb that they are about."""

from palabre.ccg.units import Unit, UnitTree
from palabre.text.word_lists import word_class


def question_particles(tree: UnitTree) -> None:
    """`est-ce que` becomes one word that modifies its clause, and the interrogative before it joins that clause."""
    units = tree.units[:]
    for start, first in enumerate(units):
        sizes = (1, 2, 3) if first.form.startswith("est") else ()
        run = sizes and next((run for size in sizes if _spells_particle(run := units[start : start + size])), None)
        if not run or not (clause := _clause_after(units[start + len(run) :], run)):
            continue
        asked = _interrogative_before(units[:start])
        for above in [unit for unit in clause.ancestors() if unit in run or unit is asked][-1:]:
            tree.promote(clause, above, "dep")
        for unit in (*run, *filter(None, [asked])):
            unit.attach(clause)
            for child in [child for child in unit.children if unit in run or first.precedes(child)]:
                child.attach(clause)
        gap = run[-1].relation
        particle = tree.merge(run, first)
        particle.lemma, particle.upos, particle.relation, particle.features = "est-ce que", "ADV", "advmod", {}
        if asked:
            asked.relation = _function_of_interrogative(asked, clause, particle.form, gap)


def _spells_particle(run: list[Unit]) -> bool:
    return "".join(unit.form for unit in run).replace(" ", "") in ("est-ceque", "est-cequ'", "est-cequi")


def _clause_after(rest: list[Unit], particle: list[Unit]) -> Unit | None:
    """The highest unit over the first finite verb that follows the particle, without going back before it."""
    verb = next((unit for unit in rest if unit.features.get("VerbForm") == "Fin"), None)
    if not verb:
        return None
    while verb.head and verb.head in rest:
        verb = verb.head
    return None if verb.upos in ("NOUN", "PROPN") and not verb.dependents("aux") else verb


def _interrogative_before(units: list[Unit]) -> Unit | None:
    if not units:
        return None
    last = units[-1]
    words = [last, *last.dependents("det")]
    return last if any(word.form in word_class("interrogatives") or word.lemma == "quel" for word in words) else None


def _function_of_interrogative(asked: Unit, clause: Unit, particle: str, gap: str) -> str:
    if asked.dependents("case"):
        return "obl"
    if asked.upos == "ADV" or asked.form in ("où", "quand", "comment", "pourquoi"):
        return "advmod"
    if particle.endswith("qui") or (gap == "subject" and not clause.dependents("subject")):
        return "subject"
    verb = clause
    while infinitives := [child for child in verb.dependents("complement") if child.upos == "VERB"]:
        verb = infinitives[0]
    asked.attach(verb)
    return "dep" if verb.dependents("object") or verb.upos != "VERB" else "object"


def fronted_predicates(tree: UnitTree) -> None:
    """In `quel est le prix`, the copula is the verb and the predicate its fronted complement."""
    for unit in tree.heads():
        copula = next((child for child in unit.dependents("aux") if child.label == "cop"), None)
        if not copula or (copula.precedes(unit) and unit.form not in ("où", "quand", "comment")):
            continue
        tree.promote(copula, unit, "obl" if unit.dependents("case") or unit.upos == "ADV" else "object")
        copula.upos = "VERB"
        for child in unit.children[:]:
            if (
                copula.precedes(child)
                or unit.upos == "ADV"
                or child.relation in ("subject", "aux", "cc")
                or child.upos == "SCONJ"
            ):
                child.attach(copula)


def prepositional_clefts(tree: UnitTree) -> None:
    """Rewrite `c'est à vous que j'écris` as `j'écris à vous`, keeping any negation of the copula."""
    for focus in [unit.head for unit in tree.units if unit.label == "advcl:cleft" and unit.head]:
        clauses = [child for child in focus.children if child.label == "advcl:cleft" and child.upos == "VERB"]
        frame = [child for child in focus.children if child.lemma == "ce" or child.label == "cop"]
        if not clauses or len(frame) != 2 or not any(child.label == "case" for child in focus.children):
            continue
        clause = clauses[0]
        tree.promote(clause, focus, "obl")
        for child in [child for child in focus.children if child.relation in ("advmod", "cc") or child.label == "mark"]:
            child.attach(clause)
        tree.silence(*frame, *(child for child in clause.children if child.lemma == "que" and focus.precedes(child)))


def pseudo_clefts(tree: UnitTree) -> None:
    """Rewrite `ce que je souhaite, c'est partir` as `je souhaite partir`."""
    for ce in [unit for unit in tree.heads() if unit.lemma == "ce" and unit.relation == "dislocated"]:
        frame = ce.head
        wishes = [verb for verb in ce.dependents("relcl") if verb.lemma in word_class("verbs of asking for")]
        if not frame or not wishes or wishes[0].dependents("complement") or frame.precedes(ce):
            continue
        wish, dummies = wishes[0], [subject for subject in frame.dependents("subject") if subject.lemma == "ce"]
        copulas = [frame] if frame.lemma == "être" else frame.dependents("aux")[:1]
        contents = frame.dependents("complement", "object") if frame in copulas else [frame]
        is_denied = any(word.lemma in word_class("negations") for word in frame.children)
        if not dummies or not copulas or not contents or is_denied:
            continue
        tree.promote(wish, frame, "dep")
        is_clause = contents[0].upos in ("VERB", "ADJ")
        contents[0].attach(wish, "complement" if is_clause else "object")
        contents[0].label = "xcomp" if is_clause else "obj"
        relatives = [word for word in wish.children if word.lemma == "que"]
        tree.silence(ce, *ce.dependents("amod", "det"), *relatives, *dummies, *copulas)


def main_clause_que(tree: UnitTree) -> None:
    """Drop a `que` that marks the main clause, and so subordinates nothing: `cinq jours que j'attends`."""
    tree.silence(*(mark for mark in tree.root.dependents("case") if mark.lemma == "que" and mark.label == "mark"))
