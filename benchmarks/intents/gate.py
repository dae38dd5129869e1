"""What the gate costs in recall and saves in time: `python benchmarks/intents/gate.py FILE…`.

Each file is analysed with the gate, with it held open, and with no verifier. labelled.py gives the format.
"""

import math
import sys
import time
from pathlib import Path

from labelled import Case, read_cases

from palabre import Reader


def measure(cases: list[Case], reader: Reader, verify: bool) -> str:
    right = raised = 0
    for case in cases:
        found = {intent.name for intent in case.analyse(reader, verify)[0].intents} - case.doubtful
        right, raised = right + len(found & case.intents), raised + len(found)
    wanted = sum(len(case.intents) for case in cases)
    texts = [case.messages[-1].text for case in cases]
    seconds = min(_reading_time(reader, texts, verify) for _ in range(3))
    return (
        f"recall {100 * right / wanted:.1f}, precision {100 * right / raised:.1f}, "
        f"{1000 * seconds / len(texts):.1f} ms to read a message"
    )


def _reading_time(reader: Reader, texts: list[str], verify: bool) -> float:
    started = time.process_time()
    reader.read(texts, verify=verify)
    return time.process_time() - started


def main(paths: list[Path]) -> None:
    gated, ungated = Reader(), Reader()
    ungated.verifier.gate_threshold = -math.inf
    for path in paths:
        cases = list(read_cases(path))
        print(path.name)
        print("  with the gate:", measure(cases, gated, True))
        print("  gate open:    ", measure(cases, ungated, True))
        print("  no verifier:  ", measure(cases, gated, False))


if __name__ == "__main__":
    main(list(map(Path, sys.argv[1:])))
