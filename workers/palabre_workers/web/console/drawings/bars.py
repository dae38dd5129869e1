"""A bar chart over time, in percentages of its frame so that it fits any width."""

from collections.abc import Sequence
from dataclasses import dataclass

from palabre_workers.stores.results import Bucket, Step, Timeline
from palabre_workers.web.language import DAY, DAY_AND_YEAR, MONTH, YEAR, Language

_LOWEST = 4
_DATE_PATTERNS = {"day": DAY, "week": DAY_AND_YEAR, "month": MONTH, "year": YEAR}


@dataclass(frozen=True)
class Bar:
    """One bar. `query` narrows a search to its period."""

    left: float
    height: float
    count: int
    period: str
    query: str


@dataclass(frozen=True)
class Chart:
    """`slot` is the width given to each bar, and `highest` the count that fills the frame's height."""

    bars: list[Bar]
    slot: float
    highest: int
    step: Step


def draw_bars(
    timeline: Timeline, language: Language, counts: Sequence[int] | None = None, highest: int | None = None
) -> Chart:
    """Chart the timeline's counts, or other `counts` over its periods.

    Give one `highest` to charts that must share a scale.
    """
    counts = [bucket.count for bucket in timeline.buckets] if counts is None else counts
    highest = highest or max(counts, default=0)
    slot = 100 / max(len(counts), 1)
    bars = [
        Bar(
            round(index * slot, 3),
            round(max(_LOWEST, 100 * count / highest), 1) if count else 0,
            count,
            _period(bucket, timeline.step, language),
            bucket.query,
        )
        for index, (bucket, count) in enumerate(zip(timeline.buckets, counts, strict=True))
    ]
    return Chart(bars, round(slot, 3), highest, timeline.step)


def _period(bucket: Bucket, step: Step, language: Language) -> str:
    if step in ("minute", "hour"):
        return language.moment(bucket.start, year=False)
    return language.day(bucket.start, _DATE_PATTERNS[step])
