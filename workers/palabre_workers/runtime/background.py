"""Run periodic tasks beside a command's own work, each in its own thread so that none delays another."""

import logging
import threading
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager

from palabre_workers.runtime.errors import explain

logger = logging.getLogger(__name__)

PeriodicTask = Callable[[Callable[[], bool]], object]
"""Called about once a second, with a function that returns true when it should stop early."""

PAUSE_SECONDS = 1.0


@contextmanager
def in_background(tasks: Sequence[PeriodicTask]) -> Iterator[None]:
    """Repeat the tasks during the block. Leaving it waits for those that are running."""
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
    last_warning = None
    while not stop.wait(PAUSE_SECONDS):
        try:
            task(stop.is_set)
            last_warning = None
        except Exception as error:
            message, _ = explain(error)
            if message != last_warning:
                logger.warning("%s Trying again in the background.", message)
            last_warning = message
