"""Lay a meaning graph out in layers, with its arrows pointing down and each role on a line of its own."""

from dataclasses import dataclass, field
from itertools import pairwise
from statistics import fmean

from wcwidth import wcswidth

from palabre.graphs import Edge, Graph, Node

# The stylesheet sets these labels in a monospace font, so their width is known.
_CONCEPT_LETTER, _SMALL_LETTER = 7.9, 6.7
_LINE, _PADDING, _GAP, _BETWEEN_LAYERS, _MARGIN = 15, 11, 18, 20, 6
_LONGEST_LABEL = 28
_SWEEPS = 6


@dataclass(eq=False)
class Shape:
    """A concept, a role or, with no `lines`, a waypoint of a long arrow. `x` and `y` are its centre."""

    lines: list[str]
    width: float
    height: float
    negated: bool = False
    x: float = 0
    y: float = 0
    above: list["Shape"] = field(default_factory=list, repr=False)
    below: list["Shape"] = field(default_factory=list, repr=False)


@dataclass(frozen=True)
class DrawnGraph:
    """The top concept comes first. `arrows` are SVG paths."""

    width: int
    height: int
    concepts: list[Shape]
    roles: list[Shape]
    arrows: list[str]


def draw_graph(graph: Graph) -> DrawnGraph:
    """The position of every shape and arrow, in pixels."""
    concepts = {node.variable: _concept(node) for node in graph.nodes}
    edges = [edge for edge in graph.edges if edge.source != edge.target]
    depths = _depths(graph, edges)
    layers: list[list[Shape]] = [[] for _ in range(2 * max(depths.values()) + 1)]
    for variable, shape in concepts.items():
        layers[2 * depths[variable]].append(shape)
    roles, chains = [], []
    for edge in edges:
        upper, lower = sorted((edge.source, edge.target), key=depths.__getitem__)
        roles.append(Shape([_short(edge.role)], _width(edge.role, _SMALL_LETTER) + 8, _LINE))
        between = [Shape([], 0, 0) for _ in range(2 * (depths[lower] - depths[upper]) - 2)] + roles[-1:]
        for layer, shape in enumerate(between, 2 * depths[upper] + 1):
            layers[layer].append(shape)
        chain = [concepts[upper], *between, concepts[lower]]
        for higher, deeper in pairwise(chain):
            higher.below.append(deeper)
            deeper.above.append(higher)
        chains.append(chain if upper == edge.source else chain[::-1])
    width, height = _place(layers)
    return DrawnGraph(width, height, list(concepts.values()), roles, list(map(_path, chains)))


def _concept(node: Node) -> Shape:
    notes = [_short(f"{role} {value}") for role, value in node.attributes]
    width = max([_width(node.concept, _CONCEPT_LETTER), *(_width(note, _SMALL_LETTER) for note in notes)])
    return Shape([_short(node.concept), *notes], width + 2 * _PADDING, _LINE * (len(notes) + 2), node.negated)


def _short(label: str) -> str:
    return label if len(label) <= _LONGEST_LABEL else label[: _LONGEST_LABEL - 1] + "…"


def _width(label: str, letter: float) -> float:
    return letter * max(wcswidth(_short(label)), len(_short(label)))


def _depths(graph: Graph, edges: list[Edge]) -> dict[str, int]:
    """Each concept's layer, which is below all that point at it. In a cycle, the first one reached goes on top."""
    depths: dict[str, int] = {}
    waiting = [node.variable for node in graph.nodes]
    while waiting:
        blocked = {edge.target for edge in edges if edge.source not in depths}
        variable = next((each for each in waiting if each not in blocked), waiting[0])
        linked = (end for edge in edges if variable in (edge.source, edge.target) for end in (edge.source, edge.target))
        depths[variable] = max((depths[other] + 1 for other in linked if other in depths), default=0)
        waiting.remove(variable)
    for variable in reversed(depths):
        # A concept with no incoming edge moves down to just above its arguments.
        if all(edge.target != variable for edge in edges):
            depths[variable] = min((depths[edge.target] - 1 for edge in edges if edge.source == variable), default=0)
    return depths


def _place(layers: list[list[Shape]]) -> tuple[int, int]:
    for layer in layers:
        _spread(layer, [0.0] * len(layer))
    for sweep in range(_SWEEPS):
        downward = sweep % 2 == 0
        for layer in layers if downward else reversed(layers):
            wished = {each: fmean(o.x for o in (each.above if downward else each.below) or [each]) for each in layer}
            layer.sort(key=wished.__getitem__)
            _spread(layer, [wished[shape] for shape in layer])
    shapes = [shape for layer in layers for shape in layer]
    left, top = min(shape.x - shape.width / 2 for shape in shapes) - _MARGIN, float(_MARGIN)
    for layer in layers:
        height = max((shape.height for shape in layer), default=0)
        for shape in layer:
            shape.x, shape.y = round(shape.x - left, 1), top + height / 2
        top += height + _BETWEEN_LAYERS
    return round(max(shape.x + shape.width / 2 for shape in shapes) + _MARGIN), round(top - _BETWEEN_LAYERS + _MARGIN)


def _spread(layer: list[Shape], wished: list[float]) -> None:
    """Place shapes near their `wished` positions without overlap, by averaging a left and a right packing."""
    gaps = [(left.width + right.width) / 2 + _GAP for left, right in pairwise(layer)]
    pushed_right, pushed_left = list(wished), list(wished)
    for index, gap in enumerate(gaps):
        pushed_right[index + 1] = max(pushed_right[index + 1], pushed_right[index] + gap)
    for index, gap in reversed(list(enumerate(gaps))):
        pushed_left[index] = min(pushed_left[index], pushed_left[index + 1] - gap)
    for shape, right, left in zip(layer, pushed_right, pushed_left, strict=True):
        shape.x = (right + left) / 2


def _path(chain: list[Shape]) -> str:
    sign = 1 if chain[0].y < chain[-1].y else -1
    commands: list[str] = []
    for start, end in pairwise(chain):
        (x1, y1), (x2, y2) = _port(start, end, sign), _port(end, start, -sign)
        middle = (y1 + y2) / 2
        commands.append(f"{'L' if commands else 'M'}{x1:.1f} {y1:.1f}C{x1:.1f} {middle:.1f} {x2:.1f} {middle:.1f}")
        commands.append(f"{x2:.1f} {y2:.1f}")
    return " ".join(commands)


def _port(shape: Shape, other: Shape, side: int) -> tuple[float, float]:
    """Where an arrow meets a shape: offset towards its other end, so that arrows of one concept stay apart."""
    reach = shape.width / 2 - _PADDING if shape.height > _LINE else 0
    return shape.x + max(-reach, min(reach, (other.x - shape.x) / 4)), shape.y + side * shape.height / 2
