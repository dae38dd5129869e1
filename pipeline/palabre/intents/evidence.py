"""The scores and lookups of one message, shared by all the rules."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from typing import Any

import numpy as np
from msgspec import Struct
from numpy.typing import NDArray

from palabre.intents.classifier import Vector
from palabre.intents.classifier_matrix import ClassifierMatrix
from palabre.intents.embedding import deep_embeddings
from palabre.intents.features import features
from palabre.intents.passage import Passage
from palabre.intents.replies import answer_of
from palabre.verifier.verdict import Verdict, Verification

# Taken off the log odds of a lone clause and of two joined sentences, which give more false alarms than a sentence.
_CLAUSE_PENALTY, _PAIR_PENALTY = 2.0, 1.0
# Used where the gate kept a text from the verifier. The gate is less reliable, so a clear clause or example can still
# raise the intent.
_GATED_LOG_ODDS = -1.5


class View(Struct, frozen=True):
    """A span of a sentence, scored by the classifiers. `penalty` is still to be taken off `log_odds`."""

    vector: Vector
    words: range
    log_odds: Mapping[str, float]
    penalty: float
    with_previous: bool


class Evidence:
    """What is known of one message. The costly parts are computed once, for all the rules.

    `built_in` has the pack's classifiers. `taught` has those trained on the user's sentences: a whole classifier for an
    intent of their own, and a correction for a built-in one.
    """

    def __init__(
        self,
        passages: Sequence[Passage],
        recent: dict[str, Any],
        built_in: ClassifierMatrix,
        taught: ClassifierMatrix,
        verification: Verification | None = None,
    ) -> None:
        self.passages, self.recent, self.built_in, self.taught = passages, recent, built_in, taught
        self._verification = verification
        self._features: dict[Passage, dict[str, int]] = {}
        self.word_count = sum(len(passage.tokens) for passage in passages)
        self.keys = frozenset().union(*(passage.keys for passage in passages))

    @cached_property
    def answer(self) -> tuple[int, int, str] | None:
        """Where the message says yes or no."""
        return answer_of(self.passages)

    def has_classifier(self, intent: str) -> bool:
        return intent in self.built_in.classifiers or intent in self.taught.classifiers

    def views(self, intent: str, passage_index: int) -> list[View]:
        """A sentence itself, then each of its clauses, then itself with the sentence before."""
        return (self._built_in_views if intent in self.built_in.classifiers else self._taught_views)[passage_index]

    def similarity(self, intent: str, passage_index: int) -> float:
        """The log odds that a sentence is like an intent's examples, in its best view, before any correction."""
        return max(view.log_odds[intent] - view.penalty for view in self.views(intent, passage_index))

    def correction(self, intent: str, passage_index: int) -> float:
        """What the user's sentences add to the log odds of a built-in intent."""
        if intent not in self.built_in.classifiers or intent not in self.taught.classifiers:
            return 0
        return max(
            (view.log_odds[intent] for view in self._taught_views[passage_index] if not view.with_previous), key=abs
        )

    def is_verified(self, intent: str) -> bool:
        """Whether the verifier scored this intent. False for a user's rule that only reuses a built-in name."""
        known = self._verification.intents if self._verification else ()
        return intent in known and intent in self.built_in.classifiers

    def verdicts(self, intent: str) -> Iterator[Verdict]:
        verdicts = self._verification.verdicts if self._verification else ()
        return (verdict for verdict in verdicts if verdict.intent == intent)

    def verifier_odds(self, intent: str, passage_index: int) -> float:
        """The verifier's log odds for the window of text that holds a sentence."""
        sentence = self.passages[passage_index].sentence
        around = (one for one in self.verdicts(intent) if one.start < sentence.end and sentence.start < one.end)
        return max((verdict.log_odds for verdict in around), default=_GATED_LOG_ODDS)

    @cached_property
    def _built_in_views(self) -> list[list[View]]:
        return self._views(self.built_in, [None] * len(self.passages))

    @cached_property
    def _taught_views(self) -> list[list[View]]:
        return self._views(self.taught, deep_embeddings(self.passages))

    def _vector(self, passage: Passage, embedding: NDArray[np.float32] | None) -> Vector:
        """The built-in classifiers and the user's weigh the same features, so these are extracted once."""
        if passage not in self._features:
            self._features[passage] = features(passage)
        return Vector.of(passage, embedding, self._features[passage])

    def _views(self, matrix: ClassifierMatrix, embeddings: Sequence[NDArray[np.float32] | None]) -> list[list[View]]:
        """`embeddings` has the verifier's embeddings if `matrix` was trained on those, and Nones otherwise."""

        def view(vector: Vector, words: range, penalty: float = 0, *, with_previous: bool = False) -> View:
            return View(vector, words, matrix.log_odds(vector), penalty, with_previous)

        views: list[list[View]] = []
        for passage, embedding in zip(self.passages, embeddings, strict=True):
            whole = view(self._vector(passage, embedding), range(len(passage.tokens)))
            parts = passage.parts.items() if len(passage.clauses) > 1 else ()
            own = [whole, *(view(self._vector(part, embedding), clause, _CLAUSE_PENALTY) for clause, part in parts)]
            if views:
                own.append(
                    view(whole.vector.after(views[-1][0].vector), whole.words, _PAIR_PENALTY, with_previous=True)
                )
            views.append(own)
        return views
