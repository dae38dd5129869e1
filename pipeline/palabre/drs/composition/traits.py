"""The properties of a word in its sentence that lexicon entries can ask for, under `is` and `not`."""

from collections.abc import Callable

from palabre.ccg.units import Unit, has_comma_between
from palabre.drs.composition import embedding, mood, polarity, verbless, voice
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
    first = mood.finite_part(unit)
    return not unit.dependents("subject") and first.upos in ("VERB", "AUX") and not voice.is_passive(first)


def _lacks_its_object(verb: Unit) -> bool:
    """`facile à utiliser`, `un colis à renvoyer`."""
    if not verb.is_marked_by("à") or verb.upos != "VERB" or verb.dependents("object", "complement", "expl", "aux"):
        return False
    is_had = verb.head is not None and verb.head.lemma in word_class("nouns whose owner acts")
    return not is_had and verb.lemma not in word_class("verbs with être") | word_class("verbs with de and no object")


def _opens_sentence(clause: Unit) -> bool:
    return clause.children[0].word == 0


def _is_said_of_a_thing(verb: Unit) -> bool:
    subject = voice.subject_of(verb)
    if not subject or subject.upos == "PRON":
        return subject is not None and subject.lemma in word_class("neuter pronouns")
    return subject.name_class != "person" and subject.lemma not in word_class("owners")


def _lacks_copula(predicate: Unit) -> bool:
    """Whether a noun phrase is a predicate with no copula, which only happens in a wrong tree."""
    first = voice.first_conjunct(predicate)
    if predicate.dependents("aux") or first.dependents("aux"):
        return False
    return first.relation != "complement" or predicate.upos != "NOUN"


def _is_perfect(clause: Unit) -> bool:
    return any(map(voice.is_perfect, clause.dependents("aux")))


def _is_in_conditional(clause: Unit) -> bool:
    return any(word.features.get("Mood") == "Cnd" for word in (clause, *clause.dependents("aux")))


def _is_past(clause: Unit) -> bool:
    return _is_perfect(clause) or voice.own_tense(mood.finite_part(clause)) == "past"


def _forms_beside(site: Site) -> list[str]:
    index = site.unit.word
    return [word.token.form.lower() for word in site.workspace.words[max(index - 1, 0) : index + 2]]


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
    if noun.is_marked_by("sans"):
        return False
    negative = noun.lemma in ("rien", "personne", "aucun") and noun.upos == "PRON"
    return negative or _is_universal(noun) or any(child.lemma == "aucun" for child in noun.dependents("det"))


def _has_factual_relative(site: Site) -> bool:
    """Whether a relative makes the noun specific, outside any negation or request: `un colis que j'ai commandé`."""
    noun = site.unit
    clauses = [clause for part in (noun, *noun.dependents("appos", "amod")) for clause in part.dependents("relcl")]
    clauses = [clause for clause in clauses if mood.finite_part(clause).features.get("Mood") == "Ind"]
    if not clauses or noun.dependents("aux"):
        return False
    host = polarity.clause_of(noun)
    negated = any(child.lemma in word_class("negations") for child in host.children)
    is_set_off = any(has_comma_between(site.workspace.words, noun, clause) or _is_past(clause) for clause in clauses)
    return negated or host.lemma in word_class("verbs of not doing") or (is_set_off and host is not noun.head)


def _is_cleft(clause: Unit) -> bool:
    focus = clause.head
    subject = voice.subject_of(focus) if focus else None
    if not focus or not subject or subject.lemma != "ce":
        return False
    return clause.label == "advcl:cleft" or focus.upos in ("PRON", "PROPN")


def _is_cleft_on_subject(clause: Unit) -> bool:
    """`ce n'est pas le client qui a signé` negates `signer`.

    `… le modèle que j'ai commandé` does not negate `commander`.
    """
    is_doer = any(word.form == "qui" for word in clause.dependents("subject")) and not voice.is_passive(clause)
    return is_doer and _is_cleft(clause)


def _is_focus(noun: Unit) -> bool:
    """Whether the noun only introduces its clause: `c'est le livreur qui a signé`, `c'est la troisième fois que…`."""
    if noun.lemma in word_class("nouns of a frame"):
        is_contrast = noun.lemma == "ce" and polarity.is_denied(noun)
        return bool(noun.dependents("acl", "relcl", "complement")) and not is_contrast
    is_particular = noun.upos in ("PRON", "PROPN") or noun.is_definite()
    return is_particular and any(map(_is_cleft_on_subject, noun.dependents("relcl")))


def _lacks_de(pronoun: Unit) -> bool:
    verb = next((above for above in pronoun.ancestors() if above.upos == "VERB"), None)
    if not verb or verb.lemma not in word_class("verbs with de and no object"):
        return False
    return not any(phrase.is_marked_by("de") for phrase in verb.children)


def _is_condition(clause: Unit) -> bool:
    return clause.is_marked_by(*word_class("words for if") - {"à condition de", "pourvu que"})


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


def _is_said_of_the_object(site: Site) -> bool:
    """`j'ai reçu un mail hier annonçant une hausse`. After a comma, the participle is the subject's."""
    participle, verb = site.unit, site.unit.head
    if not verb or not participle.form.endswith("ant"):
        return False
    nouns = [noun for noun in verb.dependents("object") if verb.precedes(noun) and noun.precedes(participle)]
    return bool(nouns) and not has_comma_between(site.workspace.words, nouns[0], participle)


def _has_conjuncts_apart(site: Site) -> bool:
    return any(verbless.is_listed_apart(Site(noun, site.workspace)) for noun in site.unit.dependents("conj")[:1])


def _is_relative_pronoun(site: Site) -> bool:
    is_inside = any(ancestor.relation == "relcl" and site.unit.precedes(ancestor) for ancestor in site.unit.ancestors())
    return is_inside and site.unit.form in word_class("relative pronouns")


TRAITS: dict[str, Callable[[Site], object]] = {
    "a name": is_name,
    "of a name": _of_head(is_name),
    "a value": _of_unit(lambda unit: unit.value and unit.value.kind != "number"),
    "a common noun": lambda site: site.unit.upos not in ("PRON", "NUM") and not site.unit.value and not is_name(site),
    "a noun or a list": lambda site: verbless.is_statement(site) or _has_conjuncts_apart(site),
    "with conjuncts apart": _has_conjuncts_apart,
    "listed apart": verbless.is_listed_apart,
    "sharing a negation": _of_unit(verbless.shares_negation),
    "under aucun": _of_head(_of_unit(verbless.is_missing)),
    "definite": _of_unit(Unit.is_definite),
    "a time": _of_unit(lambda unit: unit.value or unit.lemma in word_class("nouns of time")),
    "a greeting": _of_unit(lambda unit: unit.lemma in word_class("greetings")),
    "a set state": _of_unit(
        lambda unit: (
            unit.is_marked_by("en", "hors", "de")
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
    "of a specific": _of_head(_has_factual_relative),
    "a quantifier": _of_unit(_takes_wide_scope),
    "of a quantifier": _of_head(_of_unit(_takes_wide_scope)),
    "a cleft": _of_unit(_is_cleft),
    "the focus of a cleft": _of_unit(_is_focus),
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
    "of a verb said of a thing": _of_head(_of_unit(_is_said_of_a_thing)),
    "perfect": _of_unit(voice.is_perfect),
    "a participle": _of_unit(lambda unit: unit.features.get("VerbForm") == "Part" and not unit.dependents("aux")),
    "passive": _of_unit(voice.is_passive),
    "present": _of_unit(lambda unit: voice.own_tense(unit) == "present"),
    "past": _of_unit(_is_past),
    "future": _of_unit(lambda unit: voice.own_tense(mood.finite_part(unit)) == "future"),
    "conditional": _of_unit(_is_in_conditional),
    "imperative": _of_unit(mood.is_imperative),
    "first person": _of_unit(lambda unit: mood.person_of(unit).startswith("1")),
    "second person": _of_unit(lambda unit: mood.person_of(unit).startswith("2")),
    "sharing a subject": _of_unit(mood.shares_subject),
    "a polite request": mood.is_polite_request,
    "with a complement": _of_unit(lambda unit: unit.dependents("complement")),
    "with an object": _of_unit(lambda unit: unit.dependents("object")),
    "with an infinitive": _of_unit(lambda unit: _complement_is(unit, _is_infinitive)),
    "with de + infinitive": _of_unit(
        lambda unit: _complement_is(unit, lambda verb: _is_infinitive(verb) and verb.is_marked_by("de"))
    ),
    "with à + infinitive": _of_unit(
        lambda unit: _complement_is(unit, lambda verb: _is_infinitive(verb) and verb.is_marked_by("à"))
    ),
    "with à + infinitive and no object": _of_unit(lambda unit: _complement_is(unit, _lacks_its_object)),
    "of an infinitive that lacks its object": _of_head(_of_unit(_lacks_its_object)),
    "with nothing said": _of_unit(embedding.says_nothing),
    "restricted": lambda site: polarity.restricts(site, site.unit),
    "an idiom with an infinitive": _of_unit(lambda unit: voice.plain_verb(unit) and not unit.dependents("object")),
    "with que": _of_unit(lambda unit: _complement_is(unit, lambda clause: clause.dependents("case"))),
    "with a clause": _of_unit(lambda unit: _complement_is(unit, lambda clause: clause.dependents("subject"))),
    "with a marked complement": _of_unit(
        lambda unit: _complement_is(unit, lambda clause: clause.is_marked_by("de", "que"))
    ),
    "with a statement": _of_unit(embedding.has_statement),
    "with a plain statement": embedding.has_plain_statement,
    "with a dummy subject": _of_unit(embedding.has_dummy_subject),
    "with mieux": _of_unit(
        lambda unit: (
            any(word.form == "mieux" for word in unit.children) and (unit.lemma == "valoir" or _is_in_conditional(unit))
        )
    ),
    "with bien": lambda site: "bien" in _forms_beside(site),
    "with a past infinitive": _of_unit(lambda unit: _complement_is(unit, _is_perfect)),
    "with someone to do it": _of_unit(
        lambda unit: voice.is_passive(unit) or unit.lemma == "laisser" or unit.dependents("object", "obl")
    ),
    "an infinitive beside a wish": _of_unit(embedding.is_beside_a_wish),
    "under the same denial": _of_unit(
        lambda unit: unit.head and polarity.is_denied(unit.head) and _conjunction(unit) != "mais"
    ),
    "a connective": embedding.is_connective,
    "a presentative": _of_unit(embedding.is_presentative),
    "a reflexive verb": _of_unit(voice.is_reflexive),
    "an implying verb": _of_unit(lambda unit: unit.lemma in word_class("implying verbs")),
    "of a past infinitive": _of_head(_of_unit(_is_perfect)),
    "of a noun's clause": _of_head(_of_unit(lambda clause: clause.head and clause.head.upos in ("NOUN", "PRON"))),
    "of a fact that a noun names": _of_head(
        _of_head(_of_unit(lambda noun: noun.lemma in word_class("nouns of known fact") and noun.upos != "VERB"))
    ),
    "of a clause on a verb": _of_head(
        _of_head(_of_unit(lambda verb: verb.upos == "VERB" and verb.dependents("object")))
    ),
    "of a purpose that stands": _of_head(_of_head(_of_unit(polarity.denies_the_means))),
    "of a finite clause": _of_head(_of_unit(lambda clause: clause.dependents("subject"))),
    "without a copula": _of_unit(_lacks_copula),
    "a marked infinitive": _of_unit(
        lambda verb: verb.is_marked_by("de", "à") and _is_infinitive(verb) and not _is_perfect(verb)
    ),
    "of what happens otherwise": _of_head(_of_unit(embedding.is_otherwise)),
    "of a circumstance": _of_head(_of_unit(lambda noun: noun.relation == "obl")),
    "counting time": _of_unit(embedding.counts_time),
    "under a superlative": _of_head(_of_unit(polarity.follows_superlative)),
    "of an utterance": _of_head(
        _of_unit(lambda clause: clause.relation in ("root", "parataxis") or _opens_sentence(clause))
    ),
    "under a past verb": _of_head(_of_head(_of_unit(_is_past))),
    "said of the object": _is_said_of_the_object,
    "negative plus": polarity.is_negative_plus,
    "a lone ne": polarity.denies_alone,
    "joined by ou": _of_unit(lambda unit: _conjunction(unit) in ("ou", "ou bien", "soit")),
    "joined by ni": _of_unit(lambda unit: _conjunction(unit) == "ni"),
    "of a conjunct with ni": _of_head(_of_unit(_opens_neither_nor)),
}
