"""The schedule on which messages older than `retention_days` are deleted. Each deployment provides the deletion."""

import logging
import time
from abc import ABC, abstractmethod
from collections.abc import Callable

from palabre_workers.runtime.background import PeriodicTask
from palabre_workers.runtime.clock import now
from palabre_workers.runtime.settings import Settings

logger = logging.getLogger(__name__)

HOUR = 3_600_000
_DAY = 24 * HOUR
_RETRY_SECONDS = 60


class Retention(ABC):
    """Messages expire by whole UTC days, so that a database is rewritten only about once a day."""

    deletes_later: bool
    """Whether deletions are only sent to workers, which apply them afterwards."""

    def __init__(self, settings: Settings) -> None:
        self._settings = settings
        self._due = 0.0

    @property
    def tasks(self) -> list[PeriodicTask]:
        """One task, which runs at the start and then hourly, or none if messages are kept for ever."""
        return [self._expire_if_due] if self._settings.retention_days else []

    def expire_on_request(self) -> int:
        """Delete now, for `palabre erase --expired`, and return how many messages."""
        return self._delete(self._cutoff(), bool, on_request=True)

    @abstractmethod
    def _delete(self, before: int, stopping: Callable[[], bool], *, on_request: bool) -> int:
        """Delete what is older than a time in milliseconds, and return how many messages."""

    def _claim_run(self) -> bool:
        """Whether this hour's run falls to this process."""
        return True

    def _cutoff(self) -> int:
        return (now() // _DAY - self._settings.retention_days) * _DAY

    def _expire_if_due(self, stopping: Callable[[], bool]) -> None:
        if time.monotonic() < self._due:
            return
        self._due = time.monotonic() + _RETRY_SECONDS
        if self._claim_run() and (count := self._delete(self._cutoff(), stopping, on_request=False)):
            logger.info("Retention: %d messages are older than %d days.", count, self._settings.retention_days)
        self._due = time.monotonic() + HOUR / 1000
