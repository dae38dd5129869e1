"""List alerts, follow their arrival, review them, and turn the wrong ones into counter-examples."""

from typing import Annotated

from fastapi import APIRouter, Depends, Query, Response

from palabre_schemas.record import Record
from palabre_workers.search.counter_examples import counter_examples
from palabre_workers.stores.results import AlertPage, NewAlerts, ReviewState
from palabre_workers.web.access import reading, writing
from palabre_workers.web.api.parameters import (
    MISTAKES,
    NOT_FOUND,
    Cursor,
    Limit,
    QueryText,
    RuleName,
    mistakes_explained,
    query_of,
)
from palabre_workers.web.errors import ApiError
from palabre_workers.web.services import InjectedServices

router = APIRouter(tags=["alerts"])
_reading = APIRouter(dependencies=[Depends(reading)], responses=MISTAKES)


class Review(Record):
    """What an analyst made of an alert."""

    review: ReviewState
    """`open` takes an earlier review back."""


class _Yaml(Response):
    media_type = "application/yaml"


@_reading.get("/alerts", operation_id="alerts", response_model_exclude_none=True)
def list_alerts(
    services: InjectedServices,
    q: QueryText = "",
    rule: RuleName = None,
    review: Annotated[ReviewState | None, Query(description="Only the alerts reviewed so.")] = None,
    limit: Limit = 50,
    cursor: Cursor = None,
) -> AlertPage:
    """The alerts of the messages that match, newest message first."""
    query = query_of(services, q, cursor=cursor).query
    with services.store() as store:
        return store.alert_page(query, limit, cursor, intent=rule or None, state=review)


@_reading.get("/alerts/new", operation_id="new_alerts", response_model_exclude_none=True)
def follow_alerts(
    services: InjectedServices,
    mark: Annotated[
        str | None, Query(description="From the previous answer. Without it, only a mark is given.")
    ] = None,
    q: QueryText = "",
    rule: RuleName = None,
    limit: Limit = 50,
) -> NewAlerts:
    """The alerts stored since a mark, in the order of their arrival, whatever their messages' dates."""
    query = query_of(services, q).query
    with mistakes_explained(), services.store() as store:
        return store.new_alerts(query, mark, limit, intent=rule or None)


@router.put("/alerts/{alert_id}/review", operation_id="review", dependencies=[Depends(writing)], responses=NOT_FOUND)
def review_alert(services: InjectedServices, alert_id: str, review: Review) -> Review:
    """Acknowledge an alert, mark it as wrong, or open it again."""
    with services.store() as store:
        if store.review(alert_id, review.review) is None:
            raise ApiError(404, "not_found", "There is no such alert. Its message may have been edited or deleted.")
    # The alert itself is not returned, as a write token gives no right to read.
    return review


@_reading.get("/counter-examples", operation_id="counter_examples", response_class=_Yaml)
def export_counter_examples(services: InjectedServices, q: QueryText = "", rule: RuleName = None) -> Response:
    """The sentences of the alerts marked as wrong, as a rule file."""
    query = query_of(services, q).query
    with services.store() as store:
        text = counter_examples(store, store.alerts(query, rule or None, state="wrong"))
    return _Yaml(text, headers={"Content-Disposition": 'attachment; filename="counter-examples.yaml"'})


router.include_router(_reading)
