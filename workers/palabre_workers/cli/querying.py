"""Parse a query that was typed on the command line."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager

from palabre.query import Query, QueryError
from palabre_workers.errors import PalabreError
from palabre_workers.searching import hints, understand
from palabre_workers.settings import Settings
from palabre_workers.stores import Store


@contextmanager
def mistakes_shown() -> Iterator[None]:
    """A wrong query ends the command with its caret."""
    try:
        yield
    except QueryError as error:
        raise PalabreError(str(error)) from None


def typed_query(words: list[str], settings: Settings) -> Query:
    """The widened query that the arguments make together, with durations counted back from now."""
    with mistakes_shown():
        return understand(" ".join(words), settings).query


def show_hints(store: Store, words: list[str], settings: Settings) -> None:
    """After a search that found nothing, point at the values that look like slips."""
    for hint in hints(store, " ".join(words), settings):
        print(f"palabre: {hint}", file=sys.stderr)
