"""Chores that repeat beside a command's own work, each in its own thread so that none holds up another."""

import logging
import threading
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager

from palabre_workers.runtime.errors import explain

logger = logging.getLogger(__name__)

PeriodicTask = Callable[[Callable[[], bool]], object]
"""It is given a function that says whether to stop early."""

PAUSE_SECONDS = 1.0


@contextmanager
def in_background(tasks: Sequence[PeriodicTask]) -> Iterator[None]:
    """Repeat the chores during the block. Leaving it waits for those under way."""
    stop = threading.Event()
    threads = [threading.Thread(target=_repeat, args=(task, stop), daemon=True) for task in tasks]
    for thread in threads:
        thread.start()
    try:
        yield
    finally:
        stop.set()
        for thread in threads:
            thread.join()


def _repeat(task: PeriodicTask, stop: threading.Event) -> None:
    said = None
    while not stop.wait(PAUSE_SECONDS):
        try:
            task(stop.is_set)
            said = None
        except Exception as error:
            message, _ = explain(error)
            if message != said:
                logger.warning("%s Trying again in the background.", message)
            said = message
