"""Fit the weights of `palabre.intents.confidence`: `python benchmarks/intents/fit_confidence.py FILE…`.

It is a logistic regression over the first candidate of each intent that no veto stops. labelled.py gives the format.
"""

import sys
from collections.abc import Iterator
from pathlib import Path

import numpy as np
from labelled import Case, read_cases

from palabre import Reader, load_rules
from palabre.intents.candidates import candidates
from palabre.intents.classifier import logistic
from palabre.intents.confidence import confidence_inputs
from palabre.intents.finding import rejection_reason, verifier_applies
from palabre.intents.passage import passages_of


def rows(case: Case, reader: Reader) -> Iterator[tuple[float, ...]]:
    """The label, then the terms."""
    rules, (analysis, reading) = load_rules(), case.analyse(reader)
    passages = passages_of(analysis, reading, rules.ontology)
    evidence = rules.evidence(passages, {}, reading.verification)
    for rule in rules.compiled if passages else ():
        first = next((one for one in candidates(rule, evidence) if not rejection_reason(rule, passages, one)), None)
        if first and rule.name not in case.doubtful and verifier_applies(rule, evidence, first):
            yield (
                rule.name in case.intents,
                *confidence_inputs(rule.name, evidence, first.passage_index, first.source == "clause"),
            )


def main(paths: list[Path]) -> None:
    reader = Reader()
    table = np.array([row for path in paths for case in read_cases(path) for row in rows(case, reader)], float)
    labels, inputs, weights = table[:, 0], table[:, 1:], np.zeros(table.shape[1] - 1)
    for _ in range(30):  # Newton's method.
        chances = logistic(inputs @ weights)
        weights += np.linalg.solve(inputs.T * chances * (1 - chances) @ inputs, inputs.T @ (labels - chances))
    print(f"{len(labels)} candidates. Weights:", *weights.round(2))


if __name__ == "__main__":
    main(list(map(Path, sys.argv[1:])))
