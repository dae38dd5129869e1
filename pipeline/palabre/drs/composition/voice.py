"""Read a verb's voice and tense from its form and auxiliaries, and tell whether it is impersonal."""

from palabre.ccg.units import Unit
from palabre.drs.composition.resources import read_data
from palabre.drs.structure import TenseName
from palabre.text.lexicon import participle_verb, readings
from palabre.text.word_lists import word_class

_REFLEXIVES = {"je": "me", "tu": "te", "nous": "nous", "vous": "vous"}
_TENSES: dict[str, TenseName] = {"Past": "past", "Imp": "past", "Fut": "future"}
_SPELLED_TENSES: dict[str, TenseName] = {"I": "past", "J": "past", "T": "past", "F": "future"}


def first_conjunct(unit: Unit) -> Unit:
    while unit.relation == "conj" and unit.head:
        unit = unit.head
    return unit


def auxiliaries(verb: Unit) -> list[Unit]:
    """A bare participle shares those of the conjunct before it: `a payé et reçu`."""
    own = verb.dependents("aux")
    if own or verb.features.get("VerbForm") != "Part" or verb.dependents("subject"):
        return own
    return first_conjunct(verb).dependents("aux")


def subject_of(verb: Unit) -> Unit | None:
    """The subject as it stands in the sentence, found through coordination and infinitives."""
    unit: Unit | None = verb
    while unit:
        if subjects := unit.dependents("subject"):
            return subjects[0]
        unit = unit.head if unit.relation in ("conj", "complement") else None
    return None


def is_reflexive_pronoun(pronoun: Unit) -> bool:
    if pronoun.lemma == "se" or pronoun.label in ("expl:pv", "expl:pass"):
        return True
    subject = subject_of(pronoun.head) if pronoun.head and pronoun.relation != "subject" else None
    return bool(subject and _REFLEXIVES.get(subject.lemma) == pronoun.lemma and not pronoun.dependents("case"))


def is_reflexive(verb: Unit) -> bool:
    return any(child.upos == "PRON" and is_reflexive_pronoun(child) for child in verb.children)


def is_causative(verb: Unit) -> bool:
    """`il ne fait que mentir` has no causer."""
    causers = [auxiliary for auxiliary in verb.dependents("aux") if auxiliary.lemma in ("faire", "laisser")]
    return bool(causers) and not any(word.lemma == "que" and causers[0].precedes(word) for word in verb.children)


def verb_of_participle(unit: Unit) -> str | None:
    """`bloquée` gives `bloquer`, also where the model calls it an adjective. `désolé` names no action."""
    if unit.upos != "ADJ" or unit.lemma in word_class("participles of quality"):
        return None
    # Without its accent, `vide` would be taken for `vidé`.
    if unit.form.removesuffix("s").endswith("e") and unit.form == unit.lemma + "s" * unit.form.endswith("s"):
        return None
    return participle_verb(unit.form)


def predicate_of(unit: Unit) -> str:
    return verb_of_participle(unit) or unit.lemma


def plain_verb(verb: Unit) -> str | None:
    """The single verb that a light verb phrase or an idiom stands for: `réclamer` for `faire une réclamation`."""
    idioms: dict[str, str] = read_data("idioms")
    parts = (part for part in verb.dependents("object", "complement") if part.upos == "NOUN" or not part.children)
    return next(filter(None, (idioms.get(f"{verb.lemma} {part.lemma}") for part in parts)), None)


def _takes_etre(verb: Unit) -> bool:
    has_agent = any(child.label == "obl:agent" for child in verb.children)
    return (predicate_of(verb) in word_class("verbs with être") and not has_agent) or is_reflexive(verb)


def is_passive(verb: Unit) -> bool:
    helpers = auxiliaries(verb)
    if verb.upos != "VERB" and not verb_of_participle(verb):
        return False
    if not helpers:
        is_participle = verb.upos == "ADJ" or (
            verb.features.get("VerbForm") == "Part" and not verb.form.endswith("ant")
        )
        return (
            is_participle and not verb.dependents("object") and not _takes_etre(verb) and not _lost_its_auxiliary(verb)
        )
    if helpers[-1].lemma != "être" or verb.form.endswith("ant"):
        return False
    return len(helpers) > 1 or not (_takes_etre(verb) or _has_direct_object(verb))


def _has_direct_object(verb: Unit) -> bool:
    subject = subject_of(verb)
    return bool(verb.dependents("object")) and not (subject and is_impersonal(subject))


def _lost_its_auxiliary(participle: Unit) -> bool:
    """`je pas compris`, `j'essayé`: a speaker before a bare participle is its agent."""
    return any(subject.lemma in ("je", "nous", "on") for subject in participle.dependents("subject"))


def own_tense(verb: Unit) -> TenseName | None:
    if verb.features.get("VerbForm") != "Fin" or verb.dependents("aux"):
        return None
    # The spelling decides where it can be only one tense, as most futures and imperfects can.
    spelled = {tag for entry in readings(verb.form) if entry.lemma == verb.lemma for tag in entry.tags if tag.isupper()}
    if "P" in spelled:
        spelled -= {"J", "T"}  # `il dit` could be a passé simple, but not in a conversation.
    tenses = {_SPELLED_TENSES.get(tag, "present") for tag in spelled}
    return tenses.pop() if len(tenses) == 1 else _TENSES.get(verb.features.get("Tense", ""), "present")


def is_perfect(auxiliary: Unit) -> bool:
    verb = auxiliary.head
    if not verb or own_tense(auxiliary) == "future":
        return False
    if auxiliary.lemma == "avoir":
        return True
    is_verb = verb.upos == "VERB" or bool(verb_of_participle(verb))
    return auxiliary.lemma == "être" and is_verb and not is_passive(verb)


def is_impersonal(pronoun: Unit) -> bool:
    verb = pronoun.head
    if not verb or pronoun.relation != "subject" or pronoun.form.rsplit("-")[-1] not in ("il", "ce", "c'"):
        return False
    if verb.lemma in ("rester", "manquer", "exister") and verb.dependents("object"):
        return True
    return has_no_subject(verb) or (pronoun.label == "expl:subj" and not pronoun.form.startswith("-"))


def has_no_subject(verb: Unit) -> bool:
    """Whether a verb is impersonal, by itself or as the modal of one: `il peut y avoir`."""
    if verb.lemma in word_class("impersonal verbs") or any(
        child.label == "csubj" for child in verb.dependents("complement")
    ):
        return True
    if verb.lemma == "avoir" and any(child.form == "y" for child in verb.children):
        return True
    if verb.lemma == "arriver":
        marks = [mark.lemma for clause in verb.dependents("complement") for mark in clause.dependents("case")]
        return "de" in marks or "que" in marks
    if verb.lemma == "suffire":
        return bool(verb.dependents("complement")) and any(child.form == "il" for child in verb.children)
    if verb.lemma == "valoir" and any(child.form == "mieux" for child in verb.children):
        return bool(verb.dependents("complement"))
    infinitives = [child for child in verb.dependents("complement") if not child.dependents("subject")]
    return verb.lemma in word_class("raising verbs") and any(map(has_no_subject, infinitives))
