"""Share a batch among several processes. A conversation is never split, so the result is that of one process."""

import gc
import multiprocessing
import os
import signal
import threading
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from concurrent.futures import Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from contextlib import contextmanager

from palabre_workers.analysis.analyser import Analyser, Load
from palabre_workers.analysis.batch import Analyse, BatchResult, analyse_batch
from palabre_workers.analysis.records import Arrival, Entry, Failure, History
from palabre_workers.analysis.reloading import RuleReloader
from palabre_workers.runtime.background import in_background
from palabre_workers.runtime.errors import UnavailableError
from palabre_workers.runtime.machine import usable_cores, usable_memory
from palabre_workers.runtime.settings import Settings

_LEAST_SHARE = 400
"""The smallest share of a batch that is sent to a process, in characters."""
_LEAST_BYTES_A_JOB = 200_000
"""A few seconds of work, which pays for loading the model."""
_MEMORY_A_JOB = 700_000_000
"""Twice what a job takes, to leave room for other programs."""

_analyser: Analyser | None = None


def job_count(asked: int | None, size: int, settings: Settings) -> int:
    """The number of processes for an import of `size` bytes. 0 asks for one a core, and None for as many as pay."""
    if asked is not None:
        return asked or usable_cores()
    jobs = min(usable_cores(), size // _LEAST_BYTES_A_JOB, usable_memory() // _MEMORY_A_JOB)
    return jobs if jobs > 1 and not _may_use_gpu(settings) else 1


def _may_use_gpu(settings: Settings) -> bool:
    """Each job would put its own copy of the networks on it."""
    from palabre.tagger.sessions import has_cuda

    return settings.device != "cpu" and has_cuda()


@contextmanager
def open_jobs(jobs: int, settings: Settings, load: Load) -> Iterator[Analyse]:
    """A function like `analyse_batch`. A single job runs in this process, and reloads the rules when they change."""
    if jobs > 1:
        with process_pool(jobs, settings, load) as analyse:
            yield analyse
    else:
        reloader = RuleReloader(settings, load)
        with in_background(reloader.tasks):
            yield lambda *batch: analyse_batch(reloader.current, *batch)


@contextmanager
def process_pool(jobs: int, settings: Settings, load: Load) -> Iterator[Analyse]:
    """A function like `analyse_batch`, run by `jobs` processes that each load the model and the rules."""
    # Neither CUDA nor a process with threads survives a fork.
    pool = ProcessPoolExecutor(jobs, multiprocessing.get_context("spawn"), _start, (gc.get_threshold(),))

    def analyse(
        arrivals: Sequence[Arrival], states: Mapping[str, str], histories: Mapping[str, History] | None
    ) -> BatchResult:
        def submit(share: list[Arrival]) -> Future[BatchResult]:
            names = {arrival.message.conversation_id for arrival in share}
            own = {name: states[name] for name in names if name in states}
            known = histories and {one.key: histories[one.key] for one in share if one.key in histories}
            return pool.submit(_analyse, settings, load, share, own, known)

        outcomes: list[Entry | Failure | None] = [None] * len(arrivals)
        new_states: dict[str, str] = {}
        for places, future in [(places, submit([arrivals[at] for at in places])) for places in _shares(arrivals, jobs)]:
            result = future.result()
            new_states |= result.states
            for place, outcome in zip(places, result.outcomes, strict=True):
                outcomes[place] = outcome
        return BatchResult(outcomes, new_states)

    try:
        for _ in range(jobs):  # Starts them all, so that they load while the input is opened.
            pool.submit(_analyse, settings, load, [], {}, None)
        yield analyse
    except BrokenProcessPool:
        raise UnavailableError("One of the --jobs processes was killed. If memory ran out, use fewer.") from None
    finally:
        pool.shutdown(cancel_futures=True)


def _shares(arrivals: Sequence[Arrival], jobs: int) -> Iterator[list[int]]:
    """Split a batch's indexes by whole conversations, in ever smaller shares so that the processes end together."""
    places: dict[str, list[int]] = defaultdict(list)
    sizes: dict[str, int] = defaultdict(int)
    for place, arrival in enumerate(arrivals):
        places[arrival.message.conversation_id].append(place)
        sizes[arrival.message.conversation_id] += len(arrival.message.text) + 1
    left, size = sum(sizes.values()), 0
    share: list[int] = []
    for name in sorted(sizes, key=sizes.__getitem__, reverse=True):
        share += places[name]
        size += sizes[name]
        if size >= min(left, max(left / (4 * jobs), _LEAST_SHARE)):
            yield sorted(share)
            left, size, share = left - size, 0, []


def _start(threshold: tuple[int, int, int]) -> None:
    # Only the parent handles Ctrl-C, and no child may outlive it, even if it is killed.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    gc.set_threshold(*threshold)
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _analyse(
    settings: Settings,
    load: Load,
    arrivals: list[Arrival],
    states: dict[str, str],
    histories: Mapping[str, History] | None,
) -> BatchResult:
    # Loaded here and not at start, so that a wrong model or rule file reaches the parent as its own error.
    global _analyser
    _analyser = _analyser or load(settings)
    return analyse_batch(_analyser, arrivals, states, histories)
