"""Print a derivation, as an indented tree or in CCGbank's AUTO format."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from msgspec import Struct

from palabre.ccg.derivation import Binary, Derivation, Leaf, Node, leaves, word_tags
from palabre.tagger.sentence import Word


class _Printed(Struct, frozen=True):
    """A node to print. Unlike a derivation's, it also covers silent words and every word of a multiword."""

    category: str
    rule: str = ""
    children: Sequence[_Printed] = ()
    head_child: int = 0
    word: Word | None = None


def _printed(derivation: Derivation, words: Sequence[Word], span: range) -> _Printed:
    tags = word_tags(derivation, words)
    mains = [leaf.head.word for leaf in leaves(derivation.root)]
    starts = [span.start, *(leaf.head.words[0] for leaf in leaves(derivation.root)[1:]), span.stop]
    covered = {main: range(start, stop) for main, start, stop in zip(mains, starts, starts[1:], strict=False)}

    def build(node: Node) -> _Printed:
        category = str(node.category)
        if isinstance(node, Binary):
            return _Printed(
                category, node.rule, (build(node.left), build(node.right)), int(node.head is node.right.head)
            )
        if not isinstance(node, Leaf):
            return _Printed(category, node.rule, (build(node.child),))
        main = node.head.word
        printed = _Printed(category, word=words[main])
        for index in sorted(covered[main], key=lambda index: abs(index - main))[1:]:
            absorbed = _Printed(tags[index], word=words[index])
            pair = (absorbed, printed) if index < main else (printed, absorbed)
            printed = _Printed(category, "absorption", pair, int(index < main))
        return printed

    return build(derivation.root)


def _span(derivation: Derivation, words: Sequence[Word], whole: bool) -> range:
    own = leaves(derivation.root)
    return range(len(words)) if whole else range(own[0].head.words[0], own[-1].head.words[-1] + 1)


def to_tree(derivation: Derivation, words: Sequence[Word], *, whole: bool = True) -> str:
    def lines(node: _Printed, own: str, inherited: str) -> Iterator[str]:
        yield f"{own}{node.category}  {node.word.token.form if node.word else f'({node.rule})'}"
        for child in node.children:
            branch, below = ("└─ ", "   ") if child is node.children[-1] else ("├─ ", "│  ")
            yield from lines(child, inherited + branch, inherited + below)

    return "\n".join(lines(_printed(derivation, words, _span(derivation, words, whole)), "", ""))


_AUTO_ESCAPES = str.maketrans({"(": "-LRB-", ")": "-RRB-", "<": "-LAB-", ">": "-RAB-"})


def to_auto(derivation: Derivation, words: Sequence[Word], *, whole: bool = True) -> str:
    def bracketed(node: _Printed) -> str:
        if node.word:
            form = "_".join(node.word.token.form.split()).translate(_AUTO_ESCAPES)
            return f"(<L {node.category} {node.word.upos} {node.word.upos} {form} {node.category}>)"
        return (
            f"(<T {node.category} {node.head_child} {len(node.children)}> {' '.join(map(bracketed, node.children))} )"
        )

    return bracketed(_printed(derivation, words, _span(derivation, words, whole)))
