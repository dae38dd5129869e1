"""Learn the ranking weights from documents, starting from those set for chat."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from palabre.discourse import Discourse
from palabre.discourse.anaphor import Anaphor, Features
from palabre.discourse.candidates import Candidate
from palabre.discourse.memory import Trace
from palabre.discourse.ranking import Ranker
from palabre.reading import Reading
from palabre_training.anaphora.chains import Chains

CREDIT = """\
# Built by `python -m palabre_training.anaphora train` from prior.yaml: edit that instead.
# Learned on Democrat (Landragin and others, converted by Oberle; CC BY-SA 4.0) and POPCORN (Emvista; MIT).
"""
PULL_TO_PRIOR = 10.0
"""Documents have no customers or parcels, so a weight leaves its prior only on much evidence."""
_SET_FOR_CHAT = (
    *("none ", "verb needs ", "verb fits", "gender differs", "inaccessible", "collective", "split", "bystander"),
    *("subject again", "they again", "owned by participant", "stale", "minor ", "plural for minor thing"),
    *("thing ", "masculine thing", "feminine thing", "vague thing", "inert thing", "sole topic"),
)
"""How these features start. They are chat's own, or say when a pronoun has no antecedent: a labelled one always has."""
_STEPS = 600


@dataclass(frozen=True, slots=True)
class Decision:
    """The features of each candidate, and which of them are right."""

    candidates: list[Features]
    right: list[bool]


class _Teacher(Ranker):
    """Notes each choice and makes the right one, so that later choices are not learned from a mistake."""

    def __init__(self, weights: Mapping[str, float], chains: Chains) -> None:
        super().__init__(weights, least_confidence=0.0)
        self.decisions: list[Decision] = []
        self._chains = chains
        self._chain_of: dict[str, str | None] = {}

    def choose(self, anaphor: Anaphor, candidates: Sequence[Candidate]) -> tuple[Trace | None, float]:
        own = anaphor.trace
        for trace in (each.trace for each in candidates if each.trace):
            # POPCORN labels no possessive, so an entity last mentioned by one keeps the chain that it had.
            if (chain := self._chain(trace)) or trace.kind != "possessive":
                self._chain_of[trace.entity.id] = chain
        if anaphor.kind != "unspoken" and self._chains.offset(own.message_id, own.start) in self._chains.pronouns:
            chain = self._chain(own)
            right = [
                each.trace is not None and self._chain_of.get(each.trace.entity.id) == chain for each in candidates
            ]
            # Where no candidate is right, the parser or the labels are at fault, and there is nothing to learn.
            if any(right):
                # The choice of none is never right here, and learning against it would make every link look sure.
                self.decisions.append(Decision([each.features for each in candidates[1:]], right[1:]))
                candidates = [each for each, is_right in zip(candidates, right, strict=True) if is_right]
        return super().choose(anaphor, candidates)

    def _chain(self, trace: Trace) -> str | None:
        return self._chains.chain_at(self._chains.offset(trace.message_id, trace.start), group=trace.kind == "group")


def decisions_in(chains: Chains, readings: Sequence[Reading], prior: Mapping[str, float]) -> list[Decision]:
    teacher = _Teacher(prior, chains)
    discourse = Discourse(ranker=teacher)
    for message, reading in zip(chains.messages, readings, strict=True):
        discourse.resolve(message, reading)
    return teacher.decisions


def fit(decisions: Sequence[Decision], prior: Mapping[str, float], pull: float = PULL_TO_PRIOR) -> dict[str, float]:
    """Maximise the probability of the right candidates together, under a Gaussian prior, by Adagrad."""
    if not decisions:
        raise ValueError("No labelled pronoun had its antecedent among the candidates: there is nothing to learn from.")
    rows = [features for decision in decisions for features in decision.candidates]
    names = sorted({*prior, *(name for row in rows for name in row)})
    values = np.array([[row.get(name, 0.0) for name in names] for row in rows], dtype=float)  # (candidates, features)
    right = np.array([each for decision in decisions for each in decision.right])
    owner = np.repeat(np.arange(len(decisions)), [len(decision.right) for decision in decisions])
    start = np.array([prior.get(name, 0.0) for name in names])
    is_fixed = np.array([name.startswith(_SET_FOR_CHAT) for name in names])
    values[:, is_fixed] = 0  # Or the learned weights would move to undo them.
    weights, squares = start.copy(), np.full(len(names), 1e-6)
    for _ in range(_STEPS):
        odds = np.exp(values @ weights)
        expected = odds / np.bincount(owner, odds)[owner]
        wanted = odds * right / np.bincount(owner, odds * right)[owner]
        gradient = values.T @ (wanted - expected) - pull * (weights - start)
        squares += gradient**2
        weights += 0.3 * gradient / np.sqrt(squares)
    return {name: round(float(weight), 2) for name, weight in zip(names, weights, strict=True)}


def format_weights(weights: Mapping[str, float]) -> str:
    return CREDIT + "".join(f"{name}: {weight}\n" for name, weight in weights.items() if weight)
