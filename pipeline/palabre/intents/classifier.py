"""Logistic regression over a sentence's embedding and features, in numpy."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import repeat
from math import sqrt, tanh
from operator import itemgetter
from zlib import crc32

import numpy as np
from numpy.typing import NDArray

from palabre.intents.features import features
from palabre.intents.passage import Passage

Floats = NDArray[np.float64]

# The value of a feature, by its family. A larger value is regularised less.
_SCALES = {"w": 0.9, "s": 0.9, "f": 0.5, "n": 0.9, "b": 0.6, "t": 1.2, "m": 0.9, "p": 0.8, "q": 0.4, "e": 0.5, "a": 0.5}
# With few examples, a shared stem is better evidence than the grammar around it.
_TAUGHT_SCALES = _SCALES | {"s": 2.5}
_EMBEDDING_SCALE, _BIAS_SCALE = 4.0, 3.0
_PENALTY = 0.3
_LENGTH, _SHORTEST = 6.0, 3.0
_STEPS, _REMEMBERED_STEPS = 45, 5
_BIAS = np.array([_BIAS_SCALE])
# Keys below this one are those of the bias and the embedding.
DENSE_KEYS = 4096
_NEGLIGIBLE = 0.04
# A few examples show few of the words that people use, so the embedding must count for more.
_FEW, _FEW_EXAMPLES_SCALE, _DAMPING = 200, 8.0, 3.0


class Vector:
    """A sentence as numbers.

    `dense` has the bias, then the embedding, whose keys count from 0. `keys` and `values` are those of the hashed
    `features`, which give the word that each is about, or -1.
    """

    def __init__(self, dense: Floats, features: dict[str, int], scales: Mapping[str, float]) -> None:
        self.dense, self.features, self._scales = dense, features, scales
        # There are hundreds a sentence, so no loop over them is written in Python.
        names = map(str.encode, features, repeat("utf-8"), repeat("replace"))
        self.keys = np.fromiter(map(crc32, names), np.uint32, len(features)) | np.uint32(DENSE_KEYS)
        raw = np.fromiter(map(scales.__getitem__, map(itemgetter(0), features)), np.float64, len(features))
        # Normalised by length, so that many weak features of a long sentence cannot add up to a high score.
        self.values: Floats = raw * (_LENGTH / max(sqrt(raw.dot(raw)), _SHORTEST))

    @classmethod
    def of(
        cls, passage: Passage, deep_embedding: NDArray[np.float32] | None = None, found: dict[str, int] | None = None
    ) -> "Vector":
        """A sentence as the pack's classifiers see it or, with its `deep_embedding`, as the user's do.

        A front end that gives no embedding leaves that part out. `found` are its features, if already extracted.
        """
        embedding = passage.sentence.tagged.embedding if deep_embedding is None else deep_embedding
        dense = _BIAS if embedding is None else np.concatenate((_BIAS, embedding * _EMBEDDING_SCALE), dtype=float)
        scales = _SCALES if deep_embedding is None else _TAUGHT_SCALES
        return cls(dense, features(passage) if found is None else found, scales)

    def after(self, other: "Vector") -> "Vector":
        """Two sentences as one: all their features, and their mean embedding. Only this one's words are kept."""
        both = self.dense, other.dense
        dense = (self.dense + other.dense) / 2 if len(self.dense) == len(other.dense) else max(both, key=len)
        return Vector(dense, dict.fromkeys(other.features, -1) | self.features, self._scales)


@dataclass(frozen=True)
class Classifier:
    """One intent's weights. `keys` is sorted. `denials` are the signed predicates that contradict its examples."""

    keys: NDArray[np.uint32]
    weights: NDArray[np.float16]
    denials: frozenset[str]

    def weights_of(self, keys: NDArray[np.uint32]) -> Floats:
        """The weight of each key, which is 0 for one that was never seen."""
        places = np.minimum(np.searchsorted(self.keys, keys), len(self.keys) - 1)
        return np.where(self.keys[places] == keys, self.weights[places], 0).astype(np.float64)

    def weight_by_word(self, vector: Vector, length: int) -> Floats:
        """How much each word of the sentence speaks for the intent."""
        shares = self.weights_of(vector.keys) * vector.values
        return np.bincount([word + 1 for word in vector.features.values()], shares, length + 1)[1:].astype(np.float64)


class Trainer:
    """Builds the feature matrix once, then fits each intent on it with its own labels."""

    def __init__(self, vectors: Sequence[Vector]) -> None:
        self._width = max(len(vector.dense) for vector in vectors)
        self._dense = np.zeros((len(vectors), self._width))
        for row, vector in zip(self._dense, vectors, strict=True):
            row[: len(vector.dense)] = vector.dense
        hashed, columns = np.unique(np.concatenate([vector.keys for vector in vectors]), return_inverse=True)
        self._keys = np.concatenate([np.arange(self._width, dtype=np.uint32), hashed])
        self._rows = np.repeat(np.arange(len(vectors)), [len(vector.keys) for vector in vectors])
        self._columns, self._values = columns + self._width, np.concatenate([vector.values for vector in vectors])

    def fit(self, labels: Sequence[float], denials: frozenset[str]) -> Classifier:
        """A label's sign is its sentence's class, and its size the sentence's importance."""
        signs, importance = np.sign(labels), np.abs(labels)

        def errors(scores: Floats) -> tuple[float, Floats]:
            margins = signs * scores
            return float(importance @ np.logaddexp(0, -margins)), -signs * importance * logistic(-margins)

        return self._solve(errors, int(np.count_nonzero(signs > 0)) < _FEW, denials)

    def regress(self, targets: Floats, importance: Floats) -> Classifier:
        """Least squares: the weights whose log odds come closest to the targets."""

        def errors(scores: Floats) -> tuple[float, Floats]:
            return float(importance @ (scores - targets) ** 2 / 2), importance * (scores - targets)

        return self._solve(errors, True, frozenset())

    def _solve(
        self, errors: Callable[[Floats], tuple[float, Floats]], few: bool, denials: frozenset[str]
    ) -> Classifier:
        """`errors` gives the loss of the sentences' scores, and its slope for each."""
        basis, width = self._whitening if few else np.eye(self._width), self._width

        def weights_at(point: Floats) -> Floats:
            return np.concatenate([basis @ point[:width], point[width:]])

        def loss(point: Floats) -> tuple[float, Floats]:
            value, slopes = errors(self._scores(weights_at(point)))
            gradient = self._gradient(slopes)
            gradient[:width] = gradient[:width] @ basis
            return float(value + _PENALTY * (point @ point) / 2), gradient + _PENALTY * point

        weights = weights_at(_minimise(loss, np.zeros(len(self._keys))))
        kept = (np.abs(weights) > _NEGLIGIBLE) | (self._keys < DENSE_KEYS)
        return Classifier(self._keys[kept], weights[kept].astype(np.float16), denials)

    @cached_property
    def _whitening(self) -> Floats:
        """A basis for the bias and the embedding's weights that damps the directions of highest variance.

        Without it, a classifier with five examples learns their shared tone as much as their topic.
        """
        embeddings = self._dense[:, 1:]
        variances, axes = np.linalg.eigh(np.cov(embeddings, rowvar=False))
        damped = variances + _DAMPING * variances.mean()
        basis = np.eye(self._width)
        basis[1:, 1:] = axes * _FEW_EXAMPLES_SCALE / np.sqrt(damped * (variances / damped).sum())
        basis[0, 1:] = -embeddings.mean(0) @ basis[1:, 1:] / _BIAS_SCALE
        return basis

    def _scores(self, weights: Floats) -> Floats:
        sparse = np.bincount(self._rows, weights[self._columns] * self._values, len(self._dense))
        return self._dense @ weights[: self._width] + sparse

    def _gradient(self, slopes: Floats) -> Floats:
        gradient = np.bincount(self._columns, slopes[self._rows] * self._values, len(self._keys)).astype(np.float64)
        gradient[: self._width] = slopes @ self._dense
        return gradient


def logistic(log_odds: Floats) -> Floats:
    return 0.5 + 0.5 * np.tanh(log_odds / 2)


def probability(log_odds: float) -> float:
    return 0.5 + 0.5 * tanh(log_odds / 2)


def _minimise(loss: Callable[[Floats], tuple[float, Floats]], point: Floats) -> Floats:
    """L-BFGS with a halving line search. It takes a fixed number of steps at most, whatever the machine's speed."""
    value, gradient = loss(point)
    history: list[tuple[Floats, Floats]] = []
    for _ in range(_STEPS):
        if np.linalg.norm(gradient) < 0.02:
            break
        direction = -_scaled(gradient, history)
        for halvings in range(20):
            step = direction / 2**halvings
            new_value, new_gradient = loss(point + step)
            if new_value <= value + 1e-4 * (gradient @ step):
                break
        history = [*history[1 - _REMEMBERED_STEPS :], (step, new_gradient - gradient)]
        point, value, gradient = point + step, new_value, new_gradient
    return point


def _scaled(gradient: Floats, history: list[tuple[Floats, Floats]]) -> Floats:
    """The gradient times the inverse curvature, as the last steps estimate it."""
    if not history:
        return gradient / float(np.linalg.norm(gradient))
    result, shares = gradient.copy(), []
    for step, change in reversed(history):
        shares.append((step @ result) / (step @ change))
        result -= shares[-1] * change
    step, change = history[-1]
    result *= (step @ change) / (change @ change)
    for (step, change), share in zip(history, reversed(shares), strict=True):
        result += (share - (change @ result) / (step @ change)) * step
    return result
