"""The results that a store returns. The API returns these models as they are, so their names and fields are public."""

from datetime import datetime
from typing import Literal

from pydantic import Field

from palabre_schemas import Alert, Analysis
from palabre_schemas.record import Record

Facet = Literal["intent", "platform", "author", "role", "predicate", "object", "fact"]
Step = Literal["minute", "hour", "day", "week", "month", "year"]
ReviewState = Literal["open", "acknowledged", "wrong"]


class Count(Record):
    """One value of a facet."""

    value: str
    """For the facets `predicate` and `fact`, the predicate."""
    negated: bool | None = None
    """Only in the facets `predicate` and `fact`."""
    function: str | None = None
    """Only in the facet `fact`: whether `argument` is the `object` or the `subject`."""
    argument: str | None = None
    count: int
    """How many of the messages have it."""
    query: str
    """The condition that narrows a search to it."""


class Bucket(Record):
    """The messages sent from `start` until just before `end`."""

    start: datetime
    end: datetime
    count: int
    query: str
    """The condition that narrows a search to it."""


class Timeline(Record):
    """Counts over time, with no gap, cut on the calendar of the configured time zone."""

    step: Step
    buckets: list[Bucket]
    undated: int = 0
    """How many messages have no `sent_at`, and so no bucket."""


class Page(Record):
    """Some of the messages that match, and figures about all of them."""

    hits: list[Analysis]
    total: int
    cursor: str | None = None
    """Leads to the next page. Absent on the last."""
    facets: dict[Facet, list[Count]] = Field(default_factory=dict)
    timeline: Timeline | None = None


class Thread(Record):
    """Consecutive messages of one conversation, in the order in which they were first applied."""

    messages: list[Analysis]
    total: int
    earlier: str | None = None
    """The cursor of the messages before these, if there are any."""
    later: str | None = None
    """The cursor of the messages after these, if there are any."""


class ReviewedAlert(Alert):
    """An alert, with what an analyst made of it."""

    review: ReviewState = "open"


class AlertPage(Record):
    """Some alerts, newest message first."""

    alerts: list[ReviewedAlert]
    total: int
    cursor: str | None = None
    """Leads to the next page. Absent on the last."""


class NewAlerts(Record):
    """The alerts stored since a mark, in the order of their arrival."""

    alerts: list[ReviewedAlert]
    mark: str
    """What to ask with next time."""
