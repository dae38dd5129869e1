"""A mistake in a query, ready to be shown in the visitor's language."""

import re
from dataclasses import dataclass
from typing import Self

from wcwidth import wcswidth

from palabre.query import QueryError
from palabre_workers.web.language import Language

_SHOWN_AROUND = 40


@dataclass(frozen=True)
class Mistake:
    """`carets` goes on the line under `before + wrong + after`. `corrected` is the whole query, corrected."""

    problem: str
    suggestion: str
    before: str
    wrong: str
    after: str
    carets: str
    corrected: str | None

    @classmethod
    def of(cls, error: QueryError, language: Language) -> Self:
        """The mistake of a query error. A long query is cut down to the part around it."""
        problem, suggestion = map(language.translate, error.messages)
        query = re.sub(r"[\s\x00-\x1f\x7f-\x9f]", " ", error.query)
        end = min(error.end, error.start + _SHOWN_AROUND)
        before, wrong = query[max(0, error.start - _SHOWN_AROUND) : error.start], query[error.start : end]
        carets = " " * wcswidth(before) + "^" * max(1, wcswidth(wrong))
        return cls(problem, suggestion, before, wrong, query[end : end + _SHOWN_AROUND], carets, error.corrected)
