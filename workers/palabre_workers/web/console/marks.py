"""Cut a message's text into runs, so that marks which overlap need no nested markup."""

from collections.abc import Iterable
from dataclasses import dataclass
from itertools import pairwise

_LONGEST_EXCERPT = 1200
_BEFORE_THE_MATCH = 200


@dataclass(frozen=True)
class Mark:
    """A span to highlight. `kind` is `match`, `antecedent`, `pronoun`, `participant` or `unresolved`.

    An antecedent's `name` identifies it. A pronoun's `name` lists its antecedents' names, and its `meaning` gives them
    in words.
    """

    start: int
    end: int
    kind: str = "match"
    name: str = ""
    meaning: str = ""


@dataclass(frozen=True)
class Run:
    """A stretch of text over which the marks do not change."""

    text: str
    matched: bool = False
    antecedents: str = ""
    pronoun: Mark | None = None


def runs_of(text: str, marks: Iterable[Mark], *, whole: bool = False) -> list[Run]:
    """Unless it is wanted `whole`, a long text is cut down to the part around its first match."""
    marks = list(marks)
    first, last = 0, len(text)
    if not whole and last > _LONGEST_EXCERPT:
        first = max(0, min((mark.start for mark in marks if mark.kind == "match"), default=0) - _BEFORE_THE_MATCH)
        last = min(last, first + _LONGEST_EXCERPT)
    edges = {edge for mark in marks for edge in (mark.start, mark.end) if first < edge < last}
    pending = sorted(marks, key=lambda mark: -mark.start)
    runs, over = [Run("… ")] if first else [], list[Mark]()
    for start, end in pairwise(sorted({first, last, *edges})):
        while pending and pending[-1].start <= start:
            over.append(pending.pop())
        over = [mark for mark in over if mark.end > start]
        antecedents = " ".join(dict.fromkeys(mark.name for mark in over if mark.kind == "antecedent"))
        pronoun = next((mark for mark in over if mark.meaning), None)
        runs.append(Run(text[start:end], any(mark.kind == "match" for mark in over), antecedents, pronoun))
    return [*runs, Run(" …")] if last < len(text) else runs
