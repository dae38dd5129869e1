"""Run a deeply recursive step without raising the recursion limit, which belongs to the whole process."""

from collections.abc import Callable
from typing import TypeVar

_Result = TypeVar("_Result")


def on_empty_stack(step: Callable[[], _Result]) -> _Result:
    """Run `step` in a new thread, with the whole recursion limit, so the caller's depth cannot change the result."""
    from concurrent.futures import ThreadPoolExecutor

    with ThreadPoolExecutor(max_workers=1) as thread:
        return thread.submit(step).result()
