"""List the ways to plug the holes of a sentence, each as a DRS."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import islice, pairwise, permutations, product

from palabre.drs.meaning import Meaning
from palabre.drs.scope.underspecifying import Domain, hole_of, underspecify
from palabre.drs.structure import Box, map_inner_boxes

MOST_READINGS = 32
# 7!, every order of seven operators. A clause with more keeps its outermost ones in place.
_MAX_ORDERS = 5040


def readings(meaning: Meaning, limit: int = MOST_READINGS) -> list[Box]:
    """The readings of a resolved sentence. The first is its own box."""
    if not any(mention.open_scope for mention in meaning.mentions.values()):
        return [meaning.box]
    flat = underspecify(meaning)
    choices = [list(islice(_orders(domain), limit)) for domain in flat.domains.values()]
    boxes = [meaning.box]
    for orders in islice(product(*choices), 1, limit):
        plugging: dict[str, Box] = {}
        for (name, domain), order in zip(flat.domains.items(), orders, strict=True):
            operators = [domain.operators[index] for index in order]
            holes = [name, *(operator.hole for operator in operators)]
            plugging |= zip(holes, [*(operator.box for operator in operators), domain.core], strict=True)
        boxes.append(_plugged(flat.top, plugging))
    return boxes


def _orders(domain: Domain) -> Iterator[Sequence[int]]:
    """Yield the default order first. Adjacent operators of one kind commute, so they are never swapped."""
    kinds = [operator.kind for operator in domain.operators]
    for order in islice(permutations(range(len(kinds))), _MAX_ORDERS):
        repeats = any(high > low and kinds[high] == kinds[low] for high, low in pairwise(order))
        if not repeats and all(order.index(high) < order.index(low) for high, low in domain.above):
            yield order


def _plugged(box: Box, plugging: Mapping[str, Box]) -> Box:
    plugged = Box(box.referents)
    for condition in box.conditions:
        if name := hole_of(condition):
            plugged += _plugged(plugging[name], plugging)
        else:
            plugged += Box((), (map_inner_boxes(condition, lambda inner: _plugged(inner, plugging)),))
    return plugged
