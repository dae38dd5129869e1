"""The part of a DRS that states one fact."""

from collections.abc import Set
from itertools import chain

from palabre.drs.structure import (
    Box,
    Disjunction,
    Implication,
    Referent,
    all_conditions,
    inner_boxes,
    map_inner_boxes,
    referents_of,
)


def excerpt(box: Box, event: Referent, relevant: Set[Referent]) -> Box:
    """Keep the boxes around `event`, and the conditions on the `relevant` referents alone."""
    return _Excerpt(event, relevant).cut(box)


class _Excerpt:
    def __init__(self, event: Referent, relevant: Set[Referent]) -> None:
        self._event, self._relevant = event, frozenset(relevant)
        self._used: set[Referent] = set()

    def cut(self, box: Box) -> Box:
        kept = []
        for condition in box.conditions:
            named, inner = referents_of(condition), inner_boxes(condition)
            if not (any(map(self._holds_event, inner)) if inner else self._relevant.issuperset(named)):
                continue
            self._used.update(named)
            if inner:
                # Half of a condition or of an alternative would say something else.
                is_whole = isinstance(condition, Implication | Disjunction)
                condition = map_inner_boxes(condition, self._whole if is_whole else self.cut)
            kept.append(condition)
        return Box(tuple(filter(self._used.__contains__, box.referents)), tuple(kept))

    def _holds_event(self, box: Box) -> bool:
        inner = chain.from_iterable(map(inner_boxes, box.conditions))
        return self._event in box.referents or any(map(self._holds_event, inner))

    def _whole(self, box: Box) -> Box:
        self._used.update(*map(referents_of, all_conditions(box)))
        return box
