"""A finished graph, and its PENMAN notation."""

import json
import re
from typing import Any

from msgspec import Struct

_SYMBOL = re.compile(r"\w[\w'.+-]*|-")


class Node(Struct, frozen=True):
    """`attributes` are roles with a constant, such as `("polarity", "-")`. An unspoken concept has no span."""

    variable: str
    concept: str
    attributes: tuple[tuple[str, str], ...] = ()
    start: int | None = None
    end: int | None = None

    @property
    def negated(self) -> bool:
        return ("polarity", "-") in self.attributes


class Edge(Struct, frozen=True):
    """Between two variables, from a predicate to its argument or from a host to its modifier. It is never inverted."""

    source: str
    role: str
    target: str


class Graph(Struct, frozen=True):
    """Connected if the direction of edges is ignored, and never empty. The node of `top` comes first."""

    top: str
    nodes: tuple[Node, ...]
    edges: tuple[Edge, ...]


def to_penman(graph: Graph) -> str:
    import penman

    nodes = {node.variable: node for node in graph.nodes}
    touching: dict[str, list[Edge]] = {variable: [] for variable in nodes}
    for edge in graph.edges:
        touching[edge.source].append(edge)
        touching[edge.target].append(edge)
    # Each node is written out where it is nearest to the top, along edges in their own direction if it can be.
    parents: dict[str, Edge | None] = {graph.top: None}
    reached = [graph.top]
    while len(reached) < len(nodes):
        for variable in reached:
            for edge in touching[variable]:
                if edge.source == variable and edge.target not in parents:
                    parents[edge.target] = edge
                    reached.append(edge.target)
        for edge in [edge for edge in graph.edges if edge.target in parents and edge.source not in parents][:1]:
            parents[edge.source] = edge
            reached.append(edge.source)

    def tree(variable: str) -> tuple[str, list[tuple[str, Any]]]:
        node = nodes[variable]
        branches: list[tuple[str, Any]] = [("/", _symbol(node.concept))]
        for role, value in node.attributes:
            branches.append((f":{role}", _quoted(value) if role in ("name", "value") else _symbol(value)))
        for edge in touching[variable]:
            if edge.source == variable and parents[variable] is not edge:
                branches.append((f":{edge.role}", tree(edge.target) if parents[edge.target] is edge else edge.target))
            elif edge.source != variable and parents[edge.source] is edge:
                branches.append((f":{edge.role}-of", tree(edge.source)))
        return variable, branches

    return str(penman.format(penman.Tree(tree(graph.top)), indent=4))


def _symbol(text: str) -> str:
    return text if _SYMBOL.fullmatch(text) else _quoted(text)


def _quoted(text: str) -> str:
    return json.dumps(text, ensure_ascii=not text.isprintable())
