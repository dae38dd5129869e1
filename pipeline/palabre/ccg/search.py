"""A* search for the derivations that best agree with the model's supertags, heads and relations."""

from __future__ import annotations

import heapq
from collections import defaultdict
from collections.abc import Mapping, Sequence
from itertools import accumulate, chain, count, repeat
from math import inf

from msgspec import Struct

from palabre.ccg.category import VP, Category, core
from palabre.ccg.derivation import Binary, Derivation, Leaf, Node, Unary
from palabre.ccg.grammar import Changes, Join, as_utterance, joins
from palabre.ccg.units import Unit
from palabre.tagger.sentence import ROOT

# The budget counts steps, never time, so that a replay finds the same derivation.
_STEPS_PER_UNIT = 150
# One step can meet thousands of neighbours where a word is repeated, so the pairs tried are bounded too.
_PAIRS_PER_UNIT = 100
# Of two orders that give the same arcs, prefer the one where auxiliaries and `pas` join before trailing adjuncts:
# in `je n'ai pas payé parce que…` the cause is not under the negation.
_EARLY_ADJUNCT_COST = 0.1


class Choices(Struct, frozen=True):
    """Each unit's candidates, with costs of zero or more. Heads are positions among the units, or `ROOT`."""

    categories: Sequence[Mapping[Category, float]]
    heads: Sequence[Mapping[int, float]]
    relations: Sequence[Mapping[str, float]]

    @classmethod
    def of_tree(cls, units: Sequence[Unit], categories: Mapping[Unit, Category]) -> Choices:
        position = {unit: index for index, unit in enumerate(units)}
        return cls(
            [{categories[unit]: 0.0} for unit in units],
            [{position[unit.head] if unit.head else ROOT: 0.0} for unit in units],
            [{unit.relation: 0.0} for unit in units],
        )


class _Item(Struct, eq=False):
    start: int
    end: int
    head: int
    category: Category
    cost: float
    analysis: int  # A sum over its tags and arcs: equal for derivations that differ only in order.
    join: Join | None = None
    parts: tuple[_Item, _Item] | None = None
    relation: str = ""
    composed: bool = False
    ends_in_adjunct: bool = False


class Search:
    """Run it once. `pairs_tried` then measures the work that it took."""

    def __init__(self, units: Sequence[Unit], choices: Choices, n_best: int = 1) -> None:
        self._units, self._choices, self._n_best = units, choices, n_best
        self._agenda: list[tuple[float, int, _Item, bool]] = []
        self._order = count()
        self.pairs_tried, self._most_pairs = 0, _PAIRS_PER_UNIT * (len(units) + 2) * n_best
        self._seen: dict[object, list[int]] = defaultdict(list)
        self._starting_at: dict[int, list[_Item]] = defaultdict(list)
        self._ending_at: dict[int, list[_Item]] = defaultdict(list)
        # As bits: the units whose best head is at each position, and those whose best head is before it.
        self._dependents = [0] * len(units)
        for index, heads in enumerate(choices.heads):
            if (best := min(heads, key=heads.__getitem__)) != ROOT:
                self._dependents[best] |= 1 << index
        self._dependents_before = list(accumulate(self._dependents, initial=0))

    def run(self) -> list[Derivation]:
        for index, categories in enumerate(self._choices.categories):
            for category, cost in categories.items():
                self._push(_Item(index, index + 1, index, category, cost, hash((index, category))), 0.0)
        found: dict[int, Derivation] = {}
        for _ in range(_STEPS_PER_UNIT * (len(self._units) + 2) * self._n_best):
            if not self._agenda or len(found) == self._n_best or self.pairs_tried > self._most_pairs:
                break
            cost, _, item, finished = heapq.heappop(self._agenda)
            if not finished:
                self._expand(item)
            elif item.analysis not in found:
                found[item.analysis] = Derivation(self._sentence(item), cost)
        return list(found.values())

    def _push(self, item: _Item, outside_cost: float) -> None:
        heapq.heappush(self._agenda, (item.cost + outside_cost, next(self._order), item, False))

    def _outside_cost(self, start: int, end: int, head: int) -> float:
        """The A* heuristic: a lower bound on the remaining arcs' cost.

        In this span, only the head can take dependents.
        """
        displaced = self._dependents_before[end] - self._dependents_before[start] - self._dependents[head]
        displaced &= ~((1 << end) - (1 << start) - (1 << head))
        total = 0.0
        while displaced and total < inf:
            lowest = displaced & -displaced
            displaced -= lowest
            options = self._choices.heads[lowest.bit_length() - 1].items()
            total += min([cost for at, cost in options if at == head or not start <= at < end], default=inf)
        return total

    def _expand(self, item: _Item) -> None:
        seen = self._seen[item.start, item.end, item.head, item.category, item.composed, item.ends_in_adjunct]
        if len(seen) == self._n_best or item.analysis in seen:
            return
        seen.append(item.analysis)
        if item.end - item.start == len(self._units):
            root_cost = self._choices.heads[item.head].get(ROOT)
            if root_cost is not None and (utterance := as_utterance(item.category)):
                heapq.heappush(self._agenda, (item.cost + root_cost + utterance.cost, next(self._order), item, True))
            return
        self._starting_at[item.start].append(item)
        self._ending_at[item.end].append(item)
        heads = self._choices.heads
        before, after = self._ending_at[item.start], self._starting_at[item.end]
        self.pairs_tried += len(before) + len(after)
        for left, right in chain(zip(before, repeat(item)), zip(repeat(item), after)):
            if left.head in heads[right.head]:
                self._join(left, right, left, right)
            if right.head in heads[left.head]:
                self._join(left, right, right, left)

    def _join(self, left: _Item, right: _Item, head: _Item, dependent: _Item) -> None:
        ways = joins(left.category, right.category, head is left)
        if not ways or (outside_cost := self._outside_cost(left.start, right.end, head.head)) == inf:
            return
        base_cost = left.cost + right.cost + self._choices.heads[dependent.head][head.head]
        for join in ways:
            # Normal form: what forward composition gives is never the function of a forward rule.
            if left.composed and join.rule in (">", ">B") and not join.left:
                continue
            changes = join.left if head is left else join.right
            if changes and _makes_a_predicate(changes) and self._units[head.head].upos == "VERB":
                continue
            relation_cost, relation = self._licence(join, dependent.head)
            if relation_cost == inf:
                continue
            early = head is right and right.ends_in_adjunct and core(join.result) is VP
            cost = base_cost + join.cost + relation_cost + early * _EARLY_ADJUNCT_COST
            analysis = left.analysis + right.analysis + hash((dependent.head, head.head, relation))
            item = _Item(left.start, right.end, head.head, join.result, cost, analysis, join, (left, right), relation)
            item.composed = join.rule == ">B"
            item.ends_in_adjunct = core(join.result) is VP and (join.adjunct if head is left else early)
            self._push(item, outside_cost)

    def _licence(self, join: Join, dependent: int) -> tuple[float, str]:
        """The cheapest relation that both the model and the rule allow the dependent."""
        best, allowed = (inf, ""), join.relations
        for relation, cost in self._choices.relations[dependent].items():
            if allowed is None:
                best = min(best, (cost, relation))
            elif relation in allowed:
                best = min(best, (cost + allowed[relation], relation))
        return best

    def _sentence(self, item: _Item) -> Node:
        """Build the derivation, over copies of the units that form the tree it chose."""
        units = [unit.detached() for unit in self._units]
        copies = dict(zip(self._units, units, strict=True))
        for unit, copy in copies.items():
            copy.origin = copies.get(unit.origin) if unit.origin else None
        units[item.head].relation = "root"
        utterance = as_utterance(item.category)
        assert utterance
        return _changed(_node(item, units), utterance.changes)


def _makes_a_predicate(changes: Changes) -> bool:
    """Whether the changes end in a verb phrase. A clause must not become one, or its `pas` could attach outside it."""
    return core(changes[-1][1]) is VP


def _node(item: _Item, units: Sequence[Unit]) -> Node:
    if not item.join or not item.parts:
        return Leaf(item.category, units[item.head])
    left, right = item.parts
    units[right.head if item.head == left.head else left.head].attach(units[item.head], item.relation)
    return Binary(
        item.category,
        units[item.head],
        item.join.rule,
        _changed(_node(left, units), item.join.left),
        _changed(_node(right, units), item.join.right),
    )


def _changed(node: Node, changes: Changes) -> Node:
    for rule, category in changes:
        node = Unary(category, node.head, rule, node)
    return node
