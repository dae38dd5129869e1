"""Have a teacher label raw text, and keep its trees so that a stopped run need not do it again."""

import sys
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cache
from itertools import islice
from pathlib import Path

import msgspec

from palabre.tagger import Tagger
from palabre.tagger.labels import FEATURES, NONE, OUTSIDE
from palabre.tagger.nonsyntactic_tokens import is_nonsyntactic, shown_form
from palabre.tagger.sentence import TaggedSentence
from palabre.text import segment
from palabre.text.boilerplate import find_boilerplate
from palabre.text.language import is_other_language
from palabre.text.token import Token
from palabre_training.corpora.names import Span, name_tags
from palabre_training.corpora.tree import Node, Tree
from palabre_training.curriculum import with_supertags
from palabre_training.student.raw_text import Text

# The sentences that the teacher found between two stops.
Stretch = list[Tree]
_Row = tuple[str, str | None, str | None, int | None, str | None, str, str | None, str | None]

_TEXTS_AT_ONCE = 500
_LONGEST = 80  # Room is left for the words that noise adds.


def label(texts: Iterable[Text], teacher: Tagger, *, split: bool = True) -> Iterator[Stretch]:
    """The stretches in their order. Names that the corpus marks take the place of the teacher's."""
    texts = iter(texts)
    while chunk := list(islice(texts, _TEXTS_AT_ONCE)):
        stretches = [(tokens, spans) for text, spans in chunk for tokens in _syntactic_tokens(text, split)]
        tagged = teacher.tag([tokens for tokens, _ in stretches], split=split)
        for (_, spans), sentences in zip(stretches, tagged, strict=True):
            yield [_tree(sentence, spans) for sentence in sentences]


def _syntactic_tokens(text: str, split: bool) -> Iterator[list[Token]]:
    stretches = [] if is_other_language(text) else segment(text, split=split)
    boilerplate = find_boilerplate(stretches)
    for stretch in stretches:
        if 0 < len(tokens := [token for token in stretch if not is_nonsyntactic(token, boilerplate)]) <= _LONGEST:
            yield tokens


def _tree(sentence: TaggedSentence, spans: Sequence[Span] | None) -> Tree:
    tree, previous = [], None
    for word, choices in zip(sentence.words, sentence.alternatives, strict=True):
        name = f"{'I' if word.name_class == previous else 'B'}-{word.name_class}" if word.name_class else OUTSIDE
        features = _features(" ".join(word.features.get(feature, NONE) for feature in FEATURES))
        supertag, previous = next(iter(choices.supertags)), word.name_class
        tree.append(
            Node(shown_form(word.token), word.lemma, word.upos, word.head, word.relation, features, name, supertag)
        )
    tree = with_supertags(tree)  # They then agree with the tree. The teacher's stay where it does not convert.
    if spans is None:
        return tree
    tags = name_tags((word.token for word in sentence.words), spans)
    return [replace(node, name=tag) for node, tag in zip(tree, tags, strict=True)]


@cache
def _features(values: str) -> dict[str, str]:
    """Shared between words, of which there are millions."""
    return dict(zip(FEATURES, values.split(" "), strict=True))


def save_stretches(path: Path, stretches: Iterable[Stretch]) -> None:
    rows = [[list(map(_row, tree)) for tree in stretch] for stretch in stretches]
    partial = path.with_suffix(".partial")
    partial.write_bytes(msgspec.msgpack.encode(rows))
    partial.replace(path)


def load_stretches(path: Path) -> list[Stretch]:
    rows = msgspec.msgpack.decode(path.read_bytes(), type=list[list[list[_Row]]])
    return [[list(map(_node, tree)) for tree in stretch] for stretch in rows]


def _row(node: Node) -> _Row:
    features = " ".join(node.features.values())
    return node.form, node.lemma, node.upos, node.head, node.relation, features, node.name, node.supertag


def _node(row: _Row) -> Node:
    form, lemma, upos, head, relation, features, name, supertag = row
    lemma, upos, relation, name, supertag = (one and sys.intern(one) for one in (lemma, upos, relation, name, supertag))
    return Node(sys.intern(form), lemma, upos, head, relation, _features(features), name, supertag)
