"""Tell what kind of pronoun a mention is, and whether it stands for a thing at all."""

from palabre.discourse.sentence_index import SentenceIndex
from palabre.discourse.traces import subjects_above
from palabre.discourse.vocabulary import grouped, listed
from palabre.drs.structure import Referent
from palabre.tagger.sentence import ROOT
from palabre.text import fold
from palabre.text.word_classes import belongs

_POSSESSIVES = ("son", "sa", "ses", "leur", "leurs")


def pronoun_class(sentence: SentenceIndex, referent: Referent) -> str:
    """`possessive`, `unspoken`, or a heading of `pronouns` in words.yaml."""
    mention = sentence.mentions[referent]
    if mention.kind in ("possessive", "unspoken"):
        return mention.kind
    if mention.kind == "noun":
        return "latter" if sentence.triggers[referent] == "demonstrative" else "same_noun"
    found = grouped("pronouns").get(sentence.form(referent), "neuter")
    if found == "subject" and sentence.dependents(mention.word, "case"):
        return "dative"
    if found == "same_noun" and not sentence.dependents(mention.word, "nmod", "acl", "amod", "det"):
        return "latter"
    return found


def lacks_its_noun(sentence: SentenceIndex, referent: Referent) -> bool:
    """Whether a noun phrase acts as a pronoun: `ce dernier`, `la première`."""
    mention, trigger = sentence.mentions[referent], sentence.triggers.get(referent)
    if mention.kind != "noun" or sentence.position(referent) == "attribute":
        return False
    if trigger == "demonstrative":
        return fold(mention.head) in ("dernier", "derniere")
    return trigger == "definite" and (
        owner_of_pronoun(sentence, referent) is not None
        or (fold(mention.head) in listed("elliptic") and not sentence.dependents(mention.word, "nmod"))
    )


def article_gender(sentence: SentenceIndex, referent: Referent) -> str | None:
    mention = sentence.mentions[referent]
    articles = (word.features.get("Gender") for word in sentence.dependents(mention.word, "det"))
    return next(articles, None) or sentence.word(referent).features.get("Gender") or mention.gender


def owner_of_pronoun(sentence: SentenceIndex, referent: Referent) -> str | None:
    """`speaker` for `la mienne`, `addressee` for `la vôtre`, `other` for `la sienne`."""
    is_determined = sentence.mentions[referent].kind != "possessive" and sentence.dependents(
        sentence.mentions[referent].word, "det"
    )
    return grouped("owning_pronouns").get(sentence.form(referent)) if is_determined else None


def is_impersonal(sentence: SentenceIndex, referent: Referent) -> bool:
    head = sentence.word(referent).head
    if sentence.form(referent) != "il" or head == ROOT:
        return False
    verb = fold(sentence.words[head].lemma)
    clitics = {fold(sentence.words[child].token.form) for child in sentence.children[head] if child < head}
    is_reflexive = not clitics.isdisjoint(("se", "s'"))
    said = sentence.mentions.get(sentence.referent_at.get(head, ""))
    tells_time = bool(said and said.value and said.value.kind == "time" and not sentence.dependents(head, "case"))
    is_passive = any(word.relation == "aux:pass" for word in sentence.dependents(head, "aux"))
    has_clause = bool(sentence.dependents(head, "ccomp", "csubj"))
    has_object = any(word.lemma != "se" for word in sentence.dependents(head, "obj"))
    has_infinitive = any(
        sentence.words[child].upos == "VERB" and any(mark.lemma == "de" for mark in sentence.dependents(child, "mark"))
        for child in sentence.children[head]
    )
    return (
        verb in listed("impersonal_verbs")
        or (verb == "avoir" and "y" in clitics)
        or (verb == "sembler" and "me" in clitics and not sentence.dependents(head, "xcomp"))
        or (
            verb == "devenir"
            and any(fold(word.lemma) in listed("impersonal_adjectives") for word in sentence.dependents(head, "xcomp"))
        )
        or tells_time
        or (verb == "agir" and is_reflexive)
        or (verb == "etre" and "en" in clitics)
        or (is_passive and (has_clause or has_infinitive or has_object) and verb in listed("impersonal_passives"))
        or (verb in ("passer", "produire") and is_reflexive and has_object)
        or (verb == "pouvoir" and is_reflexive and has_clause)
        or (verb == "plaire" and bool(sentence.dependents(head, "mark")) and not clitics.isdisjoint(("vous", "te")))
        or (
            verb in listed("impersonal_with_clause") | listed("impersonal_adjectives")
            and (has_clause or has_infinitive)
        )
        or (
            verb in listed("impersonal_with_object") and any(w.upos == "NOUN" for w in sentence.dependents(head, "obj"))
        )
    )


def stands_for_no_thing(sentence: SentenceIndex, referent: Referent, kind: str) -> bool:
    """Whether it refers to no entity: `je le sais`, `j'en ai marre`, `c'est inadmissible`, `on perd son temps`."""
    word, form = sentence.word(referent), sentence.form(referent)
    if kind == "possessive":
        return form not in _POSSESSIVES or _is_anyones(sentence, referent)
    if kind == "unspoken":
        return word.upos != "VERB" or word.features.get("VerbForm") == "Inf"
    if kind == "same_noun":  # `ceux qui` are people in general.
        return form in ("celui", "ceux") and _next_lemma(sentence, referent) == "qui"
    if word.head == ROOT:
        return True
    if kind == "object":
        return _is_no_clitic(sentence, referent) or (form in ("le", "l'") and _takes_a_clause(sentence, referent))
    if kind == "subject":  # `il refusent` is a misspelt `ils`, and `il est dommage` says nothing of anyone.
        is_judgement = fold(sentence.words[word.head].lemma) in listed("impersonal_adjectives")
        return form == "il" and (is_judgement or _has_plural_verb(sentence, word.head))
    if kind in ("en", "y"):
        return _is_idiom(sentence, referent, kind)
    if kind == "neuter":
        return not word.relation.startswith("nsubj") or bool(sentence.dependents(word.head, "cop"))
    # `c'est lui` and `une marque comme celle-ci` point outside the text.
    compares = any(each.lemma == "comme" for each in sentence.dependents(sentence.mentions[referent].word, "case"))
    return compares or sentence.position(referent) == "attribute"


def _is_no_clitic(sentence: SentenceIndex, referent: Referent) -> bool:
    """Whether a supposed object pronoun is really an article, the `l'` of `l'on`, or `là`."""
    word = sentence.word(referent)
    is_misplaced = sentence.words[word.head].upos not in ("VERB", "ADJ") or word.relation.startswith("nsubj")
    return is_misplaced or _next_lemma(sentence, referent) == "on" or word.token.form.lower() == "là"


def _takes_a_clause(sentence: SentenceIndex, referent: Referent) -> bool:
    """`je le sais`, `comme vous pouvez le voir`."""
    verbs = sentence.ancestors(sentence.mentions[referent].word, 2)
    compares = any(mark.lemma == "comme" for verb in verbs for mark in sentence.dependents(verb, "mark"))
    return compares or fold(sentence.words[verbs[0]].lemma) in listed("clause_verbs")


def _is_idiom(sentence: SentenceIndex, referent: Referent, clitic: str) -> bool:
    head = sentence.word(referent).head
    if clitic == "en" and any(each.lemma == "y" for each in sentence.dependents(head, "expl")):
        return True
    near = {fold(each.lemma) for each in (sentence.words[head], *sentence.dependents(head, "obj", "xcomp"))}
    return near.isdisjoint(listed(f"words_with_{clitic}")) and counted_with(sentence, referent) is None


def _next_lemma(sentence: SentenceIndex, referent: Referent) -> str | None:
    following = sentence.mentions[referent].word + 1
    return sentence.words[following].lemma if following < len(sentence.words) else None


def _has_plural_verb(sentence: SentenceIndex, head: int) -> bool:
    verbs = (sentence.words[head], *sentence.dependents(head, "aux", "cop"))
    return any(belongs(verb.token.form, "verb_ils") and not belongs(verb.token.form, "verb_il") for verb in verbs)


def _is_anyones(sentence: SentenceIndex, referent: Referent) -> bool:
    """Whether `son` is generic: after `on`, or under an infinitive with no subject (`impossible de voir son solde`)."""
    if sentence.form(referent).startswith("leur"):
        return False
    for index in sentence.ancestors(sentence.mentions[referent].word):
        if sentence.words[index].features.get("VerbForm") == "Inf":
            roles = sentence.arguments.get(sentence.event_at.get(index, ""), ())
            if not any(role.function == "subject" for role in roles):
                return True
        if sentence.words[index].upos == "VERB":
            break
    return any(
        fold(sentence.mentions[subject].head) in ("on", "l'on", "chacun", "ca", "cela", "ce")
        or is_impersonal(sentence, subject)
        for subject in subjects_above(sentence, referent)[:1]
    )


def counted_with(sentence: SentenceIndex, referent: Referent) -> Referent | None:
    """The object that lacks its noun in `j'en veux une autre`, for the referent of `en`."""
    for other in sentence.coarguments(referent) if sentence.form(referent) == "en" else ():
        mention, word = sentence.mentions[other], sentence.word(other)
        is_elliptic = (word.upos in ("PRON", "ADJ", "NUM", "DET") and word.lemma != "rien") or fold(
            word.lemma
        ) in listed("elliptic")
        if (
            sentence.position(other) == "object"
            and other not in sentence.triggers
            and is_elliptic
            and mention.person == 3
        ):
            return other
    return None


def takes_only_the_noun(sentence: SentenceIndex, referent: Referent, kind: str) -> bool:
    """`celle de Paul` and `j'en veux une` speak of another thing of the same noun."""
    if kind == "en":
        return any(function == "object" for _, function in sentence.predications(referent))
    return kind == "same_noun"
