"""Run a deeply recursive step without raising the recursion limit, which belongs to the whole process."""

from collections.abc import Callable
from typing import TypeVar

_Result = TypeVar("_Result")


def on_empty_stack(step: Callable[[], _Result]) -> _Result:
    """A new thread has all of the limit to itself, so that the result does not depend on how deep the caller was."""
    from concurrent.futures import ThreadPoolExecutor

    with ThreadPoolExecutor(max_workers=1) as thread:
        return thread.submit(step).result()
