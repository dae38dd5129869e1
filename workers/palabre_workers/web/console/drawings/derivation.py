"""A CCG derivation as grammarians draw it: the words in a row, and under them a line for each rule."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from palabre.ccg.derivation import Binary, Derivation, Leaf, leaves, nodes
from palabre.tagger.sentence import Word

_FEATURE = re.compile(r"\[(\w+)\]")


@dataclass(frozen=True)
class Step:
    """A cell of the table, `width` words wide. A gap has no category, and a word's own cell has no rule."""

    width: int
    category: Sequence[str] = ()
    """Alternating text and features: `S[dcl]\\NP` is `S`, `dcl`, `\\NP`."""
    rule: str = ""


@dataclass(frozen=True)
class DrawnDerivation:
    """Each column lists its words, with whether the grammar used them: it skips punctuation and some `ne`."""

    columns: list[list[tuple[str, bool]]]
    rows: list[list[Step]] = field(default_factory=list)

    @property
    def rules(self) -> list[str]:
        """The rules that it uses."""
        return list(dict.fromkeys(step.rule for row in self.rows for step in row if step.rule))


def draw_derivation(derivation: Derivation, words: Sequence[Word], *, whole: bool) -> DrawnDerivation:
    """Lay a derivation out as a table. Unless it covers the `whole` sentence, the words around it are left out."""
    units = [leaf.head for leaf in leaves(derivation.root)]
    starts = [0 if whole else units[0].words[0], *(unit.words[0] for unit in units[1:])]
    stops = [*starts[1:], len(words) if whole else units[-1].words[-1] + 1]
    drawn = DrawnDerivation(
        [
            [(words[index].token.form, index in unit.words) for index in range(start, stop)]
            for unit, start, stop in zip(units, starts, stops, strict=True)
        ]
    )
    # From the last word back, and children before their parent: (first column, width, row).
    places: dict[int, tuple[int, int, int]] = {}
    rows: dict[int, dict[int, Step]] = {}
    column = len(units)
    for node in reversed(list(nodes(derivation.root))):
        if isinstance(node, Leaf):
            column -= 1
            first, width, row, rule = column, 1, 0, ""
        else:
            below = [
                places[id(child)] for child in ((node.left, node.right) if isinstance(node, Binary) else (node.child,))
            ]
            first, width, row = below[0][0], sum(each[1] for each in below), 1 + max(each[2] for each in below)
            rule = node.rule
        places[id(node)] = first, width, row
        rows.setdefault(row, {})[first] = Step(width, _FEATURE.split(str(node.category)), rule)
    drawn.rows.extend(_with_gaps(rows[row], len(units)) for row in sorted(rows))
    return drawn


def _with_gaps(steps: dict[int, Step], columns: int) -> list[Step]:
    row, reached = [], 0
    for first, step in sorted(steps.items()):
        row += [Step(first - reached), step]
        reached = first + step.width
    return [step for step in (*row, Step(columns - reached)) if step.width]
