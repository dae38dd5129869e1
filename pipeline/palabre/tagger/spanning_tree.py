"""Find the best dependency tree with a single root (Chu, Liu and Edmonds)."""

import numpy as np
from numpy.typing import NDArray

# Every root arc pays this, so the best tree has as few as it can: one.
_ROOT_COST = 1e6


def best_heads(scores: NDArray[np.float32]) -> list[int]:
    """`scores[word, place]` rates each head, where place 0 is the root and place n + 1 is word n. Returns places."""
    greedy: list[int] = scores.argmax(axis=1).tolist()
    if is_tree(greedy):
        return greedy
    square = np.vstack([np.zeros(scores.shape[1]), scores])
    square[:, 0] -= _ROOT_COST
    np.fill_diagonal(square, -np.inf)
    return _arborescence(square)[1:]


def is_tree(places: list[int]) -> bool:
    return places.count(0) == 1 and not _cycle([0, *places])


def _cycle(heads: list[int]) -> list[int]:
    reached_from = [0] * len(heads)
    for start in range(1, len(heads)):
        place, path = start, []
        while place and not reached_from[place]:
            reached_from[place] = start
            path.append(place)
            place = heads[place]
        if place and reached_from[place] == start:
            return path[path.index(place) :]
    return []


def _arborescence(scores: NDArray[np.float64]) -> list[int]:
    heads: list[int] = [0, *scores[1:].argmax(axis=1).tolist()]
    cycle = _cycle(heads)
    if not cycle:
        return heads
    rest = sorted(set(range(len(heads))) - set(cycle))
    # Contract the cycle into one last node: attaching it through a member costs that member its arc in the cycle.
    attaching = scores[np.ix_(cycle, rest)] - scores[cycle].max(axis=1, keepdims=True)
    governing = scores[np.ix_(rest, cycle)]
    contracted = np.full((len(rest) + 1, len(rest) + 1), -np.inf)
    contracted[:-1, :-1] = scores[np.ix_(rest, rest)]
    contracted[-1, :-1] = attaching.max(axis=0)
    contracted[:-1, -1] = governing.max(axis=1)
    *outer_heads, cycle_head = _arborescence(contracted)
    for row, head in enumerate(outer_heads):
        heads[rest[row]] = rest[head] if head < len(rest) else cycle[int(governing[row].argmax())]
    heads[cycle[int(attaching[:, cycle_head].argmax())]] = rest[cycle_head]
    return heads
