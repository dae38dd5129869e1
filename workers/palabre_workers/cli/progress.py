"""A progress bar with the time left. It shows on standard error if that is a terminal, and is cleared at the end."""

import sys
from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING, TypeVar

if TYPE_CHECKING:
    from rich.progress import Progress

_Item = TypeVar("_Item")


def new_progress(detail: str = "", *, shown: bool = True) -> "Progress":
    """`detail` is a column of text, in rich's format."""
    from rich.console import Console
    from rich.progress import BarColumn, Progress, TaskProgressColumn, TextColumn, TimeRemainingColumn

    return Progress(
        TextColumn("{task.description}", markup=False),
        BarColumn(),
        TaskProgressColumn(),
        TextColumn(detail),
        TimeRemainingColumn(),
        TextColumn("left"),
        console=Console(stderr=True),
        transient=True,
        # Or rich would send what the command prints to its own console, which is standard error.
        redirect_stdout=False,
        disable=not (shown and sys.stderr.isatty()),
    )


def with_progress(items: Iterable[_Item], title: str, total: int, *, shown: bool = True) -> Iterator[_Item]:
    if not (shown and sys.stderr.isatty()):
        yield from items
        return
    with new_progress() as progress:
        yield from progress.track(items, total, description=title)
