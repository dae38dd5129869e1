"""Write hole semantics down: one line for each label, then the constraints."""

from palabre.drs.meaning import Meaning
from palabre.drs.notation.linear import write_condition
from palabre.drs.scope.underspecifying import hole_of, underspecify
from palabre.drs.structure import Box, Condition, Disjunction, Implication, Not, Proposition, inner_boxes

_SIGNS: dict[type, str] = {Not: "¬", Disjunction: "or"}


def to_holes(meaning: Meaning) -> str:
    """`l0` is the top. `h1 ≥ l2` says that `l2` fills `h1`, or lies inside what does."""
    flat, writer = underspecify(meaning), _Writer()
    writer.label(flat.top)
    constraints = []
    for name, domain in sorted(flat.domains.items(), key=lambda pair: int(pair[0][1:])):
        labels = [writer.label(operator.box) for operator in domain.operators]
        holes = [operator.hole for operator in domain.operators]
        core = writer.label(domain.core)
        pairs = [(name, label) for label in labels] + [(hole, core) for hole in holes]
        pairs += [(holes[high], labels[low]) for high, low in sorted(domain.above)]
        constraints.append(", ".join(f"{hole} ≥ {label}" for hole, label in pairs))
    return "\n".join([*writer.lines, *constraints])


class _Writer:
    def __init__(self) -> None:
        self.lines: list[str] = []

    def label(self, box: Box) -> str:
        number = len(self.lines)
        self.lines.append("")
        declared = [f"∃({' '.join(box.referents)})"] if box.referents else []
        self.lines[number] = f"l{number}: {', '.join([*declared, *map(self._condition, box.conditions)]) or 'true'}"
        return f"l{number}"

    def _argument(self, box: Box) -> str:
        is_bare = not box.referents and len(box.conditions) == 1
        return (is_bare and hole_of(box.conditions[0])) or self.label(box)

    def _condition(self, condition: Condition) -> str:
        if isinstance(condition, Implication):
            bound = condition.antecedent.referents
            parts = (Box((), condition.antecedent.conditions), condition.consequent)
            arguments = [*([" ".join(bound)] if bound else []), *map(self._argument, parts)]
            return f"{'if' if condition.conditional else '∀'}({', '.join(arguments)})"
        if not (inner := ", ".join(map(self._argument, inner_boxes(condition)))):
            return hole_of(condition) or write_condition(condition)
        if isinstance(condition, Proposition):
            return f"{condition.attitude}({condition.label}, {inner})"
        return f"{_SIGNS.get(type(condition)) or type(condition).__name__.lower()}({inner})"
