"""The cores and the memory that this process may use, within a container's limits."""

import math
import os
from pathlib import Path

_CONTROL_GROUP = Path("/sys/fs/cgroup")


def usable_cores() -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    match _limit("cpu.max"):
        case [quota, period]:
            return min(cores, math.ceil(quota / period))
    return cores


def usable_memory() -> int:
    """In bytes."""
    return min([os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES"), *_limit("memory.max")])


def _limit(name: str) -> list[int]:
    """The numbers in a cgroup v2 file: none if it is missing, or says `max`."""
    try:
        return [int(field) for field in (_CONTROL_GROUP / name).read_text().split()]
    except (OSError, ValueError):
        return []
