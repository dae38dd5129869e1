"""The interface to the messages that match one query, which each store implements. Times are in milliseconds."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple, Protocol

from palabre_schemas import Analysis
from palabre_workers.stores.cursors import Position
from palabre_workers.stores.results import Facet, ReviewedAlert, ReviewState


class Summary(NamedTuple):
    """`span` is the first and last time, if any message has one. A facet lists its commonest labels, then by name."""

    total: int
    span: tuple[int, int] | None
    facets: dict[Facet, list[tuple[str, int]]]


class Selection(Protocol):
    """The messages that match. `name` keeps the alerts of one intent or rule, and `state` those reviewed so."""

    def count(self) -> int:
        """How many there are."""

    def messages(self, after: Position | None, limit: int | None) -> Iterator[Analysis]:
        """The first of those that come after a position."""

    def summary(self, facets: Sequence[Facet], size: int) -> Summary:
        """Their number and span, and `size` labels of each facet."""

    def tally(self, facet: Facet, labels: Sequence[str]) -> dict[str, int]:
        """How many have each of these labels. One that none has may be left out."""

    def histogram(self, edges: Sequence[int]) -> list[int]:
        """How many were sent from each edge until just before the next."""

    def alerts(
        self, name: str | None, state: ReviewState | None, start: Position | None
    ) -> Iterator[tuple[Position, ReviewedAlert]]:
        """Their alerts, by position and then by id, starting at `start` or earlier."""

    def count_alerts(self, name: str | None, state: ReviewState | None) -> int:
        """How many alerts they have."""

    def alerts_stored(self, name: str | None, since: int) -> Iterator[tuple[int, ReviewedAlert]]:
        """Their alerts stored at or after a time in microseconds, each with that time, and in its order."""
