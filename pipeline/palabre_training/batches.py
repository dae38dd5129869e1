"""Turn training trees into batches of tensors."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from random import Random

import numpy as np
import torch
from torch import Tensor

from palabre.tagger.inputs import EncodedWord, InputEncoder, pad, piece_count
from palabre.tagger.labels import FEATURES, NONE, OPENS_SENTENCE
from palabre.tagger.lemmas import bare_form
from palabre_training.corpora.tree import Node, Tree, shifted
from palabre_training.networks.tagging import Labels

IGNORED = -100
TASKS = ("break", "upos", "lemma", "name", "relation", "supertag", *FEATURES)
_CLOSED_CLASSES = ("PRON", "DET", "ADP", "CCONJ", "SCONJ", "AUX")
_CONFUSABLE_LEMMAS = ("être", "avoir", "suivre", "pouvoir", "vouloir", "devoir", "faire", "falloir", "peu", "là", "où")
_RAREST_LABEL = 3


@dataclass(frozen=True, slots=True)
class Example:
    """A stretch of one or more sentences. `meanings` holds the clean text of each, where the teacher embeds it."""

    sentences: Sequence[Tree]
    meanings: Sequence[str | None] = ()


@dataclass(frozen=True, slots=True)
class Batch:
    examples: Sequence[Example]
    inputs: dict[str, Tensor]
    targets: dict[str, Tensor]  # [batch, words] for each task and for `arcs`


def closed_lemma(node: Node) -> str | None:
    if node.lemma is None:
        return None
    return node.lemma if node.upos in _CLOSED_CLASSES or node.lemma in _CONFUSABLE_LEMMAS else NONE


def _labels_of(node: Node, opens: bool) -> tuple[str | None, ...]:
    """The node's label for each of `TASKS`."""
    sentence_break = None if node.head is None else OPENS_SENTENCE if opens else NONE
    features = map(node.features.get, FEATURES)
    return (sentence_break, node.upos, closed_lemma(node), node.name, node.relation, node.supertag, *features)


def collect_labels(examples: Iterable[Example]) -> dict[str, list[str]]:
    counts: dict[str, Counter[str | None]] = defaultdict(Counter)
    for example in examples:
        for tree in example.sentences:
            for index, node in enumerate(tree):
                for task, label in zip(TASKS, _labels_of(node, index == 0), strict=True):
                    counts[task][label] += 1
    return {
        task: sorted(label for label, count in counts[task].items() if label and count >= _RAREST_LABEL) or [NONE]
        for task in TASKS
    }


def collect_lemmas(examples: Iterable[Example]) -> dict[str, list[str]]:
    """The closed-class lemmas that each form stands for, misspelled or not."""
    counts: Counter[tuple[str, str]] = Counter()
    for node in (node for example in examples for tree in example.sentences for node in tree):
        if (lemma := closed_lemma(node)) and lemma != NONE:
            counts[bare_form(node.form), lemma] += 1
    lemmas = defaultdict(list)
    for (form, lemma), count in sorted(counts.items()):
        if count >= _RAREST_LABEL:
            lemmas[form].append(lemma)
    # A fused du or des is tagged on its first half, but looked up whole.
    return dict(lemmas) | {"du": ["du", "devoir"], "des": ["un", "dès"]}


class Batcher:
    """`batch_size` is in the unit that `measure` counts: pieces, unless it is given."""

    def __init__(
        self,
        encoder: InputEncoder,
        labels: Labels,
        batch_size: int,
        measure: Callable[[Sequence[EncodedWord]], int] = piece_count,
    ) -> None:
        self._encoder, self._batch_size, self._measure = encoder, batch_size, measure
        self._indices: list[dict[str | None, int]] = [
            {label: index for index, label in enumerate(labels[task])} for task in TASKS
        ]

    def batches(self, examples: Sequence[Example], random: Random) -> Iterator[Batch]:
        """Examples of like length go together; the batches come in random order."""
        encoded = [self._encoder.encode([node.form for tree in e.sentences for node in tree]) for e in examples]
        sizes = list(map(self._measure, encoded))
        groups: list[list[int]] = [[]]
        for index in sorted(range(len(examples)), key=lambda index: (sizes[index], random.random())):
            if groups[-1] and sizes[index] * (len(groups[-1]) + 1) > self._batch_size:
                groups.append([])
            groups[-1].append(index)
        random.shuffle(groups)
        for group in groups:
            yield self._batch([examples[index] for index in group], [encoded[index] for index in group])

    def _batch(self, examples: Sequence[Example], rows: Sequence[Sequence[EncodedWord]]) -> Batch:
        width = max(map(len, rows))
        inputs = pad(rows, max(map(piece_count, rows)), width)
        targets = np.full((len(rows), width, len(TASKS) + 1), IGNORED, dtype=np.int64)
        for row, example in enumerate(examples):
            words: list[list[int]] = []
            for tree in example.sentences:
                for index, node in enumerate(shifted(tree, len(words)) if words else tree):
                    labels = zip(self._indices, _labels_of(node, index == 0), strict=True)
                    arc = IGNORED if node.head is None else node.head + 1
                    words.append([*(indices.get(label, IGNORED) for indices, label in labels), arc])
            targets[row, : len(words)] = words
        return Batch(
            examples,
            {name: torch.from_numpy(array) for name, array in inputs.items()},
            dict(zip((*TASKS, "arcs"), torch.from_numpy(targets).unbind(-1), strict=True)),
        )
