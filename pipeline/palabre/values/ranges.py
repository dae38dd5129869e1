"""Tie the two ends of a range to each other: `de 9 à 11h`, `du 28 février au 3 mars`."""

from collections.abc import Sequence

from msgspec.structs import replace

from palabre.values.mention import Moment, ValueKind, ValueMention
from palabre.values.moments import hour_in

# The words that may join two ends, after each word that opens a range.
_LINKS = {"de": ("a", "jusqu' a"), "d'": ("a", "jusqu' a"), "depuis": ("jusqu' a",), "entre": ("et",)}
_DASHES = ("-", "–", "/", "->", "→")
_LONGEST_GAP = 8
# Below this, a bare `3h` is likelier a length of time.
_FIRST_PLAIN_HOUR = 7


def words_between(left: ValueMention, right: ValueMention, words: Sequence[str]) -> str:
    """The words between two mentions, cut with an ellipsis if they are too many to be a link."""
    gap = words[left.last + 1 : min(right.first, left.last + 1 + _LONGEST_GAP)]
    return " ".join(gap) + " …" * (right.first - left.last - 1 > _LONGEST_GAP)


def clock_time(mention: ValueMention, words: Sequence[str]) -> Moment | None:
    """The time of day that a mention could be: alone, `6h` was read as a length of time, and `9` as a number."""
    data = mention.data
    if isinstance(data, Moment):
        return None if data.has_day else data
    if isinstance(data, tuple) and data[0][0] == "hour" and data[0][1] < 24:
        is_measure = words[mention.last + 1 : mention.last + 2] in (["de"], ["d'"])
        return None if is_measure else Moment(hour=data[0][1], minute=dict(data).get("minute", 0))
    return Moment(hour=mention.number) if isinstance(mention.number, int) and 0 <= mention.number < 24 else None


def link_slots(mentions: Sequence[ValueMention], words: Sequence[str]) -> list[ValueMention]:
    linked = list(mentions)
    for index in range(len(linked) - 1):
        left, right = linked[index : index + 2]
        start, end = clock_time(left, words), clock_time(right, words)
        if not start or not end or start.since or not _is_slot(left, right, words):
            continue
        follows_day = index > 0 and linked[index - 1].kind is ValueKind.DATE and left.first - linked[index - 1].last < 4
        may_be_length = left.kind is not ValueKind.TIME and (start.hour or 0) < _FIRST_PLAIN_HOUR
        if may_be_length and not (follows_day or end.day_part):  # `un délai de 2 à 3 heures`
            continue
        if not start.day_part and (hour := hour_in(end.day_part, start.hour or 0)) <= (end.hour or 0):
            start = replace(start, hour=hour)
        linked[index] = _as_time(left, replace(start, until=end))
        linked[index + 1] = _as_time(right, replace(end, since=start))
    return linked


def _is_slot(left: ValueMention, right: ValueMention, words: Sequence[str]) -> bool:
    if right.kind is ValueKind.NUMBER:
        # `entre midi et deux`, but not `entre 8h et 3 colis`.
        return left.head == "midi" and (right.number or 0) <= 3 and _is_range(left, right, words)
    return _is_range(left, right, words) or words_between(left, right, words) in _DASHES


def _is_range(left: ValueMention, right: ValueMention, words: Sequence[str]) -> bool:
    return left.first > 0 and words_between(left, right, words) in _LINKS.get(words[left.first - 1], ())


def _as_time(mention: ValueMention, moment: Moment) -> ValueMention:
    head = mention.head if mention.kind is ValueKind.TIME else "heure"
    return replace(mention, kind=ValueKind.TIME, head=head, data=moment)


def link_date_ranges(mentions: Sequence[ValueMention], words: Sequence[str]) -> list[ValueMention]:
    linked = list(mentions)
    for index in range(len(linked) - 1):
        left, right = linked[index : index + 2]
        start, end = left.data, right.data
        if not (isinstance(start, Moment) and isinstance(end, Moment) and start.has_day and end.has_day):
            continue
        if start.since or end.until or start.period != end.period or not _is_range(left, right, words):
            continue
        if start.weekday is not None and (start.weekday, start.day) == (end.weekday, end.day):
            continue  # `de lundi 9h à lundi 11h` is within one day.
        if left.last - left.first < 2 and start.month == end.month and (start.day or 0) > (end.day or 0):
            start = replace(start, year=None, month=None)  # `du 28 au 3 mars` starts in February.
        linked[index] = replace(left, data=replace(start, until=end))
        linked[index + 1] = replace(right, data=replace(end, since=start))
    return linked
