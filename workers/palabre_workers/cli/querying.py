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
    """Turn a `QueryError` into the command's error, with its caret line."""
    try:
        yield
    except QueryError as error:
        raise PalabreError(str(error)) from None


def typed_query(words: list[str], settings: Settings) -> Query:
    """Parse and expand the query that the arguments make together. Its durations count back from now."""
    with query_errors_explained():
        return prepare_query(" ".join(words), settings).query


def show_hints(store: Store, words: list[str], settings: Settings) -> None:
    """After a search that found nothing, point out the values that look like typos."""
    for hint in hints(store, " ".join(words), settings):
        print(f"palabre: {hint}", file=sys.stderr)
