"""One calibrated confidence, from the verifier's odds and what the built-in rules found. All is in log odds.

`benchmarks/intents/fit_confidence.py` fits the weights on labelled messages.
"""

# The confidence from which a verified intent is raised, unless the user gives a threshold.
THRESHOLD = 0.5

_BIAS, _VERIFIER, _LIKENESS, _CLAUSE = -0.3, 0.69, 0.3, 0.47
# Further out, likeness says more of a sentence's length than of its meaning.
_LIKENESS_LIMIT = 6.0


def terms(verifier: float, likeness: float, by_clause: bool) -> tuple[float, ...]:
    """What the weights multiply."""
    return 1, verifier, max(-_LIKENESS_LIMIT, min(likeness, _LIKENESS_LIMIT)), by_clause


def combined(verifier: float, likeness: float, by_clause: bool) -> float:
    weights = (_BIAS, _VERIFIER, _LIKENESS, _CLAUSE)
    return sum(weight * term for weight, term in zip(weights, terms(verifier, likeness, by_clause), strict=True))
