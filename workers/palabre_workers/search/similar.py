"""Rerank stored analyses by how much their meaning graph shares with that of a text."""

from collections.abc import Callable, Sequence

from palabre.graphs import Graph, graph_of, overlap
from palabre.reading import Reading
from palabre_schemas import Analysis


def rerank(
    text: str, analyses: Sequence[Analysis], read: Callable[[list[str]], Sequence[Reading]]
) -> list[tuple[float, Analysis]]:
    """Each analysis with its overlap from 0 to 1, highest first; equals keep their order.

    Graphs are not stored, so every text is read again: pass a few hundred analyses at most.
    """
    texts = list(dict.fromkeys([text, *(analysis.text for analysis in analyses)]))
    graphs = dict(zip(texts, map(_graphs, read(texts)), strict=True))
    scored = ((_closeness(graphs[text], graphs[analysis.text]), analysis) for analysis in analyses)
    return sorted(scored, key=lambda pair: -pair[0])


def _graphs(reading: Reading) -> list[Graph]:
    return [graph_of(reading.text, sentence) for sentence in reading.sentences]


def _closeness(wanted: Sequence[Graph], message: Sequence[Graph]) -> float:
    """The whole message or its closest sentence, so that greetings and other topics do not count against it."""
    return max(overlap(wanted, part) for part in (message, *([sentence] for sentence in message)))
