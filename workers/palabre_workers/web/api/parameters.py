"""The parameters that routes share, and how a mistake in one is answered."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Annotated, Any

from fastapi import Query

from palabre.query import QueryError
from palabre_schemas.record import Record
from palabre_workers.search import PreparedQuery, prepare_query, with_example
from palabre_workers.stores.cursors import CursorError
from palabre_workers.web.errors import ApiError, ErrorBody, Problem
from palabre_workers.web.language import language
from palabre_workers.web.services import Services

MOST_RESULTS = 1000

QueryText = Annotated[str, Query(description="A query. Empty or absent, it matches every message.")]
Like = Annotated[str | None, Query(description="A French sentence. Only the messages that say the same are kept.")]
Limit = Annotated[int, Query(ge=0, le=MOST_RESULTS, description="At most this many results.")]
Cursor = Annotated[str | None, Query(description="From the previous answer. Keep the other parameters as they were.")]
RuleName = Annotated[str | None, Query(description="Only the alerts of this intent, or of this rule over time.")]


class Wording(Record):
    """What is wrong, and what to write instead."""

    problem: str
    suggestion: str


class Mistake(Record):
    """Something wrong with `query`, from `start` to `end` in code points."""

    query: str
    start: int
    end: int
    en: Wording
    fr: Wording
    corrected: str | None = None
    """The whole query once mended, where that can be guessed."""

    @classmethod
    def of(cls, error: QueryError) -> "Mistake":
        """An error or a hint, as the API gives it."""
        english = Wording(problem=error.problem, suggestion=error.suggestion)
        problem, suggestion = map(language("fr").translate, error.messages)
        french = Wording(problem=problem, suggestion=suggestion)
        return cls(
            query=error.query, start=error.start, end=error.end, en=english, fr=french, corrected=error.corrected
        )


class QueryProblem(Problem):
    """An error that, with the code `invalid_query`, says where the mistake is."""

    mistake: Mistake | None = None


class QueryErrorBody(ErrorBody):
    """The answer to a wrong query or cursor."""

    error: QueryProblem


MISTAKES: dict[int | str, dict[str, Any]] = {
    400: {"model": QueryErrorBody, "description": "`invalid_query` or `invalid_cursor`"}
}
NOT_FOUND: dict[int | str, dict[str, Any]] = {404: {"model": ErrorBody, "description": "`not_found`"}}


@contextmanager
def mistakes_explained() -> Iterator[None]:
    """Give a wrong query or cursor its own code."""
    try:
        yield
    except QueryError as error:
        raise ApiError(400, "invalid_query", str(error), mistake=Mistake.of(error).to_dict()) from None
    except CursorError as error:
        raise ApiError(400, "invalid_cursor", str(error)) from None


def query_of(services: Services, typed: str, like: str | None = None, cursor: str | None = None) -> PreparedQuery:
    """The query that a request asks for."""
    with mistakes_explained():
        text = typed if like is None else with_example(typed, like, services.analyser, services.settings)
        return prepare_query(text if text.strip() else "*", services.settings, cursor)
