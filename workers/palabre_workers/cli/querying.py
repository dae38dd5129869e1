"""Parse a query that was typed on the command line."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager

from palabre.query import Query, QueryError
from palabre_workers.runtime.errors import PalabreError
from palabre_workers.runtime.settings import Settings
from palabre_workers.search import hints, prepare_query
from palabre_workers.stores import Store


@contextmanager
def query_errors_explained() -> Iterator[None]:
    """A wrong query ends the command with its caret."""
    try:
        yield
    except QueryError as error:
        raise PalabreError(str(error)) from None


def typed_query(words: list[str], settings: Settings) -> Query:
    """The widened query that the arguments make together, with durations counted back from now."""
    with query_errors_explained():
        return prepare_query(" ".join(words), settings).query


def show_hints(store: Store, words: list[str], settings: Settings) -> None:
    """After a search that found nothing, point at the values that look like slips."""
    for hint in hints(store, " ".join(words), settings):
        print(f"palabre: {hint}", file=sys.stderr)
