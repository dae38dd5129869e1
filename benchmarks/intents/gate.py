"""What the gate costs in recall and saves in time: `python benchmarks/intents/gate.py FILE…`.

Each file is analysed with the gate, with it held open, and with no verifier. labelled.py gives the format.
"""

import math
import sys
import time
from pathlib import Path

from labelled import Case, read_cases

from palabre import Reader

ROUNDS = 3


def accuracy(cases: list[Case], reader: Reader, verify: bool) -> str:
    right = raised = 0
    for case in cases:
        found = {intent.name for intent in case.analyse(reader, verify)[0].intents} - case.doubtful
        right, raised = right + len(found & case.intents), raised + len(found)
    wanted = sum(len(case.intents) for case in cases)
    return f"recall {100 * right / wanted:.1f}, precision {100 * right / raised:.1f}"


def reading_time(texts: list[str], reader: Reader, verify: bool) -> float:
    started = time.process_time()
    reader.read(texts, verify=verify)
    return 1000 * (time.process_time() - started) / len(texts)


def main(paths: list[Path]) -> None:
    gated, ungated = Reader(), Reader()
    ungated.verifier.gate_threshold = -math.inf
    ways = {"with the gate": (gated, True), "gate open": (ungated, True), "no verifier": (gated, False)}
    for path in paths:
        cases = list(read_cases(path))
        texts = [case.messages[-1].text for case in cases]
        # In turns, so that a change in the machine's speed meets all three.
        rounds = [{name: reading_time(texts, *way) for name, way in ways.items()} for _ in range(ROUNDS)]
        for name, way in ways.items():
            least = min(times[name] for times in rounds)
            print(f"{path.name}, {name}: {least:.1f} ms to read a message, {accuracy(cases, *way)}", flush=True)


if __name__ == "__main__":
    main(list(map(Path, sys.argv[1:])))
