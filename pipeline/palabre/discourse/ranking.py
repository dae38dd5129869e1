"""Choose among a pronoun's candidates with a log-linear model."""

from collections.abc import Mapping, Sequence
from functools import cache
from math import exp

from palabre.discourse.anaphor import Anaphor
from palabre.discourse.candidates import Candidate
from palabre.discourse.memory import Trace
from palabre.discourse.vocabulary import DATA
from palabre.text.resources import word_list

# High on purpose: a lower value finds more antecedents, but a wrong link misleads more than a missing one.
LEAST_CONFIDENCE = 0.8
_DOUBTS = ("masculine thing", "stale")
"""Features that lower a candidate's own score, but are ignored when it competes with another."""


@cache
def load_weights(name: str = "weights") -> Mapping[str, float]:
    return {feature: float(weight) for feature, weight in word_list(name, DATA).items()}


class Ranker:
    def __init__(self, weights: Mapping[str, float] | None = None, least_confidence: float = LEAST_CONFIDENCE) -> None:
        self.weights = load_weights() if weights is None else weights
        self.least_confidence = least_confidence

    def choose(self, anaphor: Anaphor, candidates: Sequence[Candidate]) -> tuple[Trace | None, float]:
        """The likeliest antecedent and its probability. There is none where it is not likely enough."""
        weight = self.weights.get
        scores = [sum(weight(name, 0.0) * value for name, value in each.features.items()) for each in candidates]
        top = max(scores)
        best = candidates[scores.index(top)].trace
        own = rivals = 0.0
        for score, each in zip(scores, candidates, strict=True):
            if _look_alike(anaphor, each.trace, best):
                own += exp(score - top)
            else:  # Penalising one candidate must not make another look certain.
                rivals += exp(score - top - sum(weight(name, 0.0) for name in _DOUBTS if name in each.features))
        confidence = own / (own + rivals)
        if best and best.kind in ("pronoun", "possessive"):  # A link to a pronoun is no surer than that pronoun's.
            confidence *= best.entity.confidence or 1.0
        # Tying two unresolved pronouns together puts no wrong head in a fact.
        is_harmless = best is not None and not best.entity.resolved
        return best if is_harmless or confidence >= self.least_confidence else None, confidence


def _look_alike(anaphor: Anaphor, first: Trace | None, second: Trace | None) -> bool:
    """Whether a fact would show both with the same head and owner. Their probabilities are then added."""
    if first is None or second is None:
        return first is second
    owners = {first.entity.owner, second.entity.owner} - {None}
    return first.entity.head == second.entity.head and (len(owners) < 2 or anaphor.kind == "same_noun")
