"""Turn what an analyst types into a query, in the same way for the command line, the API and the console."""

from palabre_workers.search.queries import (
    PreparedQuery,
    hints,
    prepare_query,
    query_for_any_word,
    query_for_example,
    with_example,
)

__all__ = ["PreparedQuery", "hints", "prepare_query", "query_for_any_word", "query_for_example", "with_example"]
