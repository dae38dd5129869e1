"""Draw an epoch: the samples as they are, damaged, run together, and spliced into long text."""

from collections.abc import Sequence
from dataclasses import replace
from random import Random

import numpy as np

from palabre.tagger.inputs import MASK
from palabre.verifier.windows import MAX_PIECES
from palabre_training.verifier.samples import NO, YES, Sample

_SHORT, _LONG = 28, 40
_LONGEST_NEGATIVE = 90
# As shares of the samples.
_SPLICED, _RUN_TOGETHER = 0.1, 0.03
_UNPUNCTUATED, _MASKED = 0.2, 0.5
_MASKED_PIECES = 0.1


def draw_epoch(samples: Sequence[Sample], random: Random) -> list[Sample]:
    drawn = [_shortened(sample, random) for sample in samples]
    short = [sample for sample in drawn if len(sample) <= _SHORT]
    voiced = [sample for sample in short if YES in sample.labels]
    long = [sample for sample in drawn if _LONG <= len(sample) <= _LONGEST_NEGATIVE]
    if long and short:
        drawn += [_spliced(random.choice(long), random.choice(short), random) for _ in _times(_SPLICED, samples)]
    for _ in _times(_RUN_TOGETHER, samples) if voiced else ():
        first, *others = random.choices(voiced, k=random.randint(2, 3))
        drawn.append(_unpunctuated(sum(others, first)))
    return [_damaged(sample, random) for sample in drawn if len(sample) <= MAX_PIECES]


def _times(share: float, samples: Sequence[Sample]) -> range:
    return range(round(share * len(samples)))


def _shortened(sample: Sample, random: Random) -> Sample:
    """A part of a long text with no intent teaches nearly as much as the whole, for less."""
    if len(sample) <= _LONGEST_NEGATIVE or (sample.labels != NO).any():
        return sample
    starts = np.flatnonzero(sample.opens_sentence[: len(sample) - _LONG]).tolist()
    start = random.choice(starts or [0])
    return sample[start : start + _LONGEST_NEGATIVE]


def _spliced(host: Sample, guest: Sample, random: Random) -> Sample:
    """Half of the guests go at the end, where a review says what its author will do."""
    place = len(host)
    if random.random() < 0.5:
        place = random.choice(np.flatnonzero(host.opens_sentence).tolist() or [0])
    return host[:place] + guest + host[place:]


def _unpunctuated(sample: Sample) -> Sample:
    return sample if sample.is_punctuation.all() else sample[~sample.is_punctuation]


def _damaged(sample: Sample, random: Random) -> Sample:
    """The words of a short mark are never masked: without them, the label would be wrong."""
    if random.random() < _UNPUNCTUATED:
        sample = _unpunctuated(sample)
    if random.random() < _MASKED and len(sample) > _SHORT // 2:
        marked = sample.marks == YES
        spared = marked[:, marked.sum(0) <= _SHORT].any(1)
        masked = np.array([random.random() < _MASKED_PIECES for _ in range(len(sample))]) & ~spared
        sample = replace(sample, pieces=np.where(masked, MASK, sample.pieces))
    return sample
