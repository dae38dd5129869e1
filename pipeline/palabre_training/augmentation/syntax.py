"""Derive the syntax of chat from treebank trees: imperatives, inversion, no `ne`, no punctuation, greetings."""

from dataclasses import replace
from random import Random

from palabre.tagger.labels import FEATURES, NONE, OUTSIDE
from palabre.tagger.sentence import ROOT
from palabre_training.chat.generator import ChatGenerator
from palabre_training.corpora.tree import Node, Tree, dependents, graft, remove, reorder, root_of

_INVERTIBLE = ("tu", "il", "elle", "on", "nous", "vous", "ils", "elles")
_NO_IMPERATIVE = ("être", "avoir", "pouvoir", "vouloir", "devoir", "savoir")


def without_punctuation(tree: Tree) -> Tree:
    return remove(tree, {index for index, node in enumerate(tree) if node.upos == "PUNCT"})


def without_final_stop(tree: Tree) -> Tree:
    return remove(tree, {len(tree) - 1}) if tree[-1].upos == "PUNCT" else tree


def with_final_sign(tree: Tree, sign: str) -> Tree:
    node = Node(sign, sign, "PUNCT", ROOT, "punct", dict.fromkeys(FEATURES, NONE), OUTSIDE, "PUNCT")
    return graft(tree, len(tree), [node], root_of(tree), "punct")


def without_ne(tree: Tree) -> Tree:
    """`ne` stays where it is the only sign of the negation or of the restriction."""
    negated = {node.head for node in tree if node.lemma in ("pas", "jamais", "rien", "plus")}
    return remove(tree, {index for index, node in enumerate(tree) if node.lemma == "ne" and node.head in negated})


def _opens_with_subject_and_verb(tree: Tree) -> bool:
    root = root_of(tree)
    return (
        len(tree) > 3
        and tree[0].form.lower() in _INVERTIBLE
        and tree[0].head == root
        and root in (1, tree[1].head)
        and tree[1].features.get("VerbForm") == "Fin"
    )


def as_imperative(tree: Tree) -> Tree:
    """`vous prenez la rue` gives `prenez la rue`."""
    if not _opens_with_subject_and_verb(tree) or tree[0].lemma != "vous" or tree[1].lemma in _NO_IMPERATIVE:
        return tree
    if tree[1].features.get("Tense") != "Pres" or tree[1].features.get("Mood") != "Ind" or tree[-1].form == "?":
        return tree
    return remove([tree[0], replace(tree[1], features={**tree[1].features, "Mood": "Imp"}), *tree[2:]], {0})


def as_inverted_question(tree: Tree) -> Tree:
    """`il a payé.` gives `a-t-il payé ?`"""
    if not _opens_with_subject_and_verb(tree) or tree[-1].form != ".":
        return tree
    subject = tree[0].form.lower()
    hyphen = "-t-" if tree[1].form[-1] in "ae" and subject[0] in "ieo" else "-"
    edited = [replace(tree[0], form=hyphen + subject), *tree[1:-1], replace(tree[-1], form="?", lemma="?")]
    return reorder(edited, [1, 0, *range(2, len(tree))])


def without_impersonal_subject(tree: Tree) -> Tree:
    """`il faut` gives `faut`, and `il y a` gives `y a`."""
    droppable = {
        index
        for index, node in enumerate(tree[:-1])
        if node.form.lower() == "il" and node.relation == "expl:subj" and tree[index + 1].lemma in ("y", "falloir")
    }
    return remove(tree, {index for index in droppable if not dependents(tree, index)})


def with_courtesies(tree: Tree, generator: ChatGenerator, random: Random) -> Tree:
    if random.random() < 0.4:
        end = len(tree) - (tree[-1].upos == "PUNCT")
        return graft(tree, end, generator.sentence("closing"), root_of(tree), "discourse")
    if tree[0].upos != "PROPN":
        tree = [replace(tree[0], form=tree[0].form.lower()), *tree[1:]]
    if random.random() < 0.25:
        tree = graft(tree, 0, generator.sentence("addressee"), root_of(tree), "vocative")
    return graft(tree, 0, generator.sentence("opening"), root_of(tree), "discourse")


def as_chat(tree: Tree, generator: ChatGenerator, random: Random) -> Tree:
    for change, rate in (
        (as_imperative, 0.7),
        (as_inverted_question, 0.15),
        (without_ne, 0.4),
        (without_impersonal_subject, 0.3),
    ):
        tree = change(tree) if random.random() < rate else tree
    if random.random() < 0.12:
        tree = with_courtesies(tree, generator, random)
    return random.choices((without_punctuation, without_final_stop, list), (6, 2, 2))[0](tree)
