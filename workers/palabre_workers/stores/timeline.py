"""Cut a span of time into minutes, hours, days, weeks, months or years of one time zone."""

from collections.abc import Sequence
from datetime import UTC, datetime, timedelta
from itertools import pairwise
from zoneinfo import ZoneInfo

from palabre.query.searchable import epoch_milliseconds
from palabre_workers.stores.results import Bucket, Step, Timeline

_MOST_BUCKETS = 100
_EPOCH = datetime(1970, 1, 1, tzinfo=UTC)
# For a month and a year, a length that leads from the start of one into the next.
_LENGTHS: dict[Step, timedelta] = {
    "minute": timedelta(minutes=1),
    "hour": timedelta(hours=1),
    "day": timedelta(days=1),
    "week": timedelta(weeks=1),
    "month": timedelta(days=31),
    "year": timedelta(days=366),
}


def moment_at(milliseconds: int, time_zone: str) -> datetime:
    """A time in milliseconds since 1970, as a local datetime."""
    return (_EPOCH + timedelta(milliseconds=milliseconds)).astimezone(ZoneInfo(time_zone))


def bucket_edges(first: int, last: int, time_zone: str, most: int = _MOST_BUCKETS) -> tuple[Step, list[int]]:
    """The finest step that covers the span in about `most` buckets, and the edges of those buckets."""
    span = timedelta(milliseconds=last - first)
    fitting = [step for step, length in _LENGTHS.items() if span < most * length]
    step: Step = fitting[0] if fitting else "year"
    start = _floor(moment_at(first, time_zone), step)
    edges = [epoch_milliseconds(start)]
    while edges[-1] <= last:
        if step in ("minute", "hour"):
            # Counted in UTC, as the local clock skips an hour in spring and repeats one in autumn.
            start = start.astimezone(UTC) + _LENGTHS[step]
        else:
            start = _floor(start + _LENGTHS[step], step)
        edges.append(epoch_milliseconds(start))
    return step, edges


def timeline_of(step: Step, edges: Sequence[int], counts: Sequence[int], time_zone: str, undated: int = 0) -> Timeline:
    """The timeline that has these counts between these edges."""
    moments = [moment_at(edge, time_zone) for edge in edges]
    buckets = [
        Bucket(start=start, end=end, count=count, query=f"since:{_written(start, step)} before:{_written(end, step)}")
        for (start, end), count in zip(pairwise(moments), counts, strict=True)
    ]
    return Timeline(step=step, buckets=buckets, undated=undated)


def _floor(moment: datetime, step: Step) -> datetime:
    moment = moment.replace(second=0, microsecond=0)
    if step in ("minute", "hour"):
        return moment if step == "minute" else moment.replace(minute=0)
    day = moment.replace(hour=0, minute=0, fold=0)
    if step in ("day", "week"):
        return day if step == "day" else day - timedelta(days=day.weekday())
    return day.replace(day=1) if step == "month" else day.replace(month=1, day=1)


def _written(moment: datetime, step: Step) -> str:
    return moment.isoformat(timespec="minutes") if step in ("minute", "hour") else moment.date().isoformat()
