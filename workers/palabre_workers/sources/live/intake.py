"""The interface through which live messages enter either deployment."""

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
    """Accepts live messages durably. It is thread-safe."""

    def accept(self, items: Sequence[Arrival | Failure]) -> None:
        """Return once the items would survive this process. Raises `UnavailableError` if they would not."""

    def running(self) -> AbstractContextManager[None]:
        """Run the intake's background tasks during the block."""

    def health(self) -> IngestionHealth:
        """The state of ingestion. It never raises: a failure is reported in `problem`."""

    def backlog(self) -> dict[tuple[str, int], int]:
        """How many messages wait in this process, for its metrics."""

    def close(self) -> None:
        """Release files and connections."""
