"""Make a tree projective."""

from palabre.ccg.units import Unit, UnitTree

# The relation that a dependent takes when it is lifted away from its head.
_LIFTED_RELATIONS = {"nmod": "obl", "amod": "advmod", "nummod": "advmod", "acl": "advcl"} | dict.fromkeys(
    ("det", "case", "aux", "cc", "subject"), "dep"
)


def lift_crossing_arcs(tree: UnitTree) -> None:
    """Raise a dependent until its arc crosses none. An object keeps its `origin`, where it leaves a gap."""
    while unit := _shortest_crossing_arc(tree.units):
        assert unit.head
        unit.origin = unit.origin or unit.head
        unit.attach(unit.head.head, _LIFTED_RELATIONS.get(unit.relation))


def _shortest_crossing_arc(units: list[Unit]) -> Unit | None:
    position = {unit: index for index, unit in enumerate(units)}
    dominated = {unit: 1 << position[unit] for unit in units}
    for unit in units:
        for ancestor in unit.ancestors():
            dominated[ancestor] |= 1 << position[unit]
    crossing = []
    for unit in units:
        if unit.head:
            low, high = sorted((position[unit], position[unit.head]))
            if ((1 << high) - (1 << low)) & ~dominated[unit.head]:
                crossing.append((high - low, position[unit]))
    return units[min(crossing)[1]] if crossing else None
