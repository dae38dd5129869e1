"""Dead letters in either deployment: those that wait, and their way back into the pipeline."""

from collections.abc import Iterator, Sequence
from typing import Protocol

from palabre_workers.records import Arrival, Failure
from palabre_workers.settings import Settings
from palabre_workers.stores.sqlite_dead_letters import DeadLetter


class Letters(Protocol):
    """A letter waits until it is settled: replayed, dropped or erased."""

    def waiting(self) -> Iterator[DeadLetter]:
        """Oldest first."""

    def resubmit(self, arrivals: Sequence[Arrival]) -> Sequence[Failure | None]:
        """Hand messages to the pipeline again. For each: why it is still left out, or None."""

    def settle(self, ids: Sequence[str]) -> None:
        """Note that these letters wait no more."""

    def close(self) -> None:
        """Release the connections."""


def open_letters(settings: Settings, destinations: Sequence[str] = ()) -> Letters:
    """On one machine, the alerts of live messages are queued for `destinations`."""
    if settings.on_cluster:
        from palabre_workers.letters.cluster import ClusterLetters

        return ClusterLetters(settings)
    from palabre_workers.letters.embedded import EmbeddedLetters

    return EmbeddedLetters(settings, destinations)
