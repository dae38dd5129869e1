"""The wall clock, in the units that the stores keep."""

import time


def now() -> int:
    """Milliseconds since 1970."""
    return time.time_ns() // 1_000_000


def now_microseconds() -> int:
    """Microseconds since 1970, which is the precision of an alert's time of arrival."""
    return time.time_ns() // 1000
