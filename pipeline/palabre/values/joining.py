"""Give each time of day the day that is said beside it."""

import re
from collections.abc import Sequence
from itertools import pairwise

from msgspec.structs import replace

from palabre.values.mention import Moment, ValueKind, ValueMention
from palabre.values.moments import hour_in
from palabre.values.ranges import clock_time, words_between
from palabre.values.vocabulary import MEANINGS

_LINK = "|".join(map(re.escape, MEANINGS["time_link"]))
_DAY_TO_TIME = re.compile(f"(?:(?:{_LINK})(?: |$))*")
_TIME_TO_TIME = re.compile(f"(?:(?:{_LINK}|et|ou|ou bien|puis|sinon|soit|mais|pas|/|–|->|→)(?: |$))*")
_TIME_TO_DAY = ("", ",", "a le plus tard", "a le plus tot")
# A day and a time separated by one of these merge into one mention. Other links, such as `avant`, carry meaning.
_PLAIN_LINKS = ("", "a", "vers", ",", ", a", ", vers", "-", "a environ")


def is_day(mention: ValueMention) -> bool:
    return mention.kind is ValueKind.DATE and isinstance(mention.data, Moment) and not mention.data.period


def lacks_day(mention: ValueMention) -> bool:
    """Whether it is a time with no day. For the end of a slot, the start is tested."""
    return isinstance(mention.data, Moment) and not (mention.data.since or mention.data).has_day


def on_day(time: ValueMention, day: ValueMention) -> ValueMention:
    """The time, on that day. The end of a slot is counted from its start, which takes the day."""
    assert isinstance(time.data, Moment) and isinstance(day.data, Moment)
    clock = time.data.since or time.data
    hour = clock.hour if clock.day_part else hour_in(day.data.day_part, clock.hour or 0)
    dated = replace(day.data, hour=hour, minute=clock.minute, since=None, until=clock.until)
    return replace(time, data=replace(time.data, since=dated) if time.data.since else dated)


def join_days_and_times(mentions: Sequence[ValueMention], words: Sequence[str]) -> list[ValueMention]:
    mentions = _with_bare_hours(mentions, words)
    days = _days_of_times(mentions, words)
    joined: list[ValueMention] = []
    for index, mention in enumerate(mentions):
        if index in days:
            mention = on_day(mention, mentions[days[index]])
        gap = words_between(joined[-1], mention, words) if joined else None
        if days.get(index) == index - 1 and gap in _PLAIN_LINKS and is_day(joined[-1]):
            joined[-1] = replace(mention, first=joined[-1].first, head=joined[-1].head)
        elif days.get(index - 1) == index and gap in _PLAIN_LINKS:
            joined[-1] = replace(joined[-1], last=mention.last, head=mention.head)
        else:
            joined.append(mention)
    return joined


def _with_bare_hours(mentions: Sequence[ValueMention], words: Sequence[str]) -> list[ValueMention]:
    """Alone, `6h` is a length of time; right after a day it is the hour."""
    read = list(mentions)
    for index, mention in enumerate(mentions[1:], 1):
        follows_day = is_day(mentions[index - 1]) and mentions[index - 1].last + 1 == mention.first
        if follows_day and mention.kind is ValueKind.DURATION and (clock := clock_time(mention, words)):
            read[index] = replace(mention, kind=ValueKind.TIME, data=clock)
    return read


def _days_of_times(mentions: Sequence[ValueMention], words: Sequence[str]) -> dict[int, int]:
    """The index of each time's day: the one just before it, else the one just after, else its neighbour's."""
    gaps = ["…", *(words_between(left, right, words) for left, right in pairwise(mentions))]
    times = [index for index, mention in enumerate(mentions) if lacks_day(mention)]
    days = {index: index - 1 for index in times if _DAY_TO_TIME.fullmatch(gaps[index]) and is_day(mentions[index - 1])}
    for index in times:
        following = index + 1
        is_day_next = following < len(mentions) and is_day(mentions[following]) and gaps[following] in _TIME_TO_DAY
        is_chained = index - 1 in days and _TIME_TO_TIME.fullmatch(gaps[index])
        if is_chained and (_ends_slot(mentions[index]) or not is_day_next or gaps[following]):
            days[index] = days[index - 1]
        elif is_day_next and index not in days and days.get(following + 1) != following:
            days[index] = following
        elif is_chained:
            days[index] = days[index - 1]
    for index in reversed(times):
        if index not in days and days.get(index + 1, 0) > index and _TIME_TO_TIME.fullmatch(gaps[index + 1]):
            days[index] = days[index + 1]
    return days


def _ends_slot(mention: ValueMention) -> bool:
    return isinstance(mention.data, Moment) and mention.data.since is not None
