"""What all the rules share of one message."""

from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import Any

from msgspec import Struct

from palabre.intents.classifier import Vector
from palabre.intents.panel import Panel
from palabre.intents.passage import Passage
from palabre.intents.replies import answer_of

# A clause without its sentence, or two sentences as one, misleads more often than a sentence does.
_CLAUSE_DOUBT, _PAIR_DOUBT = 2.0, 1.0


class View(Struct, frozen=True):
    """Some words of a sentence as the classifiers see them, and how like each intent they are."""

    vector: Vector
    words: range
    confidences: Mapping[str, float]
    with_previous: bool = False


class Evidence:
    """What is known of one message. The costly parts are worked out once, for all the rules."""

    def __init__(self, passages: Sequence[Passage], recent: dict[str, Any], panel: Panel) -> None:
        self.passages, self.recent, self._panel = passages, recent, panel
        self.keys = frozenset().union(*(passage.keys for passage in passages))

    @cached_property
    def views(self) -> list[list[View]]:
        """For each sentence, itself first, then each of its clauses, then itself with the sentence before."""
        whole = [Vector.of(passage) for passage in self.passages]
        views = []
        for place, passage in enumerate(self.passages):
            own = [self._view(whole[place], range(len(passage.tokens)), 0)]
            if len(passage.clauses) > 1:
                own += [self._view(Vector.of(part), clause, _CLAUSE_DOUBT) for clause, part in passage.parts.items()]
            if place:
                own.append(
                    self._view(whole[place].after(whole[place - 1]), own[0].words, _PAIR_DOUBT, with_previous=True)
                )
            views.append(own)
        return views

    @cached_property
    def answer(self) -> tuple[int, int, str] | None:
        """Where the message says yes or no."""
        return answer_of(self.passages)

    def likeness(self, intent: str, place: int) -> float:
        """How much a sentence is like an intent's examples, in the best of its views."""
        return max(view.confidences[intent] for view in self.views[place])

    def _view(self, vector: Vector, words: range, doubt: float, *, with_previous: bool = False) -> View:
        return View(vector, words, self._panel.confidences(vector, doubt), with_previous)
