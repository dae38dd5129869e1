"""Fix the relation of clitics and other pronouns, from their form and their verb."""

from itertools import pairwise

from palabre.ccg.units import Unit, UnitTree
from palabre.text.lexicon import readings
from palabre.text.word_lists import word_class

_SUBJECTS = {"me": "je", "te": "tu", "nous": "nous", "vous": "vous"}
_MODALS = ("aller", "pouvoir", "devoir", "vouloir", "venir")


def object_clitics(tree: UnitTree) -> None:
    """`le`, `la` and `les` that are objects are pronouns, whatever their tag."""
    for unit in tree.units:
        if unit.upos == "DET" and unit.relation == "object" and unit.form in word_class("clitics"):
            unit.upos = "PRON"


def personal_clitics(tree: UnitTree) -> None:
    """A clitic does not climb past `laisser`, and is reflexive only in the person of the subject."""
    for host, clitic in pairwise(tree.units):
        if host.lemma == "laisser" and clitic.form in ("-moi", "-nous", "moi") and clitic.head in host.children:
            clitic.attach(host, "object")
    for clitic, following in pairwise(tree.units):
        if clitic.lemma not in _SUBJECTS or clitic.relation not in ("object", "obl", "expl") or not clitic.head:
            continue
        if following.lemma == "laisser" and following is clitic.head.head:
            clitic.attach(following, "object")
        verb = clitic.head
        while (
            verb.relation == "complement"
            and verb.head
            and verb.head.lemma in _MODALS
            and not verb.dependents("subject")
        ):
            verb = verb.head
        subjects = [subject.lemma for subject in verb.dependents("subject") if not subject.children]
        if (
            clitic.relation == "expl"
            and clitic.form[0] != "-"
            and subjects not in ([], ["qui"], [_SUBJECTS[clitic.lemma]])
        ):
            clitic.relation, clitic.label = "obl", "iobj"


def pronoun_cases(tree: UnitTree) -> None:
    """Some pronouns are never objects, and whether `me` or `vous` is one depends on its verb."""
    for pronoun in tree.units:
        verb = pronoun.head
        if not verb or verb.upos != "VERB" or pronoun.relation not in ("object", "obl") or pronoun.children:
            continue
        is_clitic = pronoun.precedes(verb) or pronoun.form.startswith("-")
        has_object = any(other is not pronoun for other in verb.dependents("object"))
        if pronoun.form == "en" and _has_expletive_en(verb):
            pronoun.relation = "expl"
        elif pronoun.form in ("dont", "où", "y") or (pronoun.lemma == "lui" and is_clitic):
            pronoun.relation = "obl"
        elif (
            pronoun.form == "en"
            and not has_object
            and verb.lemma in word_class("verbs that need an object") | {"vouloir"}
        ):
            pronoun.relation = "object"
        elif pronoun.lemma in (*_SUBJECTS, "moi") and is_clitic:
            if verb.lemma in word_class("verbs with a dative"):
                pronoun.relation = "obl"
            elif not has_object and _takes_personal_object(verb):
                pronoun.relation = "object"


def _has_expletive_en(verb: Unit) -> bool:
    return verb.lemma == "aller" or any(part.form in ("marre", "ras le bol", "ras") for part in verb.children)


def _takes_personal_object(verb: Unit) -> bool:
    """Few verbs have a dative and nothing else, so `me` is the object of any other that has none."""
    if verb.lemma in word_class("verbs with a personal object") | {"rappeler"}:
        return True
    is_active = all(auxiliary.lemma == "avoir" for auxiliary in verb.dependents("aux"))
    if verb.lemma in word_class("verbs with a dative alone") or not is_active:
        return False
    return all(other.upos == "ADJ" and not other.dependents("aux", "case") for other in verb.dependents("complement"))


def object_predicates(tree: UnitTree) -> None:
    """In `ça me rend malade`, what follows the verb is said of the clitic."""
    for verb in tree.heads():
        if verb.lemma != "rendre":
            continue
        clitics = [child for child in verb.children if child.lemma in _SUBJECTS and child.relation in ("object", "obl")]
        for word in verb.dependents("object", "complement") if clitics else ():
            is_thing = word.upos in ("PRON", "VERB") or word.value or word.lemma in word_class("things rendered")
            if not is_thing and verb.precedes(word) and not word.dependents("det", "nummod"):
                word.upos, word.relation = "ADJ", "complement"


def resumed_phrases(tree: UnitTree) -> None:
    """Handle a phrase that a clitic doubles: `elle m'énerve cette appli`, `je lui ai parlé, au directeur`."""
    for clitic in tree.units[:]:
        verb = clitic.head
        if not verb or clitic.upos != "PRON" or clitic.relation not in ("object", "obl") or verb.precedes(clitic):
            continue
        if clitic.lemma in _SUBJECTS and verb.lemma in word_class("verbs with a personal object"):
            for noun in [noun for noun in verb.dependents("object") if verb.precedes(noun) and noun.is_definite()]:
                noun.relation, clitic.relation = "dislocated", "object"
        elif clitic.lemma == "lui" and not clitic.children and any(_is_set_off(noun, tree) for noun in verb.children):
            tree.silence(clitic)


def _is_set_off(noun: Unit, tree: UnitTree) -> bool:
    """A dative phrase with a comma beside it."""
    if noun.value or noun.name_class == "place" or not noun.is_marked_by("à"):
        return False
    inside = [unit.word for unit in noun.subtree() if unit.relation != "punct"]
    return any(word.token.form == "," for word in tree.words[max(min(inside) - 1, 0) : max(inside) + 2])


def counted_en(tree: UnitTree) -> None:
    """In `j'en ai acheté deux`, what was bought is what `en` stands for."""
    for clitic in tree.units:
        if clitic.form != "en" or clitic.upos != "PRON" or not clitic.head or clitic.relation == "object":
            continue
        for amount in clitic.head.dependents("object"):
            is_amount = amount.upos == "NUM" or amount.form in word_class("quantities") or amount.lemma == "autre"
            if is_amount and clitic.precedes(amount) and all(part.relation == "det" for part in amount.children):
                tree.silence(*amount.children)
                amount.upos, amount.relation, clitic.relation = "ADV", "advmod", "object"


def subject_ca(tree: UnitTree) -> None:
    """The tagger often takes `ça` for a misspelt `sa`. If `ça bugue` has no other verb, make it subject and verb."""
    root = tree.root
    verbs = [entry for entry in readings(root.form) if entry.upos == "VERB" and "P" in entry.tags]
    if verbs and root.upos != "VERB" and not root.dependents("aux", "subject", "case", "amod"):
        for pronoun in [word for word in root.dependents("det") if word.form == "ça"]:
            pronoun.upos, pronoun.lemma, pronoun.relation = "PRON", "ça", "subject"
            root.upos, root.lemma, root.features = "VERB", verbs[0].lemma, {"VerbForm": "Fin"}


def subject_vous(tree: UnitTree) -> None:
    """Make `vous` the subject in `vous mentez`: a pronoun precedes an imperative only under negation."""
    for verb in tree.units:
        if verb.upos != "VERB" or not verb.form.endswith("ez") or verb.dependents("subject", "advmod"):
            continue
        pronouns = [child for child in verb.children if child.form == "vous" and child.precedes(verb)]
        for pronoun in [pronoun for pronoun in pronouns if not pronoun.dependents("case")][-1:]:
            pronoun.relation = "subject"


def floating_quantifiers(tree: UnitTree) -> None:
    """Make the `tous` of `ils ont tous payé` an adverb instead of an object."""
    for unit in tree.units:
        is_before_verb = unit.head and unit.head.upos == "VERB" and unit.precedes(unit.head)
        if unit.form in ("tous", "toutes") and unit.relation == "object" and is_before_verb:
            unit.upos, unit.relation = "ADV", "advmod"
