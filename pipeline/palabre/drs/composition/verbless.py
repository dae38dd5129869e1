"""Decide which verbless noun phrases state that something exists or is missing, and so give a fact."""

from palabre.ccg.reshaping.verbless import stands_alone
from palabre.ccg.units import Unit
from palabre.drs.composition.mentions import is_name
from palabre.drs.composition.voice import first_conjunct, verb_of_participle
from palabre.drs.composition.workspace import Site
from palabre.text.lexicon import look_up
from palabre.text.token import TokenKind
from palabre.text.word_lists import word_class

_LONGEST_LABEL = 4
# Below this frequency, a word that no dictionary lists as a noun is taken for a name or a typo.
_COMMON_ZIPF = 3.5


def is_missing(noun: Unit) -> bool:
    return any(word.lemma in word_class("negative determiners") for word in noun.dependents("det"))


def is_statement(site: Site) -> bool:
    noun = site.unit
    if noun.upos in ("PRON", "NUM") or noun.value or is_name(site):
        return False
    if site.workspace.words[noun.word].token.kind is not TokenKind.WORD:
        return False
    if noun.lemma in word_class("nouns that state nothing"):
        return False
    if any(map(_is_what_is_said, noun.children)):
        return False
    if is_missing(noun):
        return True
    return _is_known(noun) and noun.lemma not in word_class("people") and not _is_label(site)


def is_the_point(site: Site) -> bool:
    """Whether an adjective is the predicate: `site très lent`, `très bon accueil`, not `aucun geste commercial`."""
    adjective, noun = site.unit, first_conjunct(site.unit).head
    if not noun or not stands_alone(noun) or noun.relation == "appos":
        return False
    if is_missing(noun):
        return adjective.lemma in word_class("adjectives of absence") | word_class("ungradable adjectives")
    is_bare = not noun.dependents("det", "case")
    if noun.precedes(adjective):
        return is_bare or not noun.head
    is_appraisal = adjective.lemma in word_class("adjectives of appraisal")
    return is_appraisal and is_bare and is_statement(Site(noun, site.workspace))


def _is_known(noun: Unit) -> bool:
    is_noun = any(entry.upos == "NOUN" or entry.zipf >= _COMMON_ZIPF for entry in look_up(noun.form))
    return (is_noun and len(noun.form) > 2) or bool(noun.dependents("det", "amod"))


def _is_what_is_said(part: Unit) -> bool:
    """Whether this dependent is the statement, so that the noun is not: `remboursement refusé`, `un robot qui…`."""
    noun = part.head
    if not noun or part.precedes(noun) or is_missing(noun):
        return False
    if part.relation == "relcl" or (part.relation == "acl" and part.dependents("subject", "case")):
        return not part.dependents("case") or part.dependents("case")[0].lemma in ("que", "à")
    is_participle = part.features.get("VerbForm") == "Part" or bool(verb_of_participle(part))
    return part.relation in ("amod", "acl") and (is_participle or part.lemma in word_class("adjectives of absence"))


def _is_label(site: Site) -> bool:
    """Whether the noun is in a label (`Petite précision :`), or is a lone word after a greeting."""
    words, index = site.workspace.words, site.unit.word
    if index and not site.unit.children and words[index - 1].token.form.lower() in word_class("greetings"):
        return True
    for word in words[index + 1 : index + _LONGEST_LABEL]:
        if word.upos in ("PUNCT", "VERB", "AUX"):
            return word.token.form == ":"
    return False


def is_listed_apart(site: Site) -> bool:
    """Whether conjuncts are separate statements (`retards et aucune excuse`) and not a group (`le pain et le lait`)."""
    first = first_conjunct(site.unit)
    conjuncts = [first, *first.dependents("conj")]
    if not stands_alone(first) or first.dependents("case"):
        return False
    return any(
        is_missing(noun) or (not _is_plain(noun) and is_statement(Site(noun, site.workspace))) for noun in conjuncts
    )


def _is_plain(noun: Unit) -> bool:
    return bool(noun.dependents("det")) and all(child.relation in ("det", "cc", "conj") for child in noun.children)


def shares_negation(noun: Unit) -> bool:
    """The `pas de` of `pas de lait ou beurre` reaches a bare conjunct."""
    is_contrasted = any(word.lemma in ("mais", "ni") for word in noun.dependents("cc"))
    is_bare = noun.upos == "NOUN" and all(child.relation in ("cc", "conj") for child in noun.children)
    return is_bare and not is_contrasted and noun.head is not None and is_missing(noun.head)
