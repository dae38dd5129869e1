"""One calibrated confidence, from the verifier's odds and what the built-in rules found.

`benchmarks/intents/fit_confidence.py` fits such weights on labelled messages. With new ones, rerun the pack's tests.
"""

from palabre.intents.evidence import Evidence

# The confidence from which a verified intent is raised, unless the user gives a threshold.
THRESHOLD = 0.45

_WEIGHTS = (-0.27, 0.65, 0.05, 0.58, 0.61)
_SIMILARITY_LIMIT = 6.0
# The typical length of the pack's examples. In a longer message, similarity to them is weaker evidence.
_EXAMPLE_WORDS = 10


def confidence_inputs(intent: str, evidence: Evidence, passage_index: int, by_clause: bool) -> tuple[float, ...]:
    """The inputs of the regression, for the sentence at `passage_index`."""
    similarity = max(-_SIMILARITY_LIMIT, min(evidence.similarity(intent, passage_index), _SIMILARITY_LIMIT))
    shortness = min(1, _EXAMPLE_WORDS / evidence.word_count)
    return 1, evidence.verifier_odds(intent, passage_index), similarity, similarity * shortness, by_clause


def verified_odds(intent: str, evidence: Evidence, passage_index: int, by_clause: bool) -> float:
    """The log odds, with the user's correction."""
    weighed = zip(_WEIGHTS, confidence_inputs(intent, evidence, passage_index, by_clause), strict=True)
    return sum(weight * term for weight, term in weighed) + evidence.correction(intent, passage_index)
