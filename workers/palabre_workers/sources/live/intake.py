"""The way in for live messages, on one machine and on a cluster alike."""

from collections.abc import Sequence
from contextlib import AbstractContextManager
from dataclasses import dataclass
from datetime import datetime
from typing import Protocol

from palabre_workers.analysis.records import Arrival, Failure


@dataclass(frozen=True)
class IngestionHealth:
    """How messages are coming in. A count is None where it cannot be had at the moment."""

    backlog: int | None = None
    """Accepted and not yet analysed: the inbox's rows, or on a cluster the workers' lag."""
    last_message_at: datetime | None = None
    """When the last live message was accepted."""
    dead_letters: int | None = None
    problem: str | None = None
    """Why messages are not being stored, if they are not."""


class Intake(Protocol):
    """Any thread may call it."""

    def accept(self, items: Sequence[Arrival | Failure]) -> None:
        """Return once the items would survive this process. Raises `UnavailableError` if they would not."""

    def running(self) -> AbstractContextManager[None]:
        """Do the background work, and the monitoring's share of it, during the block."""

    def health(self) -> IngestionHealth:
        """It never raises: what cannot be reached is told in `problem`."""

    def backlog(self) -> dict[tuple[str, int], int]:
        """What this process has yet to do, for its metrics."""

    def close(self) -> None:
        """Release files and connections."""
