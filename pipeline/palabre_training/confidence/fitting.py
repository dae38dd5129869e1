"""Fit the weights of the doubts, and measure how well a confidence tells right facts from wrong."""

from collections.abc import Mapping, Sequence

import numpy as np

from palabre.facts.doubts import Doubts

CREDIT = """\
# Built by `python -m palabre_training.confidence fit`. Fit again after a change of the tagger.
# Learned on the dev splits of UD French Sequoia (LGPL-LR), ParisStories and Rhapsodie (CC BY-SA 4.0).
"""
_NEWTON_STEPS = 20


def fit(doubts: Sequence[Doubts], right: Sequence[bool]) -> dict[str, float]:
    """Logistic regression under a unit Gaussian prior. No doubt may raise a confidence."""
    values = np.column_stack([np.ones(len(doubts)), np.array(doubts, dtype=float)])  # (facts, 1 + doubts)
    while True:
        weights = np.zeros(values.shape[1])
        for _ in range(_NEWTON_STEPS):
            chances = 1 / (1 + np.exp(-values @ weights))
            curvature = (values.T * chances * (1 - chances)) @ values + np.eye(len(weights))
            weights += np.linalg.solve(curvature, values.T @ (np.array(right) - chances) - weights)
        if weights[1:].max() <= 0:
            names = ("bias", *Doubts._fields)
            return {name: round(float(weight), 2) for name, weight in zip(names, weights, strict=True)}
        values[:, 1 + weights[1:].argmax()] = 0


def format_weights(weights: Mapping[str, float]) -> str:
    return CREDIT + "".join(f"{name}: {weight}\n" for name, weight in weights.items())


def separation(confidences: Sequence[float], right: Sequence[bool]) -> float:
    """The area under the ROC curve: how often a right fact is surer than a wrong one. Ties count half."""
    scores, is_right = np.array(confidences), np.array(right)
    good, bad = scores[is_right], np.sort(scores[~is_right])
    below = np.searchsorted(bad, good, "left") + np.searchsorted(bad, good, "right")
    return float(below.sum() / max(2 * len(good) * len(bad), 1))


def report(confidences: Sequence[float], right: Sequence[bool]) -> str:
    scores, is_right = np.array(confidences), np.array(right)
    lines = [f"{len(right)} facts, area under the ROC curve {separation(confidences, right):.3f}"]
    for least in (0, 0.2, 0.3, 0.5, 0.7, 0.8):
        kept = is_right[scores >= least]
        precision, recall = kept.sum() / max(len(kept), 1), kept.sum() / max(is_right.sum(), 1)
        lines.append(f"from {least:.1f}: {len(kept)} facts, {precision:.1%} right, {recall:.1%} of the right ones")
    return "\n".join(lines)
