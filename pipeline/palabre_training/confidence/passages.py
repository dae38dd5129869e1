"""Treebank sentences as messages, clean or typed carelessly, with the facts that their gold trees give."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby
from random import Random

from msgspec.structs import replace

from palabre.discourse import Discourse
from palabre.facts import extract_facts
from palabre.reader import reading_of
from palabre.tagger.sentence import TaggedSentence
from palabre_schemas import Argument, Fact, Message
from palabre_training.augmentation.spelling import misspell
from palabre_training.corpora.tree import Node

GoldSentence = tuple[str, TaggedSentence]

_MOST_SENTENCES = 3


@dataclass(frozen=True)
class Passage:
    """`origins` leads from where a word starts in `message` to where it starts in the text that `expected` is of."""

    message: Message
    origins: dict[int, int]
    expected: list[Fact]

    def bears_out(self, fact: Fact) -> bool:
        """Whether the gold trees say all that this fact says. It may leave an argument out."""
        return any(
            self.origins.get(fact.start) == gold.start
            and (fact.predicate, fact.negated, fact.modality) == (gold.predicate, gold.negated, gold.modality)
            and all(any(self._same(found, wanted) for wanted in gold.arguments) for found in fact.arguments)
            for gold in self.expected
        )

    def _same(self, found: Argument, wanted: Argument) -> bool:
        start = None if found.start is None else self.origins.get(found.start, -1)
        return found.function == wanted.function and (start == wanted.start or found.head == wanted.head)


def passages(sentences: Sequence[GoldSentence], random: Random) -> Iterator[Passage]:
    """A few sentences at a time: once as they are, then misspelt, and half of the time run together with no stops."""
    first = 0
    while group := sentences[first : first + random.randint(1, _MOST_SENTENCES)]:
        first += len(group)
        text, trees = _joined(group)
        message = _message(text)
        expected = extract_facts(message, Discourse().resolve(message, reading_of(text, trees)))
        yield Passage(message, {start: start for start in range(len(text))}, expected)
        damaged, origins = _damaged(text, trees, random)
        yield Passage(_message(damaged), origins, expected)


def _message(text: str) -> Message:
    return Message(conversation_id="treebank", text=text)


def _joined(group: Sequence[GoldSentence]) -> tuple[str, list[TaggedSentence]]:
    whole, trees = "", []
    for text, tree in group:
        tokens = [replace(w.token, start=w.token.start + len(whole), end=w.token.end + len(whole)) for w in tree.words]
        trees.append(TaggedSentence([replace(w, token=token) for w, token in zip(tree.words, tokens, strict=True)]))
        whole += text + " "
    return whole.rstrip(), trees


def _damaged(text: str, trees: Sequence[TaggedSentence], random: Random) -> tuple[str, dict[int, int]]:
    words = (word for tree in trees for word in tree.words)
    # The two words of `du` share a span, and are typed as one.
    typed = {span: next(same).upos for span, same in groupby(words, lambda word: (word.token.start, word.token.end))}
    nodes = misspell([Node(text[start:end], upos=upos) for (start, end), upos in typed.items()], random)
    is_punctuated = random.random() < 0.5
    damaged, origins, last = "", {}, 0
    for (start, end), node in zip(typed, nodes, strict=True):
        if node.upos == "PUNCT" and node.form != "?" and not is_punctuated:
            continue
        is_glued = start == last and not (damaged[-1:].isalpha() and node.form[0].isalpha())
        damaged += "" if is_glued else " "
        origins[len(damaged)] = start
        damaged, last = damaged + node.form, end
    return damaged, origins
