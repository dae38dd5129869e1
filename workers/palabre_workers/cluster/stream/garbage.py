"""Collect garbage between batches, a little at a time.

Left to itself, the collector runs once a great many objects have gathered, and then holds up a batch for a tenth of a
second or more. Between batches, it has only the few that outlive one to scan.
"""

import gc
import time

_STEPS_BEFORE_MIDDLE = 10
_SECONDS_BEFORE_OLDEST = 600


class GarbageCollector:
    """Schedules Python's three generations. Its own schedule, which these steps keep resetting, stays as a net."""

    def __init__(self) -> None:
        self._oldest_due = time.monotonic() + _SECONDS_BEFORE_OLDEST

    def step(self) -> None:
        """Collect the youngest generation, or an older one whose turn has come."""
        if time.monotonic() >= self._oldest_due:
            gc.collect()
            self._oldest_due = time.monotonic() + _SECONDS_BEFORE_OLDEST
        else:
            gc.collect(1 if gc.get_count()[1] >= _STEPS_BEFORE_MIDDLE else 0)
