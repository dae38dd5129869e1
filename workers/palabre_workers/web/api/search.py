"""Search, read a conversation, and get the overview."""

from datetime import UTC, datetime
from typing import Annotated
from zoneinfo import ZoneInfo

from fastapi import APIRouter, Depends, Query

from palabre.query.highlighting import Hit, explain_hit
from palabre_schemas.record import Record
from palabre_workers.search import hints
from palabre_workers.stores.overview import Overview, overview
from palabre_workers.stores.results import Count, Facet, Thread, Timeline
from palabre_workers.web.access import reading
from palabre_workers.web.api.parameters import (
    MISTAKES,
    MOST_RESULTS,
    NOT_FOUND,
    Cursor,
    Like,
    Limit,
    Mistake,
    QueryText,
    mistakes_explained,
    query_of,
)
from palabre_workers.web.errors import ApiError
from palabre_workers.web.services import InjectedServices

router = APIRouter(tags=["search"], dependencies=[Depends(reading)], responses=MISTAKES)


class Results(Record):
    """A page of hits, newest first, and figures about all the messages that match."""

    query: str
    """The query that was run. With `like`, it is the one written from the example, ready to be edited."""
    widened: dict[str, list[str]]
    """For each term that was widened, what else it stood for."""
    total: int
    """Exact."""
    hits: list[Hit]
    cursor: str | None = None
    """Leads to the next page. Absent on the last."""
    facets: dict[Facet, list[Count]]
    timeline: Timeline | None = None
    hints: list[Mistake]
    """Where nothing is found: values that no message has, and that look like slips for others."""


@router.get("/search", operation_id="search", response_model_exclude_none=True)
def search_messages(
    services: InjectedServices,
    q: QueryText = "",
    like: Like = None,
    limit: Limit = 20,
    cursor: Cursor = None,
    facet: Annotated[
        tuple[Facet, ...], Query(description="What to count the messages by. Repeat it for several.")
    ] = (),
    facet_size: Annotated[int, Query(ge=1, le=MOST_RESULTS, description="The most values of each facet.")] = 10,
    timeline: Annotated[bool, Query(description="Whether to count the messages over time.")] = False,
) -> Results:
    """Find messages by a query or an example, with their facets and timeline."""
    prepared, settings = query_of(services, q, like, cursor), services.settings
    zone = settings.time_zone if timeline else None
    with services.store() as store:
        page = store.page(prepared.query, limit, cursor, facets=facet, facet_size=facet_size, time_zone=zone)
        typos = hints(store, q, settings) if not page.total else []
    return Results(
        query=prepared.text,
        widened=prepared.widened,
        total=page.total,
        hits=[explain_hit(prepared.query, analysis) for analysis in page.hits],
        cursor=page.cursor,
        facets=page.facets,
        timeline=page.timeline,
        hints=list(map(Mistake.of, typos)),
    )


@router.get(
    "/conversations/{conversation_id:path}",
    operation_id="conversation",
    response_model_exclude_none=True,
    responses=NOT_FOUND,
)
def read_conversation(
    services: InjectedServices,
    conversation_id: str,
    limit: Limit = 200,
    cursor: Annotated[str | None, Query(description="`earlier` or `later` of the previous answer.")] = None,
    around: Annotated[str | None, Query(description="The id of a message to have in the middle.")] = None,
) -> Thread:
    """A conversation's messages, in the order in which they were applied."""
    with mistakes_explained(), services.store() as store:
        thread = store.conversation(conversation_id, limit, cursor, around)
    if not thread.total:
        raise ApiError(404, "not_found", "No stored message belongs to this conversation.")
    return thread


@router.get("/overview", operation_id="overview", response_model_exclude_none=True)
def get_overview(
    services: InjectedServices,
    q: QueryText = "",
    days: Annotated[int, Query(ge=1, le=3660, description="The length of the period.")] = 7,
    end: Annotated[datetime | None, Query(description="By default, just after the newest message.")] = None,
    limit: Annotated[int, Query(ge=1, le=100, description="The most facts of each list.")] = 10,
) -> Overview:
    """Intents over time, the most frequent facts, and those that rose since the period before, but no doubtful one."""
    zone = services.settings.time_zone
    if end is not None:
        end = end.replace(tzinfo=end.tzinfo or ZoneInfo(zone))
        if not datetime(1900, 1, 1, tzinfo=UTC) <= end < datetime(2201, 1, 1, tzinfo=UTC):
            raise ApiError(422, "invalid_request", "query.end: the year must be between 1900 and 2200")
    query = query_of(services, q).query
    with services.store() as store:
        return overview(store, query, zone, days, limit, end)
