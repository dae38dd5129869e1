"""The properties of a word in its sentence that lexicon entries can ask for, under `is` and `not`."""

from collections.abc import Callable

from palabre.ccg.units import Unit
from palabre.drs.composition import mood, polarity, voice
from palabre.drs.composition.mentions import is_name
from palabre.drs.composition.workspace import Site
from palabre.text.word_lists import word_class


def _of_unit(test: Callable[[Unit], object]) -> Callable[[Site], object]:
    return lambda site: test(site.unit)


def _of_head(test: Callable[[Site], object]) -> Callable[[Site], object]:
    return lambda site: site.unit.head and test(Site(site.unit.head, site.workspace))


def _complement_is(unit: Unit, test: Callable[[Unit], object]) -> bool:
    return any(map(test, unit.dependents("complement")))


def _is_infinitive(unit: Unit) -> bool:
    first = next(iter(unit.dependents("aux")), unit)
    return not unit.dependents("subject") and first.upos in ("VERB", "AUX") and not voice.is_passive(first)


def _is_universal(noun: Unit) -> bool:
    """`chaque soir`, `tout client`, `tous les soirs` and `tout le monde`, but not `toute la journée`."""
    words = [child for child in noun.children if child.precedes(noun) and child.lemma in ("chaque", "tout")]
    only = len(noun.dependents("det")) == 1
    if noun.form == "monde" and words:
        return True
    return any(
        word.form in ("tous", "toutes") or word.lemma == "chaque" or (only and word.relation == "det") for word in words
    )


def _is_floating(word: Unit) -> bool:
    """The `tous` of `ils ne sont pas tous là`."""
    is_bare = word.form in ("tous", "toutes") and not word.children and word.relation not in ("subject", "object")
    return is_bare and word.head is not None and bool(word.head.dependents("subject"))


def _is_denied_universal(noun: Unit) -> bool:
    """`tous mes colis` is one group, which a pronoun can take up, unless `pas` makes the `tous` count."""
    mates = noun.head.children if noun.head else []
    is_universal = _is_universal(noun) or (noun.relation == "subject" and any(map(_is_floating, mates)))
    return is_universal and any(word.lemma in ("pas", "plus") for word in polarity.clause_of(noun).children)


def _takes_wide_scope(noun: Unit) -> bool:
    if noun.relation not in ("obl", "advmod") or _is_floating(noun):
        return False
    if any(child.lemma == "sans" for child in noun.dependents("case")):
        return False
    negative = noun.lemma in ("rien", "personne", "aucun") and noun.upos == "PRON"
    return negative or _is_universal(noun) or any(child.lemma == "aucun" for child in noun.dependents("det"))


def _has_factual_relative(noun: Unit) -> bool:
    """`un colis que j'ai commandé` is a particular one, so its clause escapes a negation above it."""
    clauses = noun.dependents("relcl")
    finite = [next(iter(clause.dependents("aux")), clause) for clause in clauses]
    negated = any(child.lemma in word_class("negations") for child in polarity.clause_of(noun).children)
    return negated and any(verb.features.get("Mood") == "Ind" for verb in finite) and not noun.dependents("aux")


def _is_cleft(clause: Unit) -> bool:
    focus = clause.head
    subject = voice.subject_of(focus) if focus else None
    if not focus or not subject or subject.lemma != "ce":
        return False
    return clause.label == "advcl:cleft" or focus.upos in ("PRON", "PROPN")


def _is_cleft_on_subject(clause: Unit) -> bool:
    """`ce n'est pas le client qui a signé` denies the signing; `… le modèle que j'ai commandé` denies no order."""
    is_doer = any(word.form == "qui" for word in clause.dependents("subject")) and not voice.is_passive(clause)
    return is_doer and _is_cleft(clause)


def _lacks_de(pronoun: Unit) -> bool:
    verb = next((above for above in pronoun.ancestors() if above.upos == "VERB"), None)
    if not verb or verb.lemma not in word_class("verbs with de and no object"):
        return False
    return not any(_marked_by(phrase, "de") for phrase in verb.children)


def _is_condition(clause: Unit) -> bool:
    return _marked_by(clause, *word_class("words for if") - {"à condition de", "pourvu que"})


def _is_second_condition(clause: Unit) -> bool:
    return clause.relation == "conj" and _is_condition(voice.first_conjunct(clause))


def _conjunction(unit: Unit) -> str:
    """In `A, B ou C` the last conjunction holds for all."""
    later = [other for other in unit.head.dependents("conj") if not other.precedes(unit)] if unit.head else []
    return next((word.lemma for other in later for word in other.dependents("cc")), "et")


def _opens_neither_nor(unit: Unit) -> bool:
    """Noun phrases joined by `ni` are denied together, by the second `ni`."""
    is_noun_phrase = unit.upos not in ("VERB", "ADJ") and not unit.dependents("case")
    return is_noun_phrase and any(_conjunction(other) == "ni" for other in unit.dependents("conj"))


def _marked_by(unit: Unit, *marks: str) -> bool:
    return any(mark.lemma in marks for mark in unit.dependents("case"))


def _is_relative_pronoun(site: Site) -> bool:
    is_inside = any(ancestor.relation == "relcl" and site.unit.precedes(ancestor) for ancestor in site.unit.ancestors())
    return is_inside and site.unit.form in word_class("relative pronouns")


TRAITS: dict[str, Callable[[Site], object]] = {
    "a name": is_name,
    "of a name": _of_head(is_name),
    "a value": _of_unit(lambda unit: unit.value and unit.value.kind != "number"),
    "a common noun": lambda site: site.unit.upos not in ("PRON", "NUM") and not site.unit.value and not is_name(site),
    "definite": _of_unit(Unit.is_definite),
    "a time": _of_unit(lambda unit: unit.value or unit.lemma in word_class("nouns of time")),
    "a greeting": _of_unit(lambda unit: unit.lemma in word_class("greetings")),
    "a set state": _of_unit(
        lambda unit: (
            _marked_by(unit, "en", "hors", "de")
            and unit.upos == "NOUN"
            and not unit.value
            and not unit.dependents("det")
        )
    ),
    "with a question": lambda site: _complement_is(
        site.unit, lambda clause: mood.is_question(Site(clause, site.workspace))
    ),
    "a number": _of_unit(lambda unit: unit.value and unit.value.kind == "number"),
    "a relative pronoun": _is_relative_pronoun,
    "before its head": _of_unit(lambda unit: unit.head and unit.precedes(unit.head)),
    "of a universal": _of_head(_of_unit(_is_universal)),
    "of a denied universal": _of_head(_of_unit(_is_denied_universal)),
    "a floating tous": _of_unit(_is_floating),
    "of a specific": _of_head(_of_unit(_has_factual_relative)),
    "a quantifier": _of_unit(_takes_wide_scope),
    "of a quantifier": _of_head(_of_unit(_takes_wide_scope)),
    "a cleft": _of_unit(_is_cleft),
    "of a cleft": _of_head(_of_unit(_is_cleft)),
    "of a cleft on the subject": _of_head(_of_unit(_is_cleft_on_subject)),
    "in a clause that lacks its de": _of_unit(_lacks_de),
    "a condition": _of_unit(_is_condition),
    "a second condition": _of_unit(_is_second_condition),
    "of a second condition": _of_head(_of_unit(_is_second_condition)),
    "of a verb with an infinitive": _of_head(
        _of_unit(lambda verb: verb.lemma in word_class("raising verbs") and _complement_is(verb, _is_infinitive))
    ),
    "impersonal": _of_unit(voice.is_impersonal),
    "an impersonal verb": _of_unit(voice.has_no_subject),
    "reflexive": _of_unit(voice.is_reflexive_pronoun),
    "of a causative": _of_head(_of_unit(voice.is_causative)),
    "of a transitive": _of_head(_of_unit(lambda verb: verb.dependents("object"))),
    "perfect": _of_unit(voice.is_perfect),
    "a participle": _of_unit(lambda unit: unit.features.get("VerbForm") == "Part" and not unit.dependents("aux")),
    "passive": _of_unit(voice.is_passive),
    "present": _of_unit(lambda unit: voice.own_tense(unit) == "present"),
    "conditional": _of_unit(
        lambda unit: any(word.features.get("Mood") == "Cnd" for word in (unit, *unit.dependents("aux")))
    ),
    "imperative": _of_unit(mood.is_imperative),
    "first person": _of_unit(lambda unit: mood.person_of(unit).startswith("1")),
    "second person": _of_unit(lambda unit: mood.person_of(unit).startswith("2")),
    "sharing a subject": _of_unit(mood.shares_subject),
    "a polite request": mood.is_polite_request,
    "with a complement": _of_unit(lambda unit: unit.dependents("complement")),
    "with an object": _of_unit(lambda unit: unit.dependents("object")),
    "with an infinitive": _of_unit(lambda unit: _complement_is(unit, _is_infinitive)),
    "with de + infinitive": _of_unit(
        lambda unit: _complement_is(unit, lambda verb: _is_infinitive(verb) and _marked_by(verb, "de"))
    ),
    "an idiom with an infinitive": _of_unit(lambda unit: voice.plain_verb(unit) and not unit.dependents("object")),
    "with que": _of_unit(lambda unit: _complement_is(unit, lambda clause: clause.dependents("case"))),
    "with a clause": _of_unit(lambda unit: _complement_is(unit, lambda clause: clause.dependents("subject"))),
    "of a past infinitive": _of_head(_of_unit(lambda clause: any(map(voice.is_perfect, clause.dependents("aux"))))),
    "of a noun's clause": _of_head(_of_unit(lambda clause: clause.head and clause.head.upos == "NOUN")),
    "negative plus": polarity.is_negative_plus,
    "a lone ne": polarity.denies_alone,
    "joined by ou": _of_unit(lambda unit: _conjunction(unit) in ("ou", "ou bien", "soit")),
    "joined by ni": _of_unit(lambda unit: _conjunction(unit) == "ni"),
    "of a conjunct with ni": _of_head(_of_unit(_opens_neither_nor)),
}
