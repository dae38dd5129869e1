"""Health, measured as progress: a process is stalled while work waits and no batch ends. An idle one is healthy."""

import threading
import time
from collections.abc import Callable, Collection, Iterator, Mapping
from contextlib import contextmanager


class Health:
    """Tracks readiness and progress. It is thread-safe."""

    def __init__(self, clock: Callable[[], float] = time.monotonic) -> None:
        self.is_ready = False
        self._clock = clock
        self._lock = threading.Lock()
        self._partitions: Collection[int] | None = None
        self._under_way = 0
        self._backlog = False
        self._since: float | None = None

    def ready(self, partitions: Collection[int] | None = None) -> None:
        """Mark the process as ready, for these partitions or for all the work."""
        self.is_ready, self._partitions = True, partitions

    @contextmanager
    def working(self) -> Iterator[None]:
        """Wrap one batch, retries included. It counts as progress only if it ends without an error."""
        with self._lock:
            self._under_way += 1
            self._update()
        try:
            yield
            self._since = None
        finally:
            with self._lock:
                self._under_way -= 1
                self._update()

    def note_backlog(self, waiting: Mapping[tuple[str, int], int]) -> None:
        """Record the backlog, by queue and partition. Other workers' partitions are ignored."""
        own = (
            count for (_, number), count in waiting.items() if self._partitions is None or number in self._partitions
        )
        with self._lock:
            self._backlog = self.is_ready and any(own)
            self._update()

    def stalled_seconds(self) -> float:
        """How long work has waited since the last progress."""
        since = self._since
        return 0 if since is None else self._clock() - since

    def _update(self) -> None:
        if not (self._under_way or self._backlog):
            self._since = None
        elif self._since is None:
            self._since = self._clock()


HEALTH = Health()
"""The health of this process."""
