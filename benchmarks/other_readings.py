"""Check on every sentence of the corpora that its graph, its scope readings and its chunks are well formed.

python benchmarks/other_readings.py DATA_FOLDER [CORPUS...]
"""

import sys
from collections import Counter
from collections.abc import Iterator
from itertools import islice
from pathlib import Path

import penman
from formulas import CORPORA, verdict

from palabre import Message, read
from palabre.ccg.chunks.trees import to_chunks
from palabre.discourse import Discourse
from palabre.drs.notation.fol import to_fol
from palabre.drs.scope import readings, to_holes
from palabre.graphs import graph_of, to_penman
from palabre.graphs.smatch import triple_count


def check(texts: Iterator[str]) -> Counter[str]:
    counts: Counter[str] = Counter()
    while batch := list(islice(texts, 64)):
        for reading in read(batch):
            resolved = Discourse().resolve(Message(conversation_id="c", text=reading.text), reading)
            for sentence, one in zip(reading.sentences, resolved, strict=True):
                graph, others = graph_of(reading.text, sentence), readings(one.meaning)[1:]
                is_whole = len(penman.decode(to_penman(graph)).triples) + 1 == triple_count(graph)
                counts["graphs read back whole" if is_whole else "graphs damaged"] += 1
                counts["holes and chunks printed"] += bool(to_holes(one.meaning) and to_chunks(sentence.tagged.words))
                counts["with several readings"] += bool(others)
                counts.update(f"other readings {verdict(to_fol(box))}" for box in others)
    return counts


if __name__ == "__main__":
    for name in sys.argv[2:] or CORPORA:
        print(name, dict(check(CORPORA[name](Path(sys.argv[1])))), flush=True)
