"""A mistake in a query, shown with a caret under it."""

import difflib
import re
from collections.abc import Iterable

from palabre.translatable import Translatable

_SHOWN_AROUND = 50


class QueryError(ValueError):
    """`problem` says what is wrong with `query[start:end]`, and `suggestion` what to write instead.

    `messages` holds the same two, to translate. `corrected` is the whole query once mended, where that can be guessed.
    """

    def __init__(
        self,
        problem: Translatable,
        query: str,
        start: int,
        end: int,
        advice: Translatable | None = None,
        replacement: str | None = None,
    ) -> None:
        super().__init__(problem, query, start, end, advice, replacement)
        self.query, self.start, self.end = query, start, end
        self.problem, self.suggestion = str(problem), str(advice or "")
        self.messages = problem, advice or ""
        self.corrected = None if replacement is None else query[:start] + replacement + query[end:]

    def __str__(self) -> str:
        first = max(0, self.start - _SHOWN_AROUND)
        shown = re.sub(r"[\s\x00-\x1f\x7f-\x9f]", " ", self.query[first : self.start + _SHOWN_AROUND])
        carets = "^" * max(1, min(self.end - self.start, _SHOWN_AROUND))
        return f"{self.problem}\n  {shown}\n  {' ' * (self.start - first)}{carets}\n{self.suggestion}".rstrip()


def closest(given: str, choices: Iterable[str]) -> str | None:
    """The choice that `given` is most likely a typo for."""
    return next(iter(difflib.get_close_matches(given, list(choices), n=1)), None)
