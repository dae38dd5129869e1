"""Tell what kind of pronoun a mention is, and whether it stands for a thing at all."""

from palabre.discourse.survey import Survey
from palabre.discourse.vocabulary import grouped, listed
from palabre.drs.structure import Referent
from palabre.tagger.sentence import ROOT
from palabre.text import fold


def pronoun_class(survey: Survey, referent: Referent) -> str:
    """`possessive`, `unspoken`, or a heading of `pronouns` in words.yaml."""
    mention = survey.mentions[referent]
    if mention.kind in ("possessive", "unspoken"):
        return mention.kind
    if mention.kind == "noun":
        return "latter" if survey.triggers[referent] == "demonstrative" else "same_noun"
    found = grouped("pronouns").get(survey.form(referent), "neuter")
    if found == "subject" and survey.dependents(mention.word, "case"):
        return "dative"
    if found == "same_noun" and not survey.dependents(mention.word, "nmod", "acl", "amod", "det"):
        return "latter"
    return found


def lacks_its_noun(survey: Survey, referent: Referent) -> bool:
    """`ce dernier` and `la première` are pronouns in all but their form."""
    mention, trigger = survey.mentions[referent], survey.triggers.get(referent)
    if mention.kind != "noun" or survey.position(referent) == "attribute":
        return False
    if trigger == "demonstrative":
        return fold(mention.head) in ("dernier", "derniere")
    return (
        trigger == "definite"
        and fold(mention.head) in listed("elliptic")
        and not survey.dependents(mention.word, "nmod")
    )


def is_impersonal(survey: Survey, referent: Referent) -> bool:
    head = survey.word(referent).head
    if survey.form(referent) != "il" or head == ROOT:
        return False
    verb = fold(survey.words[head].lemma)
    clitics = {fold(survey.words[child].token.form) for child in survey.children[head] if child < head}
    is_reflexive = not clitics.isdisjoint(("se", "s'"))
    has_clause = bool(survey.dependents(head, "ccomp", "csubj"))
    has_object = any(word.lemma != "se" for word in survey.dependents(head, "obj"))
    has_infinitive = any(
        survey.words[child].upos == "VERB" and any(mark.lemma == "de" for mark in survey.dependents(child, "mark"))
        for child in survey.children[head]
    )
    return (
        verb in listed("impersonal_verbs")
        or (verb == "avoir" and "y" in clitics)
        or (verb == "agir" and is_reflexive)
        or (verb in ("passer", "produire") and is_reflexive and has_object)
        or (verb == "pouvoir" and is_reflexive and has_clause)
        or (verb == "plaire" and bool(survey.dependents(head, "mark")) and not clitics.isdisjoint(("vous", "te")))
        or (
            verb in listed("impersonal_with_clause") | listed("impersonal_adjectives")
            and (has_clause or has_infinitive)
        )
        or (verb in listed("impersonal_with_object") and any(w.upos == "NOUN" for w in survey.dependents(head, "obj")))
    )


def stands_for_no_thing(survey: Survey, referent: Referent, kind: str) -> bool:
    """True of `je le sais`, `j'en ai marre` and `c'est inadmissible`."""
    head = survey.word(referent).head
    if head == ROOT:
        return kind == "neuter"
    governor = fold(survey.words[head].lemma)
    if kind == "object":
        return survey.form(referent) in ("le", "l'") and governor in listed("clause_verbs")
    if kind in ("en", "y"):
        near = [governor, *(fold(word.lemma) for word in survey.dependents(head, "obj", "advmod", "xcomp"))]
        return any(lemma in listed(f"idioms_with_{kind}") for lemma in near)
    if kind == "neuter":
        announces = survey.dependents(head, "csubj", "ccomp") or survey.dependents(
            survey.mentions[referent].word, "acl"
        )
        return bool(announces) or governor in listed("situation_predicates")
    return False


def counted_with(survey: Survey, referent: Referent) -> Referent | None:
    """The object that lacks its noun in `j'en veux une autre`, for the referent of `en`."""
    for other in survey.coarguments(referent) if survey.form(referent) == "en" else ():
        mention, word = survey.mentions[other], survey.word(other)
        is_elliptic = word.upos in ("PRON", "ADJ", "NUM", "DET") or fold(word.lemma) in listed("elliptic")
        if survey.position(other) == "object" and other not in survey.triggers and is_elliptic and mention.person == 3:
            return other
    return None


def takes_only_the_noun(survey: Survey, referent: Referent, kind: str) -> bool:
    """`celle de Paul` and `j'en veux une` speak of another thing of the same noun."""
    if kind == "en":
        return any(function == "object" for _, function in survey.predications(referent))
    return kind == "same_noun"
