"""Read a command's input files, with a progress bar, and report what is left out."""

import sys
from collections.abc import Iterable, Iterator
from contextlib import closing
from pathlib import Path
from typing import Self

from palabre_workers.analysis.records import Arrival, Failure
from palabre_workers.cli.progress import new_progress
from palabre_workers.runtime.errors import PalabreError
from palabre_workers.sources.files.options import ImportOptions
from palabre_workers.sources.importing.importer import Importer, is_pipe
from palabre_workers.sources.ingestion import Batch

STANDARD_INPUT = "-"
# Parallel jobs all wait for the slowest at the end of each batch, so their batches are larger.
_CHARACTERS_ALONE, _CHARACTERS_A_JOB = 12_000, 100_000


class Inputs:
    """A command's input, as batches of valid messages and invalid entries.

    The progress bar shows only on a terminal.
    """

    def __init__(self, paths: list[Path], options: ImportOptions, *, progress_bar: bool) -> None:
        check_files(paths, allow_folders=True)
        self._has_pipe = any(map(is_pipe, paths))
        self._progress = new_progress("{task.fields[count]:,} messages", shown=progress_bar)
        self._task = self._progress.add_task("", total=1, count=0)
        self._import = Importer(paths, options, self._show)

    def checked(self) -> Self:
        """Raise any error in the files now, before a model is loaded. Pipes are not checked, as they may block."""
        if not self._has_pipe:
            with self._progress:
                self._import.prepare()
        return self

    @property
    def size(self) -> int:
        """The bytes to analyse, once `checked`. It is 0 with a pipe, whose batches are too small to share."""
        return 0 if self._has_pipe else self._import.size

    def __iter__(self) -> Iterator[Batch]:
        with self._progress, closing(self._import):
            for batch in self._import.batches():
                yield (
                    [item for item in batch if isinstance(item, Arrival)],
                    [item for item in batch if isinstance(item, Failure)],
                )

    def gathered(self, jobs: int) -> Iterator[Batch]:
        """Merge the batches into larger ones, which are cheaper and can be shared among jobs.

        A pipe's are not delayed.
        """
        arrivals: list[Arrival] = []
        invalid: list[Failure] = []
        size = 0
        for more, failures in self:
            arrivals += more
            invalid += failures
            size += sum(len(one.message.text) + 10 for one in more) + sum(len(one.content) + 10 for one in failures)
            if self._has_pipe or size >= (_CHARACTERS_ALONE if jobs == 1 else jobs * _CHARACTERS_A_JOB):
                yield arrivals, invalid
                arrivals, invalid, size = [], [], 0
        if size:
            yield arrivals, invalid

    def summary(self) -> list[str]:
        """What was read, and what was skipped and why."""
        return self._import.summary()

    def _show(self, name: str, count: int, share: float | None) -> None:
        self._progress.update(self._task, description=name, completed=min(share or 0, 0.999), count=count)


def check_files(paths: list[Path], *, allow_folders: bool = False) -> None:
    """Stop before any work is done if a file cannot be read."""
    for path in paths:
        if str(path) == STANDARD_INPUT:
            continue
        if path.is_dir() and not allow_folders:
            raise PalabreError(f"{path} is a folder. Name the files in it.")
        if not path.exists():
            raise PalabreError(f"{path} does not exist.")


def read_batches(paths: list[Path], *, progress_bar: bool) -> Iterator[Batch]:
    """Read files with the default options, for commands that have no import flags."""
    return iter(Inputs(paths, ImportOptions(), progress_bar=progress_bar))


def report(failures: Iterable[Failure]) -> None:
    """Say on standard error what was left out, and why."""
    for failure in failures:
        print(f"palabre: {failure.origin}: {failure.cause}", file=sys.stderr)
