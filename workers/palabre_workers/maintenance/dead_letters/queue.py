"""The interface to a deployment's dead letters."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Protocol

from palabre_workers.analysis.records import Arrival, DeadLetter, Failure
from palabre_workers.runtime.errors import PalabreError


class DeadLetterQueue(Protocol):
    """A letter waits until it is acknowledged, which happens when it is replayed, dropped or erased."""

    replays_later: bool
    """Whether `resubmit` only hands messages to workers, where they may fail again."""

    def waiting(self) -> Iterator[DeadLetter]:
        """The letters that wait, oldest first."""

    def resubmit(self, arrivals: Sequence[Arrival]) -> Sequence[Failure | None]:
        """Submit messages to the pipeline again. Returns, for each, its new failure or None."""

    def acknowledge(self, ids: Sequence[str]) -> None:
        """Mark these letters as handled."""

    def close(self) -> None:
        """Release the connections."""


def select_letters(letters: DeadLetterQueue, ids: list[str] | None) -> Iterable[DeadLetter]:
    """The waiting letters whose ids start with these prefixes, or all of them. A prefix must match exactly one."""
    if not ids:
        return letters.waiting()
    chosen = [letter for letter in letters.waiting() if letter.id.startswith(tuple(ids))]
    for start in ids:
        matches = sum(letter.id.startswith(start) for letter in chosen)
        if matches != 1 or not start:
            how_many = "More than one" if matches > 1 else "No"
            raise PalabreError(f"{how_many} waiting letter has the id {start!r}. See: palabre dead-letters list")
    return chosen
