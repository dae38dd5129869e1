"""Turn a sentence's subgraphs into one connected graph, with its slots resolved and its nodes named."""

from collections import Counter, defaultdict
from collections.abc import Sequence

from palabre.graphs.algebra import Arc, Subgraph, Vertex
from palabre.graphs.graph import Edge, Graph, Node


def finish(subgraphs: Sequence[Subgraph]) -> Graph:
    top = subgraphs[0].root if len(subgraphs) == 1 else Vertex("multi-sentence" if subgraphs else "amr-empty")
    arcs: list[Arc] = [arc for subgraph in subgraphs for arc in subgraph.arcs]
    if len(subgraphs) > 1:
        arcs += [(top, f"snt{number}", subgraph.root) for number, subgraph in enumerate(subgraphs, 1)]
    attributes: dict[Vertex, dict[tuple[str, str], None]] = defaultdict(dict)
    links: dict[tuple[Vertex, str, Vertex], None] = {}
    # Drop arcs that end in an empty slot: those of impersonal `il`, or of an unspoken argument.
    for origin, role, end in arcs:
        if source := _concept(origin):
            if isinstance(end, str):
                attributes[source][role, end] = None
            elif (target := _concept(end)) and target is not source:
                links[source, role, target] = None
    known = [*(vertex for source, _, target in links for vertex in (source, target)), *attributes]
    first = _concept(top) or next(iter(known), Vertex("amr-empty"))
    variables = _variables(_connected(first, known, links))
    nodes = (
        Node(variable, vertex.concept or "", tuple(attributes[vertex]), *(vertex.span or ()))
        for vertex, variable in variables.items()
    )
    edges = (Edge(variables[source], role, variables[target]) for source, role, target in links)
    return Graph(variables[first], tuple(nodes), tuple(sorted(edges, key=_core_roles_first)))


def _core_roles_first(edge: Edge) -> str:
    return edge.role if edge.role.startswith(("ARG", "op")) else "~"


def _concept(vertex: Vertex) -> Vertex | None:
    seen = set()
    while (vertex := vertex.resolved()).concept is None:
        if vertex in seen or not (found := vertex.find_filler and vertex.find_filler()):
            return None
        seen.add(vertex)
        vertex = found
    return vertex


def _connected(top: Vertex, known: Sequence[Vertex], links: dict[tuple[Vertex, str, Vertex], None]) -> list[Vertex]:
    """All vertices, from the top outwards. Disconnected parts are linked to the top, by adding to `links`."""
    neighbours: dict[Vertex, list[Vertex]] = defaultdict(list)
    for source, _, target in links:
        neighbours[source].append(target)
        neighbours[target].append(source)
    reached: dict[Vertex, None] = {}
    for start in (top, *known):
        if reached and start not in reached:
            links[top, "aside", start] = None
        pending = [start]
        for vertex in pending:
            if vertex not in reached:
                reached[vertex] = None
                pending += neighbours[vertex]
    return list(reached)


def _variables(vertices: Sequence[Vertex]) -> dict[Vertex, str]:
    counts: Counter[str] = Counter()
    variables = {}
    for vertex in vertices:
        initial = (vertex.concept or "x")[0].lower()
        letter = initial if "a" <= initial <= "z" else "x"
        counts[letter] += 1
        variables[vertex] = f"{letter}{counts[letter] if counts[letter] > 1 else ''}"
    return variables
