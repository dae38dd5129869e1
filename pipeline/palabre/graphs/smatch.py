"""Smatch (Cai and Knight, 2013): the triples that two graphs share, under the best pairing of their nodes."""

from collections import Counter, defaultdict
from collections.abc import Mapping
from itertools import product
from typing import TypeAlias

from palabre.graphs.graph import Graph, Node

_Pair: TypeAlias = tuple[str, str]


def triple_count(graph: Graph) -> int:
    """One for the top, each concept, each attribute and each edge."""
    return 1 + len(graph.edges) + sum(1 + len(node.attributes) for node in graph.nodes)


def shared_triples(first: Graph, second: Graph) -> int:
    """A repeatable lower bound: hill climbing from the nodes with the same concept or words, and from the tops."""
    if first == second:
        return triple_count(first)
    alone: Counter[_Pair] = Counter({(first.top, second.top): 1})
    together: dict[_Pair, list[_Pair]] = defaultdict(list)
    nodes = list(product(first.nodes, second.nodes))
    for one, other in nodes:
        if shared := (one.concept == other.concept) + len(set(one.attributes) & set(other.attributes)):
            alone[one.variable, other.variable] += shared
    for edge, twin in product(first.edges, second.edges):
        if edge.role == twin.role:
            together[edge.source, twin.source].append((edge.target, twin.target))
            together[edge.target, twin.target].append((edge.source, twin.source))

    def score(pairing: Mapping[str, str]) -> int:
        edges = sum(
            pairing.get(node) == partner for pair in pairing.items() for node, partner in together.get(pair, ())
        )
        return sum(alone[pair] for pair in pairing.items()) + edges // 2

    def climbed(best: dict[str, str]) -> int:
        reached, improved = score(best), True
        while improved:
            improved = False
            for pair in dict.fromkeys([*alone, *together]):
                # An edge matches only once both its ends do, so they may move at once.
                one_end = _paired(best, pair)
                for moved in (one_end, *(_paired(one_end, end) for end in together.get(pair, ()))):
                    if (gained := score(moved)) > reached:
                        best, reached, improved = moved, gained, True
        return reached

    alike: dict[str, str] = {}
    for one, other in sorted(nodes, key=lambda pair: -_similarity(*pair)):
        if _similarity(one, other) and one.variable not in alike and other.variable not in alike.values():
            alike[one.variable] = other.variable
    return max(climbed(alike), climbed({first.top: second.top}))


def _similarity(one: Node, other: Node) -> int:
    return 2 * (one.concept == other.concept) + (one.start is not None and one.start == other.start)


def _paired(pairing: Mapping[str, str], pair: _Pair) -> dict[str, str]:
    """Add a pair. The node that had this partner takes the partner that is freed."""
    node, partner = pair
    freed = pairing.get(node)
    moved = {other: freed if taken == partner else taken for other, taken in pairing.items()} | {node: partner}
    return {other: taken for other, taken in moved.items() if taken}
