"""From what an analyst types to a query, the same for the command line, the API and the console."""

from palabre_workers.searching.understanding import (
    Understood,
    hints,
    query_for_any_word,
    query_for_example,
    understand,
    with_example,
)

__all__ = ["Understood", "hints", "query_for_any_word", "query_for_example", "understand", "with_example"]
