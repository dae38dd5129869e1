"""Leave each verb one subject, and only the objects and complements that it can have."""

from palabre.ccg.units import Unit, UnitTree, has_comma_between
from palabre.text.word_lists import word_class

_CLAUSAL = ("advcl", "acl", "obl", "relcl", "nmod", "complement")


def fronted_objects(tree: UnitTree) -> None:
    """In `quel produit voulez-vous renvoyer`, the object is the infinitive's."""
    for unit in tree.units:
        while unit.relation == "object" and unit.head and unit.precedes(unit.head):
            infinitives = [
                verb for verb in unit.head.dependents("complement") if verb.features.get("VerbForm") == "Inf"
            ]
            if (
                unit.head.lemma not in word_class("raising verbs")
                or not infinitives
                or infinitives[0].dependents("object")
            ):
                break
            unit.attach(infinitives[0])


def missing_objects(tree: UnitTree) -> None:
    """A counted noun straight after its verb is an object, unless it measures time: `il manque deux vis`."""
    for verb in tree.heads():
        if verb.upos != "VERB":
            continue
        noun = next((child for child in verb.children if verb.precedes(child) and child.relation != "advmod"), None)
        if not noun or noun.relation != "obl" or verb.dependents("object") or noun.value:
            continue
        if noun.dependents("nummod") and not noun.dependents("case") and noun.lemma not in word_class("nouns of time"):
            noun.relation = "object"


def missing_subjects(tree: UnitTree) -> None:
    """A stray noun phrase before a third-person verb that has no subject is its subject: `@marque m'a coupé`."""
    for verb in tree.heads():
        if verb.relation != "root" or verb.dependents("subject"):
            continue
        if next(iter(verb.dependents("aux")), verb).features.get("Person") != "3":
            continue
        strays = [unit for unit in verb.dependents("vocative", "dislocated", "discourse", "dep") if unit.precedes(verb)]
        nouns = [unit for unit in strays if unit.upos == "PROPN" or unit.dependents("det")]
        if nouns and verb.lemma != "falloir" and not verb.dependents("expl") and not nouns[-1].dependents("case"):
            nouns[-1].relation = "subject"


def doubled_subjects(tree: UnitTree) -> None:
    """A second subject is a conjunct of the first, or the inverted subject of the first's relative clause."""
    for verb in tree.heads():
        subjects = [unit for unit in verb.dependents("subject") if unit.precedes(verb) and unit.form != "-ce"]
        if len(subjects) != 2:
            continue
        first, second = subjects
        between = [
            word for word in (*verb.children, *second.children) if first.precedes(word) and word.precedes(second)
        ]
        relatives = [clause for clause in first.dependents("relcl") if not clause.dependents("subject")]
        if conjunctions := [word for word in between if word.relation == "cc"]:
            if second.form not in word_class("subject pronouns") or second.form in ("nous", "vous", "elle"):
                conjunctions[0].attach(second)
                second.attach(first, "conj")
        elif second.form == "qui" and not second.children:
            tree.silence(second)  # A cleft that was parsed as one clause: `est-ce vous qui payez`.
        elif relatives and second.upos != "PRON":
            second.attach(relatives[-1])


def doubled_objects(tree: UnitTree) -> None:
    """Beside another object, `le` announces a dislocation (`je l'ai perdue ma carte`), and `me` is a dative."""
    for verb in tree.heads():
        first, *others = verb.dependents("object") or [verb]
        if not others or first.label == "obj:agent":
            continue
        if first.children:
            # In `il a livré le colis le gars`, the last noun is the dislocated subject.
            is_announced = any(subject.lemma in ("il", "ça") for subject in verb.dependents("subject"))
            if is_announced and verb.precedes(first) and others[-1].is_definite() and not others[-1].dependents("cc"):
                others[-1].relation = "dislocated"
            continue
        if first.lemma == "le" and verb.precedes(others[-1]):
            others[-1].relation = "dislocated"
        elif first.lemma in ("me", "te", "nous", "vous", "moi", "lui"):
            first.relation = "obl"
        elif others[0].lemma in ("me", "te", "nous", "vous", "moi", "lui"):
            others[0].relation = "obl"


def false_complements(tree: UnitTree) -> None:
    """Demote false complements: an adverbial clause, or the phrase after the comma in `j'ai payé, aucune réponse`."""
    for unit in tree.units:
        if unit.relation == "complement" and any(_opens_adjunct(mark, unit) for mark in unit.dependents("case")):
            unit.relation = "advcl"
        elif unit.relation == "object" and unit.head and unit.head.precedes(unit):
            denied = any(word.lemma in word_class("negations") for word in (unit, *unit.children))
            after_comma = has_comma_between(tree.words, unit.head, unit)
            if denied and after_comma and not any(word.lemma == "ne" for word in unit.head.children):
                unit.relation = "parataxis"


def missing_complements(tree: UnitTree) -> None:
    """Make the clause under an adjective or a verb such as `empêcher` its complement. An adjunct would be asserted."""
    for clause in [unit for unit in tree.heads() if unit.relation in _CLAUSAL]:
        host, marks = clause.head, [mark.lemma for mark in clause.dependents("case")]
        if not host or not host.precedes(clause) or not (clause.upos == "VERB" or clause.dependents("aux")):
            continue
        verb = host.head
        if host.lemma == "ce" and marks == ["que"]:
            if verb and verb.lemma in word_class("verbs with à ce que") and host.is_marked_by("à"):
                clause.attach(verb, "complement")
                tree.silence(host, *host.dependents("case"))
        elif marks in (["de"], ["à"]) and not clause.dependents("subject"):
            governor = verb if verb and _is_addressee(host, verb) else host
            if _embeds(governor) and not governor.dependents("complement"):
                clause.attach(governor, "complement")


def _is_addressee(noun: Unit, verb: Unit) -> bool:
    """Whether the noun is who is asked: `client` in `demander au client de payer`, `inviter le client à payer`."""
    if noun.upos not in ("NOUN", "PROPN") or verb.lemma not in word_class("verbs with an infinitive"):
        return False
    if verb.lemma in word_class("verbs with a dative"):
        return noun.relation == "obl" and noun.is_marked_by("à")
    return noun.relation == "object" and verb.lemma != "essayer"


def _embeds(word: Unit) -> bool:
    classes = ("verbs with an infinitive", "verbs of not doing", "verbs of attempt")
    return word.upos == "ADJ" or (word.upos == "VERB" and any(word.lemma in word_class(name) for name in classes))


def _opens_adjunct(mark: Unit, clause: Unit) -> bool:
    if mark.lemma == "si":
        return clause.head is not None and clause.head.lemma not in word_class("verbs of asking whether")
    return mark.lemma in word_class("conditions") or mark.lemma in ("sans", "sans que", "parce que", "car", "puisque")


def is_inverted_pronoun(unit: Unit) -> bool:
    return unit.form.startswith("-") and unit.form.removeprefix("-t-").lstrip("-") in word_class("subject pronouns")


def surplus_arguments(tree: UnitTree) -> None:
    for unit in tree.heads():
        _keep_one_subject(unit)
        _keep_true_objects(unit)


def _keep_one_subject(unit: Unit) -> None:
    """Any other subject repeats it (`Paul vient-il`), is dislocated, or follows an impersonal `il`."""
    if not unit.dependents("subject"):
        for clause in [child for child in unit.dependents("complement") if child.label.startswith("csubj")][:1]:
            if clause.precedes(unit):
                clause.relation = "subject"
    subjects = unit.dependents("subject")
    if len(subjects) < 2:
        return
    plain = [subject for subject in subjects if not is_inverted_pronoun(subject)]
    before = [subject for subject in plain if subject.precedes(unit)]
    kept = before[-1] if before else subjects[0]
    for subject in subjects:
        if is_inverted_pronoun(subject) and subject is not kept:
            subject.relation = "expl"
        elif subject is not kept:
            follows_impersonal = unit.precedes(subject) and unit.upos == "VERB" and kept.label == "expl:subj"
            subject.relation = "object" if follows_impersonal else "dislocated"


def _keep_true_objects(unit: Unit) -> None:
    for child in unit.dependents("object", "subject"):
        if child.relation == "object" and child.form in word_class("reflexives"):
            child.relation = "expl"
        elif (
            child.upos != "VERB"
            and not child.dependents("aux")
            and (child.relation == "subject" or unit.upos == "VERB")
        ):
            # The `de` of `je n'ai pas de colis` is an article.
            for noun in (child, *child.dependents("conj")):
                for preposition in noun.dependents("case"):
                    if child.relation == "subject" or preposition.form in ("de", "d'"):
                        preposition.relation = "det"
    gaps = [child for child in unit.dependents("object") if child.precedes(unit)]
    for child in unit.dependents("object"):
        verb = child.origin or unit
        misplaced = child.origin and unit.precedes(child)
        if verb.upos not in ("VERB", "AUX") or misplaced or (child in gaps and child.dependents("case")):
            child.relation = "obl"
    if len(gaps) > 1 and gaps[0].upos != "PRON":
        gaps[0].relation = "dislocated"
