"""Stream every hit of a search, as JSON Lines or as CSV."""

from collections.abc import Iterator
from itertools import chain
from typing import Annotated, Any, Literal

from fastapi import APIRouter, Depends
from fastapi import Query as Parameter
from fastapi.responses import StreamingResponse

from palabre.query import Query
from palabre_schemas import Analysis
from palabre_workers.runtime.errors import UnavailableError
from palabre_workers.search.spreadsheet import Spreadsheet
from palabre_workers.stores.cursors import Position
from palabre_workers.web.access import reading
from palabre_workers.web.api.parameters import MISTAKES, Like, QueryText, query_of
from palabre_workers.web.services import InjectedServices, Services

PAGE_SIZE = 1000
_MEDIA_TYPES = {"jsonl": "application/x-ndjson", "csv": "text/csv"}
_CONTENT: dict[int | str, dict[str, Any]] = {
    200: {"content": {media: {"schema": {"type": "string"}} for media in _MEDIA_TYPES.values()}}
}

router = APIRouter(tags=["search"], dependencies=[Depends(reading)], responses=MISTAKES)


@router.get("/export", operation_id="export", response_class=StreamingResponse, responses=_CONTENT)
def export(
    services: InjectedServices,
    q: QueryText = "",
    like: Like = None,
    form: Annotated[
        Literal["jsonl", "csv"], Parameter(alias="format", description="An analysis a line, or a spreadsheet.")
    ] = "jsonl",
    delimiter: Annotated[
        Literal["comma", "semicolon"], Parameter(description="Of CSV. A French Excel expects `semicolon`.")
    ] = "comma",
) -> StreamingResponse:
    """All the messages that match, newest first. After a failure, the connection is cut before the answer's end."""
    rest = _pages(services, query_of(services, q, like).query)
    # The first page is read now, while a failure can still be reported in the status.
    pages = chain([next(rest)], rest)
    if form == "csv":
        sheet = Spreadsheet(";" if delimiter == "semicolon" else ",", services.settings.time_zone)
        content: Iterator[str] = chain([sheet.heading()], map(sheet.rows, pages))
    else:
        content = ("".join(f"{analysis.to_json()}\n" for analysis in page) for page in pages)
    headers = {"Content-Disposition": f'attachment; filename="palabre.{form}"'}
    return StreamingResponse(content, media_type=_MEDIA_TYPES[form], headers=headers)


def _pages(services: Services, query: Query) -> Iterator[list[Analysis]]:
    after = None
    while not services.stopping.is_set():
        # Each page may be read in another thread, and a slow client must not hold a transaction open.
        with services.store() as store, store.snapshot():
            page = list(store.select(query).messages(after, PAGE_SIZE))
        yield page
        if len(page) < PAGE_SIZE:
            return
        after = Position.of(page[-1])
    raise UnavailableError("The server is stopping.")
