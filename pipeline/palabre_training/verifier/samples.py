"""Labelled messages as the pieces that the verifier reads, and batches of them."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from random import Random

import numpy as np
import torch
from numpy.typing import NDArray
from torch import Tensor

from palabre.tagger.inputs import END, PADDING, START, Integers
from palabre.text import segment
from palabre.text.token import TokenKind
from palabre.verifier.windows import WindowEncoder, plain_words
from palabre_training.verifier.corpus import LabelledMessage

NO, DOUBTFUL, YES = range(3)


@dataclass(frozen=True, slots=True)
class Sample:
    """Each array has a row a piece. `marks` has a column an intent, of NO, DOUBTFUL or YES."""

    pieces: Integers
    marks: NDArray[np.int8]
    is_punctuation: NDArray[np.bool_]
    opens_sentence: NDArray[np.bool_]

    def __len__(self) -> int:
        return len(self.pieces)

    def __getitem__(self, rows: slice | NDArray[np.bool_]) -> "Sample":
        return Sample(self.pieces[rows], self.marks[rows], self.is_punctuation[rows], self.opens_sentence[rows])

    def __add__(self, other: "Sample") -> "Sample":
        return Sample(*(np.concatenate([getattr(self, name), getattr(other, name)]) for name in Sample.__slots__))

    @property
    def labels(self) -> NDArray[np.int8]:
        labels: NDArray[np.int8] = self.marks.max(0)
        return labels


def samples_of(message: LabelledMessage, encoder: WindowEncoder, intents: Sequence[str]) -> Iterator[Sample]:
    """One for each window. A mark that a window holds only a part of is doubtful there."""
    sentences = [words for stretch in segment(message.text) if (words := plain_words(stretch))]
    openings = [words[0].start for words in sentences]
    windows = list(encoder.windows(sentences))
    for window in windows:
        starts, ends = np.array([(token.start, token.end) for token in window.tokens]).T
        marks = np.zeros((len(starts), len(intents)), np.int8)
        for mark in sorted(message.marks, key=lambda mark: not mark.doubtful):
            holders = sum(one.tokens[0].start < mark.end and mark.start < one.tokens[-1].end for one in windows)
            label = DOUBTFUL if mark.doubtful or holders > 1 else YES
            marks[(starts < mark.end) & (mark.start < ends), intents.index(mark.intent)] = label
        is_punctuation = np.array([token.kind is TokenKind.PUNCTUATION for token in window.tokens])
        opens_sentence = np.isin(starts, openings) & (np.diff(starts, prepend=-1) != 0)
        yield Sample(np.array(window.pieces[1:-1]), marks, is_punctuation, opens_sentence)


@dataclass(frozen=True, slots=True)
class Batch:
    """`pieces` is [samples, pieces] and `marks` [samples, pieces, intents]. `indices` says which samples they are."""

    indices: list[int]
    pieces: Tensor
    marks: Tensor


def batches(samples: Sequence[Sample], size: int, device: torch.device, random: Random) -> Iterator[Batch]:
    """In a random order. Each holds samples of like length, and about `size` pieces."""
    groups: list[list[int]] = [[]]
    for index in sorted(range(len(samples)), key=lambda index: len(samples[index]) * random.uniform(0.95, 1.05)):
        if groups[-1] and (len(groups[-1]) + 1) * (len(samples[index]) + 2) > size:
            groups.append([])
        groups[-1].append(index)
    random.shuffle(groups)
    for group in filter(None, groups):
        width = max(len(samples[index]) for index in group) + 2
        pieces = np.full((len(group), width), PADDING)
        marks = np.zeros((*pieces.shape, samples[0].marks.shape[1]), np.int8)
        for row, sample in enumerate(samples[index] for index in group):
            pieces[row, : len(sample) + 2] = [START, *sample.pieces, END]
            marks[row, 1 : len(sample) + 1] = sample.marks
        yield Batch(group, torch.from_numpy(pieces).to(device), torch.from_numpy(marks).to(device))
