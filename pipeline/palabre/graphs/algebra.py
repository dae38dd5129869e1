"""Rooted graphs with numbered slots, and Beschke's five operators on them."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import TypeAlias

from msgspec import Struct
from msgspec.structs import replace


@dataclass(slots=True, eq=False)
class Vertex:
    """A concept, or an open slot if `concept` is None.

    `binds` says what fills the open slots of this slot's filler, where slot numbers are not enough: the subject of
    `payer` in `il l'aide à payer`. `find_filler` gives the filler once the whole sentence is built.
    """

    concept: str | None = None
    span: tuple[int, int] | None = None
    binds: Sequence[Vertex] | None = None
    find_filler: Callable[[], Vertex | None] | None = None
    filler: Vertex | None = None

    def resolved(self) -> Vertex:
        vertex = self
        while vertex.filler:
            vertex = vertex.filler
        return vertex

    def fill(self, other: Vertex) -> None:
        one, other = self.resolved(), other.resolved()
        if one is not other and one.concept is None:
            one.filler = other
        elif one is not other and other.concept is None:
            other.filler = one


Arc: TypeAlias = tuple[Vertex, str, Vertex | str]


class Subgraph(Struct, frozen=True):
    """The last of `slots` is the outermost. A modifier's root is a slot, and `below` is the concept that it adds."""

    root: Vertex
    slots: tuple[Vertex, ...] = ()
    arcs: tuple[Arc, ...] = ()
    below: Vertex | None = None

    @property
    def is_modifier(self) -> bool:
        return any(slot.resolved() is self.root.resolved() for slot in self.slots)

    @property
    def is_empty(self) -> bool:
        return self.slots == (self.root,) and not self.arcs and self.root.binds is None and not self.root.find_filler


def merged(first: Sequence[Vertex], second: Sequence[Vertex]) -> tuple[Vertex, ...]:
    for one, other in zip(first, second, strict=False):
        other.fill(one)
    return (*first, *second[len(first) :])


def apply(function: Subgraph, argument: Subgraph) -> Subgraph:
    """Fill the outermost slot, and merge the remaining slots of equal number, or as that slot `binds` them."""
    if not function.slots:
        return replace(function, arcs=(*function.arcs, (function.root, "mod", argument.root), *argument.arcs))
    *others, slot = function.slots
    slot.fill(argument.root)
    if slot.binds is None:
        slots = merged(others, argument.slots)
    else:
        merged(slot.binds, argument.slots)
        slots = tuple(others)
    return Subgraph(function.root, slots, function.arcs + argument.arcs, function.below)


def modify(function: Subgraph, argument: Subgraph) -> Subgraph:
    """Attach one level below the root: `très` goes with the `vite` of `très vite`, not with the verb."""
    applied = apply(function, Subgraph(argument.below or argument.root))
    return replace(argument, arcs=argument.arcs + applied.arcs)


def compose(function: Subgraph, argument: Subgraph, degree: int) -> Subgraph:
    """Apply past the argument's `degree` outermost slots, which stay open for what is extracted."""
    applied = apply(function, replace(argument, slots=argument.slots[:-degree]))
    return replace(applied, slots=applied.slots + argument.slots[-degree:])


def substitute(function: Subgraph, argument: Subgraph) -> Subgraph:
    """Apply, and keep the two graphs' slots apart: a conjunction still awaits its first conjunct."""
    applied = apply(function, replace(argument, slots=()))
    return replace(applied, slots=argument.slots + applied.slots)


def ignore(empty: Subgraph, other: Subgraph) -> Subgraph:
    """Drop a word with no graph of its own: an article, an auxiliary, `ne`."""
    empty.root.fill(other.root)
    return other
