"""Decide which words negate, and which negative words form one negation together (negative concord)."""

from palabre.ccg.reshaping.verbless import stands_alone
from palabre.ccg.units import Unit
from palabre.drs.composition.voice import first_conjunct, verb_of_participle
from palabre.drs.composition.workspace import Site
from palabre.text.word_lists import word_class

_SUPERLATIVES = ("pire", "pires", "meilleur", "meilleure", "meilleurs", "meilleures", "plus", "moins")


def _is_predicate(unit: Unit) -> bool:
    return unit.upos in ("VERB", "AUX") or bool(unit.dependents("aux", "subject"))


def _ne_of(unit: Unit) -> bool:
    return any(child.lemma == "ne" for child in unit.children)


def is_denied(verb: Unit) -> bool:
    return any(word.lemma == "ne" or word.lemma in word_class("negative adverbs") for word in verb.children)


def describes_what_is_denied(unit: Unit) -> bool:
    """Whether it modifies an indefinite, and so gives no fact under negation: `je ne veux pas d'un vélo cassé`."""
    noun = unit.head
    if not noun or unit.relation not in ("amod", "acl") or unit.dependents("case", "subject"):
        return False
    if any(word.lemma in word_class("negations") for word in unit.children):
        return False
    is_there = noun.head is not None and noun.head.lemma == "avoir"
    return noun.upos == "NOUN" and noun.relation in ("object", "obl", "nmod") and not (noun.is_definite() or is_there)


def follows_superlative(clause: Unit) -> bool:
    """In `le pire site que j'ai jamais vu`, `jamais` is `ever`."""
    if clause.relation not in ("relcl", "acl", "amod") or not clause.head or _ne_of(clause):
        return False
    noun = clause.head
    words = [noun, *noun.children, *(word for adjective in noun.dependents("amod") for word in adjective.children)]
    return any(word.form in _SUPERLATIVES for word in words if word.precedes(clause))


def denies_the_means(verb: Unit) -> bool:
    """Whether a purpose survives the negation: it does in `je n'ai pas le code pour payer`.

    In `je n'appelle pas pour payer` the purpose itself is negated.
    """
    clause = clause_of(verb)
    is_unable = clause is not verb and clause.lemma in word_class("words of ability")
    if verb.upos == "ADV" or (verb.lemma in word_class("verbs whose purpose is denied") and not is_unable):
        return False
    return is_denied(clause) or clause.lemma in word_class("verbs of not doing") | {"impossible"}


def clause_of(word: Unit) -> Unit:
    """The head of the clause that a negative word denies. Words of the same clause make one negation."""
    unit = word
    while unit.head:
        opens_phrase = any(child.lemma.startswith("sans") for child in unit.dependents("case"))
        if opens_phrase or unit.relation in ("relcl", "acl", "parataxis", "advcl"):
            return unit
        if _is_predicate(unit):
            # `je ne veux plus rien payer` is one negation; `je ne peux pas ne pas payer` is two.
            has_own = _ne_of(unit) or any(child.lemma == "pas" for child in unit.children)
            if has_own or unit.dependents("subject") or unit.relation not in ("complement", "conj"):
                return unit
        unit = unit.head
    return unit


def denies_alone(site: Site) -> bool:
    """`ne` with no second word (`je ne peux payer`), unless it restricts (`ne … que`) or is expletive."""
    verb = site.unit.head
    if not verb:
        return False
    if any(mark.lemma in word_class("marks with expletive ne") for mark in verb.dependents("case")):
        return False
    if verb.head and verb.head.lemma in word_class("words with expletive ne") and verb.dependents("case"):
        return False
    for other in clause_mates(verb):
        if other.lemma.removesuffix(" de") in word_class("negations") and other.lemma != "sans":
            return False
    return not restricts(site, verb)


def clause_mates(verb: Unit) -> list[Unit]:
    """The words that may complete a verb's `ne`: those of its own clause and of its infinitives."""
    mates = []
    for child in verb.children:
        if not (_is_predicate(child) and (child.dependents("subject") or _ne_of(child))):
            mates += [child, *clause_mates(child)]
    return mates


def restricts(site: Site, verb: Unit) -> bool:
    last = max(unit.words[-1] for unit in verb.subtree())
    return any(word.token.form.lower() in ("que", "qu'") for word in site.workspace.words[site.unit.word : last])


def is_negative_plus(site: Site) -> bool:
    """`ça marche plus` denies; `c'est plus cher` and `je paie plus que prévu` compare."""
    plus, words = site.unit, site.workspace.words
    host = plus.head
    before = words[plus.words[0] - 1].token.form.lower() if plus.words[0] else ""
    after = words[plus.words[-1] + 1 : plus.words[-1] + 3]
    if host and before == "de" and plus.precedes(host) and host.features.get("VerbForm") == "Inf":
        return True
    if not host or before in word_class("before comparative plus"):
        return False
    opens = any(plus.precedes(subject) and subject.precedes(host) for subject in host.dependents("subject"))
    if plus.lemma == "plus" and opens:
        return _ne_of(host) and not any(word.lemma == "pas" for word in host.children)  # `plus on attend, plus…`
    counted = after[:1] if plus.lemma == "plus de" else after[1:]
    is_counted = any(word.upos == "NUM" for word in after) or any(word.lemma == "un" for word in counted)
    if is_counted and (plus.lemma == "plus de" or after[0].lemma == "de"):
        return False
    # `il ne me reste plus qu'à partir` restricts, where `je ne veux plus que vous appeliez` denies.
    is_only = bool(after) and after[0].lemma == "que"
    if is_only and not any(clause.dependents("subject") for clause in host.dependents("complement")):
        return False
    verb = host if _is_predicate(host) or plus.lemma == "plus" else host.head
    if plus.lemma == "plus de" and stands_alone(host) and stands_alone(first_conjunct(host)):
        return True
    if verb and verb is clause_of(plus) and _ne_of(verb):
        return True
    if _is_predicate(host) and _ne_of(clause_of(plus)):
        return True
    if after and after[0].token.form.lower() in ("que", "qu'"):
        return host.lemma in word_class("verbs of wish")
    if not verb or verb.lemma in word_class("verbs of amount"):
        return False
    # A negation follows the finite verb; after a participle or an infinitive, `plus` is an amount.
    if verb.upos == "VERB" and verb.precedes(plus) and verb.features.get("VerbForm") != "Fin":
        return False
    if any(
        mark.lemma == "que" and plus.precedes(mark)
        for unit in verb.subtree()
        if unit.relation != "complement"
        for mark in unit.dependents("case")
    ):
        return False
    if plus.lemma == "plus de":
        return verb.lemma not in word_class("verbs of wish") and host.relation in ("object", "subject", "parataxis")
    if host.upos == "ADJ":
        return host.lemma in word_class("ungradable adjectives") or bool(verb_of_participle(host))
    if host.upos == "ADV":
        return host.lemma in ("là", "ici", "jamais")
    wants_more = host.lemma in word_class("verbs of wish") and not host.dependents("object", "complement")
    return not wants_more and host.relation != "amod"
