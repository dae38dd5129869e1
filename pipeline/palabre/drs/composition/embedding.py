"""Tests on a word that embeds a clause: whether it only frames it, is a connective, or has a dummy subject."""

from functools import cache

from palabre.ccg.reshaping.verbless import is_time_span
from palabre.ccg.units import Unit
from palabre.drs.composition import mood, voice
from palabre.drs.composition.polarity import is_denied
from palabre.drs.composition.workspace import Site
from palabre.text.word_lists import word_class


def has_dummy_subject(verb: Unit) -> bool:
    """Whether the subject is a dummy, as in `ça m'arrive de payer`. A bare adjective counts as having one."""
    if not any(clause.is_marked_by("de", "que") for clause in verb.dependents("complement")):
        return False
    subject = voice.subject_of(verb)
    if not subject:
        return verb.upos != "VERB" and verb.lemma not in word_class("words of feeling")
    if subject.lemma in word_class("neuter pronouns") or voice.is_impersonal(subject):
        return verb.lemma not in word_class("implying verbs")
    return verb.lemma in word_class("words of advice") and subject.lemma == "il" and bool(verb.dependents("aux"))


def has_statement(verb: Unit) -> bool:
    """A clause in the indicative: `j'ai oublié que vous fermiez`, unlike `je refuse que vous fermiez`."""
    clauses = [clause for clause in verb.dependents("complement") if clause.dependents("subject")]
    is_knowing = verb.lemma in word_class("words of knowing") or verb.lemma in ("retenir", "garder", "empêcher")
    return bool(clauses) and is_knowing


def has_plain_statement(site: Site) -> bool:
    """Whether it embeds a clause that is simply stated: not negated, subjunctive, or the content of an aim."""
    verb = site.unit
    clauses = [clause for clause in verb.dependents("complement") if clause.dependents("subject")]
    clauses = [clause for clause in clauses if verb.lemma == "être" or clause.is_marked_by("que")]
    subject = voice.subject_of(verb)
    if not clauses or is_denied(verb) or (subject and subject.lemma in word_class("nouns of aim")):
        return False
    return not any(map(mood.is_subjunctive, clauses))


def is_beside_a_wish(verb: Unit) -> bool:
    """Whether an infinitive is a second wish, not negated: `il ne veut pas de cadeau mais parler au gérant`."""
    wish = verb.head
    if not wish or wish.lemma not in word_class("verbs of asking for"):
        return False
    is_infinitive = mood.finite_part(verb).features.get("VerbForm") == "Inf" and not verb.dependents("subject", "case")
    return is_infinitive and mood.finite_part(wish).features.get("VerbForm") == "Fin"


def says_nothing(copula: Unit) -> bool:
    """Whether `être` has no predicate, or is part of `ce qu'il en est` or `qui que ce soit`."""
    if copula.form == "soit" and any(subject.lemma == "ce" for subject in copula.dependents("subject")):
        return True
    if any(word.form == "en" and word.upos == "PRON" for word in copula.children):
        return all(phrase.upos == "PRON" or phrase.is_marked_by("de") for phrase in copula.dependents("object", "obl"))
    adverbs = [word for word in copula.dependents("advmod") if word.lemma not in word_class("negations") | {"ne"}]
    return not adverbs and not copula.dependents("object", "obl", "complement")


def states_nothing(word: Unit) -> bool:
    """Whether a word must give no fact: the participle of `pièce jointe`, or a verb whose polarity is ambiguous."""
    if word.relation == "conj":
        return _may_escape_a_denial(word)
    if word.relation not in ("amod", "acl") or not word.head or word.dependents("obl", "object"):
        return False
    return f"{word.head.lemma} {voice.predicate_of(word)}" in word_class("compounds")


def _may_escape_a_denial(verb: Unit) -> bool:
    """In `merci d'arrêter de mentir et de répondre`, the last `de` may be that of `merci` or of `arrêter`."""
    first = voice.first_conjunct(verb)
    host = first.head
    if not host or first.relation != "complement" or host.lemma not in word_class("verbs of not doing"):
        return False
    return host.is_marked_by("de") and verb.is_marked_by("de")


def is_otherwise(clause: Unit) -> bool:
    """`payez, sinon je pars` sets a condition. `sinon, tout va bien` only changes the subject."""
    if (
        clause.upos != "VERB"
        or not clause.dependents("subject")
        or any(map(voice.is_perfect, clause.dependents("aux")))
    ):
        return False
    tense = voice.own_tense(mood.finite_part(clause))
    is_to_come = tense == "future" or (clause.lemma == "aller" and bool(clause.dependents("complement")))
    is_own_deed = clause.lemma in word_class("verbs of threat") and mood.person_of(clause).startswith("1")
    return is_to_come or (tense == "present" and (is_own_deed or _follows_a_demand(clause)))


def _follows_a_demand(clause: Unit) -> bool:
    first = clause.head
    if not first or clause.precedes(first):
        return False
    return mood.is_imperative(first) or first.lemma in word_class("verbs of asking for") | {"devoir", "falloir"}


def counts_time(verb: Unit) -> bool:
    """Whether this is the `faire` of `ça fait deux ans`. Its clause may be missing, or attached to the duration."""
    subject = voice.subject_of(verb)
    return (
        subject is not None
        and subject.lemma in word_class("neuter pronouns")
        and any(map(is_time_span, verb.dependents("object", "obl")))
    )


def is_presentative(verb: Unit) -> bool:
    """Whether the verb only introduces the subject of a relative: `il y a un voyant qui clignote`."""
    for noun in verb.dependents("object"):
        clauses = noun.dependents("relcl") + verb.dependents("relcl")
        if any(word.form == "qui" for clause in clauses for word in clause.dependents("subject")):
            return voice.has_no_subject(verb) or noun.is_definite()
    return False


@cache
def _connectives() -> dict[str, list[str]]:
    by_verb: dict[str, list[str]] = {}
    for expression in word_class("connectives with a complement"):
        spaced = expression.replace("'", "' ")
        by_verb.setdefault(spaced.split()[-1], []).append(spaced)
    return by_verb


def is_connective(site: Site) -> bool:
    verb = site.unit
    expressions = _connectives().get(verb.form)
    if not expressions or verb.dependents("subject") or is_denied(verb):
        return False
    if any(auxiliary.form != "étant" for auxiliary in voice.auxiliaries(verb)):
        return False
    if verb.relation == "complement" or (verb.relation in ("acl", "amod") and not verb.dependents("case")):
        return False
    before = " ".join(word.token.form.lower() for word in site.workspace.words[max(verb.word - 1, 0) : verb.word + 1])
    # `sans compter sur vous` and `sans parler à personne` keep their verb.
    has_own_phrase = any(phrase.is_marked_by("sur", "à", "avec") for phrase in verb.dependents("obl"))
    if before.startswith("sans") and (has_own_phrase or not verb.dependents("object", "complement", "obl")):
        return False
    return verb.form in expressions or before in expressions
