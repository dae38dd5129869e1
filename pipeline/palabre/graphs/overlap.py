"""How much two meanings share, with no search for an alignment: nodes are compared by their concepts."""

from collections.abc import Iterable

from palabre.graphs.graph import Graph, Node

# These occur in most messages, so they count only as part of an edge.
_COMMONPLACE = ("je", "nous", "vous", "il", "ça", "et", "être", "multi-sentence", "amr-empty")


def overlap(first: Iterable[Graph], second: Iterable[Graph]) -> float:
    """Dice's coefficient, from 0 to 1, on concepts, attributes and edges. A denied concept counts for half."""
    one, other = ({part for graph in graphs for part in _parts(graph)} for graphs in (first, second))
    return 2 * len(one & other) / max(len(one) + len(other), 1)


def _label(node: Node) -> str:
    return next((value.casefold() for role, value in node.attributes if role == "name"), node.concept)


def _parts(graph: Graph) -> set[tuple[object, ...]]:
    nodes = {node.variable: node for node in graph.nodes}
    denied = _denied(graph)
    parts: set[tuple[object, ...]] = set()
    for node in graph.nodes:
        if node.concept not in _COMMONPLACE:
            parts |= {(_label(node),), (_label(node), node.variable in denied)}
        parts |= {(_label(node), *pair) for pair in node.attributes if pair[0] not in ("name", "polarity")}
    for edge in graph.edges:
        parts.add((_label(nodes[edge.source]), edge.source in denied, edge.role, _label(nodes[edge.target])))
    return parts


def _denied(graph: Graph) -> set[str]:
    """The negated nodes, and the clauses that they take as arguments: `partir` in `je ne veux pas partir`."""
    negated = {node.variable for node in graph.nodes if node.negated}
    arguments = [edge for edge in graph.edges if edge.role.startswith("ARG")]
    clauses = {edge.source for edge in arguments}
    return negated ^ {edge.target for edge in arguments if edge.source in negated and edge.target in clauses}
