"""Every intent's classifier in one table, so that a sentence is looked up once for all of them."""

from collections.abc import Mapping

import numpy as np

from palabre.intents.classifier import Classifier, Vector


class ClassifierMatrix:
    """A row for each key that some classifier knows, and a column for each intent."""

    def __init__(self, classifiers: Mapping[str, Classifier] | None = None) -> None:
        self.classifiers = classifiers = classifiers or {}
        # A sentinel key at the end keeps every `searchsorted` result in range.
        last = np.array([np.iinfo(np.uint32).max], dtype=np.uint32)
        every = np.sort(np.concatenate([last, *(classifier.keys for classifier in classifiers.values())]))
        self._keys = every[np.append(every[:-1] != every[1:], True)]
        self._weights = np.zeros((len(self._keys), len(classifiers)), dtype=np.float32)
        for column, classifier in enumerate(classifiers.values()):
            self._weights[self._keys.searchsorted(classifier.keys), column] = classifier.weights

    def log_odds(self, vector: Vector) -> dict[str, float]:
        """The log odds of each intent."""
        rows = self._keys.searchsorted(vector.keys)
        known = vector.values * (self._keys.take(rows) == vector.keys)
        return dict(zip(self.classifiers, (known @ self._weights.take(rows, 0)).tolist(), strict=True))
