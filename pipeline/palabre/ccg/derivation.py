"""CCG derivation trees."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import TypeAlias

from msgspec import Struct

from palabre.ccg.category import Category
from palabre.ccg.units import Unit
from palabre.tagger.sentence import Word

# Tags of the words that have no category of their own, and that a neighbour absorbs: punctuation; fillers, emoji and
# false starts; the rest of a multiword.
PUNCTUATION_TAG, SILENT_TAG, MULTIWORD_TAG = "PUNCT", "SIL", "MW"


class Leaf(Struct, frozen=True):
    category: Category
    head: Unit


class Unary(Struct, frozen=True):
    category: Category
    head: Unit
    rule: str
    child: Node


class Binary(Struct, frozen=True):
    category: Category
    head: Unit
    rule: str
    left: Node
    right: Node


Node: TypeAlias = Leaf | Unary | Binary


class Derivation(Struct, frozen=True):
    """`cost` is the negative log probability, relative to the model's first choices."""

    root: Node
    cost: float = 0.0


def nodes(node: Node) -> Iterator[Node]:
    """A node and all under it, with the leaves in the order of the sentence."""
    pending = [node]
    while pending:
        node = pending.pop()
        yield node
        if isinstance(node, Unary):
            pending.append(node.child)
        elif isinstance(node, Binary):
            pending += (node.right, node.left)


def leaves(node: Node) -> list[Leaf]:
    return [leaf for leaf in nodes(node) if isinstance(leaf, Leaf)]


def word_tags(derivation: Derivation, words: Sequence[Word]) -> list[str]:
    tags = [PUNCTUATION_TAG if word.upos == "PUNCT" else SILENT_TAG for word in words]
    for leaf in leaves(derivation.root):
        for index in leaf.head.words:
            tags[index] = str(leaf.category) if index == leaf.head.word else MULTIWORD_TAG
    return tags
