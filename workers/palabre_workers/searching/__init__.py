"""From what an analyst types to a query, the same for the command line, the API and the console."""

from palabre_workers.searching.understanding import Understood, hints, query_for_example, understand

__all__ = ["Understood", "hints", "query_for_example", "understand"]
