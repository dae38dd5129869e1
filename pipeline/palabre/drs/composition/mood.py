"""Detect questions, imperatives and polite requests."""

from collections.abc import Iterator

from palabre.ccg.reshaping.arguments import is_inverted_pronoun
from palabre.ccg.units import Unit
from palabre.drs.composition.voice import first_conjunct, has_no_subject
from palabre.drs.composition.workspace import Site
from palabre.text.lexicon import readings
from palabre.text.word_lists import word_class


def finite_part(clause: Unit) -> Unit:
    return next(iter(clause.dependents("aux")), clause)


def is_subjunctive(clause: Unit) -> bool:
    """True only if the spelling is unambiguous: the model's guess on a form such as `paie` is unreliable."""
    tags = "".join(entry.tags for entry in readings(finite_part(clause).form) if entry.upos == "VERB")
    return "S" in tags and "P" not in tags and "I" not in tags


def _top_clauses(root: Unit) -> Iterator[Unit]:
    yield root
    for child in root.dependents("conj", "parataxis"):
        is_finite = finite_part(child).features.get("VerbForm") == "Fin"
        if (
            child.dependents("subject")
            or (is_finite and not root.dependents("subject"))
            or child.relation == "parataxis"
        ):
            yield from _top_clauses(child)


def has_interrogative(clause: Unit) -> bool:
    """A wh-word before the verb, or one that can be nothing else after it."""

    def asks(word: Unit) -> bool:
        if word.lemma in word_class("sure interrogatives"):
            return word.lemma != "quel" or word.head is not None
        if word.form in ("quand", "où") and word.relation in ("advmod", "obl") and clause.precedes(word):
            return True
        fronted = word.precedes(clause) and word.relation not in ("case", "expl")
        return word.lemma in word_class("interrogatives") and fronted and word.features.get("PronType") == "Int"

    words = [clause]
    for child in clause.children:
        if child.relation in ("subject", "object", "obl", "advmod", "det", "case"):
            words += [child, *child.dependents("det")]
        elif child.relation == "complement" and not child.children and child.upos != "VERB":
            words.append(child)
    return any(map(asks, words))


def _is_marked_question(clause: Unit) -> bool:
    if any(child.lemma == "est-ce que" for child in clause.children) or has_interrogative(clause):
        return True
    if clause.label == "parataxis:insert" or any(
        child.lemma in word_class("inverting adverbs") for child in clause.children
    ):
        return False
    pronouns = [child for child in clause.dependents("subject") if child.form in word_class("subject pronouns")]
    unhyphenated = any(finite_part(clause).precedes(pronoun) for pronoun in pronouns)
    return unhyphenated or any(map(is_inverted_pronoun, clause.dependents("subject", "expl")))


def _wonders(clause: Unit) -> bool:
    """Whether the question mark belongs to an embedded question: `j'aimerais savoir comment payer ?`"""
    if not any(subject.lemma in ("je", "nous") for subject in clause.dependents("subject")):
        return False
    while inner := clause.dependents("complement"):
        clause = inner[0]
        if has_interrogative(clause) or clause.is_marked_by("si"):
            return clause.head is not None and clause.head.lemma not in word_class("raising verbs")
    return False


def _exclaims(clause: Unit, site: Site) -> bool:
    """With no question mark, `quelle honte` and `quand on voit le prix` ask nothing."""
    if any("?" in word.token.form for word in site.workspace.words):
        return False
    if clause.upos == "NOUN" and not clause.dependents("aux", "subject"):
        return any(word.lemma == "quel" for word in clause.children)
    subjects = clause.dependents("subject", "expl")
    is_inverted = any(map(is_inverted_pronoun, subjects)) or any(word.lemma == "est-ce que" for word in clause.children)
    opens = any(word.form == "quand" and word.precedes(clause) for word in clause.children)
    return opens and not is_inverted and any(subject.precedes(finite_part(clause)) for subject in subjects)


def _is_explained(clause: Unit) -> bool:
    """Whether a `pourquoi` clause is presupposed and not asked: `je ne vois pas pourquoi il part`."""
    if not clause.head or clause.head.lemma not in word_class("words of knowing") | {"expliquer"}:
        return False
    is_stated = bool(clause.dependents("subject")) and finite_part(clause).features.get("Mood") != "Cnd"
    return is_stated and any(word.lemma == "pourquoi" for word in clause.children)


def is_question(site: Site) -> bool:
    clause = site.unit
    if clause.relation == "complement":
        asks_whether = clause.is_marked_by("si")
        return asks_whether or (
            has_interrogative(clause)
            and not _is_explained(clause)
            and clause.head is not None
            and clause.head.lemma not in word_class("raising verbs")
        )
    clauses = sorted(_top_clauses([clause, *clause.ancestors()][-1]), key=lambda unit: unit.word)
    if clause not in clauses:
        return False
    if marked := [unit for unit in clauses if _is_marked_question(unit) and not _exclaims(unit, site)]:
        return clause in marked
    # With no other sign, a question mark applies to the last clause, ignoring a tag such as `non ?`.
    asked = [unit for unit in clauses if unit.dependents("subject")] or clauses
    return clause is asked[-1] and not _wonders(clause) and _ends_in_question_mark(site)


def _ends_in_question_mark(site: Site) -> bool:
    for word in reversed(site.workspace.words[: site.workspace.stop]):
        if "?" in word.token.form:
            return True
        if word.upos not in ("PUNCT", "SYM", "INTJ"):
            break
    return False


def person_of(verb: Unit) -> str:
    """The person and number of a clause's finite verb, such as `1Sing`."""
    finite = finite_part(verb)
    if finite.form.endswith("ez"):
        return "2Plur"
    if finite.form in word_class("first-person forms"):
        return "1Sing"
    if finite.form in word_class("third-person forms"):
        return "3Sing"
    return finite.features.get("Person", "3") + finite.features.get("Number", "Sing")


def shares_subject(verb: Unit) -> bool:
    """Whether a subjectless clause takes the previous clause's subject. An order does not: `j'ai payé, remboursez`."""
    if verb.relation not in ("conj", "parataxis") or not verb.head or not verb.head.dependents("subject"):
        return False
    if verb.lemma in word_class("requesting words") or finite_part(verb).features.get("Mood") == "Imp":
        return False
    return person_of(verb) != "2Plur" or (person_of(verb.head) == "2Plur" and verb.relation == "conj")


def is_imperative(verb: Unit) -> bool:
    if verb.dependents("subject") or has_no_subject(verb) or shares_subject(verb):
        return False
    if verb.lemma in word_class("requesting words"):
        return not any(infinitive.dependents("aux") for infinitive in verb.dependents("complement"))
    finite = finite_part(verb)
    if finite.form in word_class("first-person forms") | word_class("third-person forms"):
        return False
    if finite.features.get("Mood") == "Imp" or (
        person_of(verb) == "2Plur" and finite.lemma not in ("avoir", "être", "pouvoir")
    ):
        return True
    return verb.relation == "conj" and is_imperative(first_conjunct(verb))


def is_polite_request(site: Site) -> bool:
    """`pouvez-vous` and `vous pourriez` + infinitive, but not `comment pouvez-vous`."""
    verb = site.unit
    if not any(subject.lemma in ("vous", "tu") for subject in verb.dependents("subject")) or has_interrogative(verb):
        return False
    pleads = any(word.token.form.lower() in word_class("pleas") for word in site.workspace.words)
    return pleads or is_question(site)
