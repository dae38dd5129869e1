"""Compare the meaning graphs that two models give for the same sentences, to show what an upgrade changes."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from palabre.graphs import Graph, graph_of, to_penman
from palabre.graphs.smatch import shared_triples, triple_count
from palabre.reader import read_sentence
from palabre.tagger import Tagger
from palabre.text import segment

_BATCH = 128
_SHOWN = 10


@dataclass(frozen=True, slots=True)
class Change:
    text: str
    smatch: float
    graph: str
    other_graph: str


@dataclass(frozen=True, slots=True)
class Comparison:
    """`smatch` is an F1 in percent, over the triples of all the sentences."""

    sentences: int
    identical: int
    smatch: float
    most_changed: list[Change]


def graphs_of(texts: Sequence[str], tagger: Tagger) -> Iterator[Graph]:
    """Each text is taken as one sentence, so that two models cannot cut it differently."""
    for start in range(0, len(texts), _BATCH):
        batch = texts[start : start + _BATCH]
        tagged = tagger.tag_groups([segment(text, split=False) for text in batch], split=False)
        yield from (graph_of(text, read_sentence(text, one)) for text, (one,) in zip(batch, tagged, strict=True))


def compare(texts: Sequence[str], model_dir: Path | None, other_dir: Path | None) -> Comparison:
    texts = [text for text in texts if any(segment(text, split=False))]
    graphs = (graphs_of(texts, Tagger(folder)) for folder in (model_dir, other_dir))
    shared, total, changes = 0, 0, []
    for text, one, other in zip(texts, *graphs, strict=True):
        both, size = 2 * shared_triples(one, other), triple_count(one) + triple_count(other)
        shared, total = shared + both, total + size
        if both < size:
            changes.append(Change(text, 100 * both / size, to_penman(one), to_penman(other)))
    changes.sort(key=lambda change: change.smatch)
    return Comparison(len(texts), len(texts) - len(changes), 100 * shared / max(total, 1), changes[:_SHOWN])
