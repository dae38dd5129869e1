"""What `palabre ingest` gives to a deployment, and the totals that it gets back."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import NamedTuple, Protocol

from palabre_workers.analysis.records import Arrival, Failure

Batch = tuple[list[Arrival], list[Failure]]
"""Valid messages, and the invalid entries that came with them."""
OnFailures = Callable[[Iterable[Failure]], None]


class Batches(Protocol):
    """An import's messages, which can be read once, in either of two sizes of batch."""

    @property
    def size(self) -> int:
        """The bytes to analyse, or 0 if that is not known."""

    def __iter__(self) -> Iterator[Batch]:
        """The batches as they are read."""

    def gathered(self, jobs: int) -> Iterator[Batch]:
        """Batches merged to a size that keeps `jobs` processes busy."""


class StoredTotals(NamedTuple):
    """The messages were analysed and stored. `counts` is by kind of message, by status, and of facts and alerts."""

    database: Path
    counts: Counter[str]
    left_out: int


class SentTotals(NamedTuple):
    """The messages were sent to a topic, for workers to analyse."""

    topic: str
    sent: int
    dead_letter_topic: str
    left_out: int
