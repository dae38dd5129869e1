"""Write a mention's value in standard form, counting relative dates from the time of sending."""

import calendar
from collections.abc import Iterable
from datetime import UTC, date, datetime, time, timedelta
from decimal import ROUND_HALF_UP, Decimal
from typing import Literal, TypeVar
from zoneinfo import ZoneInfo

from msgspec.structs import replace

from palabre.values.mention import Duration, Moment, Money, Unit, ValueKind, ValueMention
from palabre.values.moments import LAST_DAY

Tense = Literal["past", "present", "future"]
_When = TypeVar("_When", date, datetime)

_CLOCK_UNITS: dict[Unit, int] = {"hour": 3600, "minute": 60, "second": 1}
_SMALL_HOURS = 6
_MINUTE, _HALF_DAY, _LONGEST_NIGHT = timedelta(minutes=1), timedelta(hours=12), timedelta(hours=16)
_LONGEST_MONTH = 31
# In years. Further ahead, `48` is 1948.
_FURTHEST_SHORT_YEAR = 10
# The present tense picks a future date (`je pars le 3`), unless the date passed less than this long ago.
_JUST_GONE = {"hour": timedelta(hours=3), "day": timedelta(days=3), "month": timedelta(days=45)}


def normalise(mention: ValueMention, sent_at: datetime | None, zone: ZoneInfo, tense: Tense | None) -> str | None:
    """`2026-03-15`, `2026-03-15T14:30`, `P3D`, `49.90 EUR`; None if it is vague or needs a missing `sent_at`.

    A `sent_at` without a time zone is taken to be in `zone`.
    """
    data = mention.data
    if isinstance(data, Money):
        return f"{data.amount.quantize(Decimal('0.01'), ROUND_HALF_UP)} {data.currency}"
    if isinstance(data, Decimal):
        return f"{data.normalize():f}"
    if isinstance(data, tuple):
        return _iso_duration(data)
    if not isinstance(data, Moment):
        return data
    try:
        if sent_at is not None:
            now = sent_at.astimezone(zone) if sent_at.tzinfo else sent_at.replace(tzinfo=zone)
        elif data.year is not None:
            now = datetime(data.year, 1, 1, tzinfo=zone)
        else:
            return None
        return _iso_moment(_place(data, now, tense), data, mention.kind)
    except (ValueError, OverflowError):  # No such day, or beyond the calendar: `il y a 5000 ans`.
        return None


def _iso_duration(duration: Duration) -> str:
    days = "".join(f"{amount}{unit[0].upper()}" for unit, amount in duration if unit not in _CLOCK_UNITS)
    hours = "".join(f"{amount}{unit[0].upper()}" for unit, amount in duration if unit in _CLOCK_UNITS)
    amounts = dict(duration)
    if "week" in amounts and len(amounts) > 1:  # ISO 8601 mixes weeks with nothing else.
        amounts["day"] = amounts.get("day", 0) + 7 * amounts.pop("week")
        order = ("year", "month", "day", *_CLOCK_UNITS)
        return _iso_duration(tuple(sorted(amounts.items(), key=lambda part: order.index(part[0]))))
    return f"P{days}T{hours}" if hours else f"P{days}"


def _iso_moment(when: datetime, moment: Moment, kind: ValueKind) -> str:
    if moment.period == "week":
        return f"{when.isocalendar().year:04}-W{when.isocalendar().week:02}"
    length = {"year": 4, "month": 7}.get(moment.period or "", 16 if kind is ValueKind.TIME else 10)
    return when.isoformat()[:length]


def _place(moment: Moment, now: datetime, tense: Tense | None) -> datetime:
    if moment.until:
        return _range(moment, moment.until, now, tense)[0]
    if moment.since:
        return _range(moment.since, moment, now, tense)[1]
    return _resolve(moment, now, moment.direction or tense)


def _range(first: Moment, last: Moment, now: datetime, tense: Tense | None) -> tuple[datetime, datetime]:
    """Resolve one end, then the other relative to it, so that a range does not end before it starts."""
    if not last.has_day:
        length = _slot_length(first, last)
        if first.has_day or first.direction:
            start = _resolve(first, now, first.direction or tense)
            return start, start + length
        end = _resolve(replace(first, minute=first.minute + length // _MINUTE), now, tense)
        return end - length, end
    start, end = (_resolve(moment, now, moment.direction or tense) for moment in (first, last))
    if _is_fixed(first) and _is_fixed(last):
        return start, end
    # The range may span today, so the tense tells only about its start (past) or its end (otherwise).
    is_first_surer = tense == "past" or (first.weekday is not None and first.day is None)
    if _is_fixed(first) or (is_first_surer and not _is_fixed(last)):
        ends = start, _resolve(last, start.replace(tzinfo=now.tzinfo), "future")
    else:
        ends = _resolve(first, end.replace(tzinfo=now.tzinfo), "past"), end
    # `avancé du 20 mars au 15 mars` is no range.
    is_backwards = first.day and first.month == last.month and (ends[1] - ends[0]).days > _LONGEST_MONTH
    return (start, end) if is_backwards and not (first.year or last.year) else ends


def _is_fixed(moment: Moment) -> bool:
    return bool(moment.year or moment.shift) or moment.direction in ("past", "future")


def _slot_length(first: Moment, last: Moment) -> timedelta:
    length = timedelta(hours=(last.hour or 0) - (first.hour or 0), minutes=last.minute - first.minute)
    # `entre midi et deux`, `ce soir de 6h à 8h`
    is_short_clock = (last.hour or 0) < 12 and not last.day_part
    is_later = first.day_part in ("après-midi", "soir") or ((first.hour or 0) <= 12 and (last.hour or 0) < 8)
    if is_short_clock and is_later and -_HALF_DAY < length < timedelta():
        return length + _HALF_DAY
    overnight = length + 2 * _HALF_DAY
    # `avancé de 14h à 10h` is no slot.
    return overnight if length < timedelta() and overnight <= _LONGEST_NIGHT else length or overnight


def _resolve(moment: Moment, now: datetime, direction: str | None) -> datetime:
    if moment.hour is None and moment.shift and moment.shift[-1][0] in _CLOCK_UNITS:
        return _shift(now, moment.shift)
    clock = timedelta(hours=moment.hour or 0, minutes=moment.minute)
    if not moment.has_day:
        midnight = datetime.combine(now.date(), time())
        times = (midnight + timedelta(days=days) + clock for days in (-2, -1, 0, 1))
        return _choose(times, now.replace(tzinfo=None), direction or "present", "hour")
    day = _day(moment, now, direction)
    if moment.day_part == "nuit" and moment.hour is not None:
        # A night lies across midnight. `cette nuit` is the one just gone or the one to come.
        if moment.shift == (("day", 0),) and direction == "past":
            day -= timedelta(days=1)
        if moment.hour <= _SMALL_HOURS:
            day += timedelta(days=1)
    return datetime.combine(day, time()) + clock


def _day(moment: Moment, now: datetime, direction: str | None) -> date:
    today = now.date()
    if moment.has_short_year and direction != "future" and (moment.year or 0) > today.year + _FURTHEST_SHORT_YEAR:
        moment = replace(moment, year=(moment.year or 0) - 100)
    if moment.rank is not None:
        return _ranked_day(moment, moment.rank, now, direction)
    if moment.year is not None:
        return date(moment.year, moment.month or 1, moment.day or 1)
    if moment.month is not None and moment.shift:
        return date(_shift(now, moment.shift).year, moment.month, moment.day or 1)
    if moment.month is not None:
        reference = today if moment.day else today.replace(day=1)
        days = _real_dates((today.year + years, moment.month, moment.day or 1) for years in range(-8, 9))
        # `en mars dernier`, said in March, is a year ago.
        is_other = moment.direction in ("past", "future") and moment.day is None
        return _choose((day for day in days if not is_other or day != reference), reference, direction, "month")
    if moment.weekday is not None and moment.day is None:
        return _weekday(moment, moment.weekday, now, direction)
    if moment.shift is not None:
        day = _shift(now, moment.shift).date()
        last_day = calendar.monthrange(day.year, day.month)[1]
        return day.replace(day=last_day if moment.day == LAST_DAY else moment.day or day.day)
    months = [_add_months(today, months) for months in range(-2, 3)]
    days = _real_dates((month.year, month.month, moment.day or 1) for month in months)
    if matching := [day for day in days if day.weekday() == moment.weekday]:
        # Nearby months have the same weekdays only around February, so the weekday nearly always decides.
        return _choose(matching, today, "nearest" if len(matching) == 1 else direction, "day")
    return _choose(days, today, direction, "day")


def _ranked_day(moment: Moment, rank: int, now: datetime, direction: str | None) -> date:
    today = now.date()
    if moment.month is not None:
        years = [moment.year] if moment.year else range(today.year - 1, today.year + 2)
        months = [date(year, moment.month, 1) for year in years]
    elif moment.shift:
        months = [_shift(now, moment.shift).date()]
    else:
        months = [_add_months(today, months) for months in range(-3, 4)]
    found = []
    for month in months:
        days = _real_dates((month.year, month.month, day) for day in range(1, _LONGEST_MONTH + 1))
        days = [day for day in days if moment.weekday in (None, day.weekday())]
        if rank <= len(days):
            found.append(days[rank - 1 if rank > 0 else rank])
    if not found:
        raise ValueError("the month has no such day")
    return _choose(found, today, direction, "month" if moment.month else "day")


def _weekday(moment: Moment, weekday: int, now: datetime, direction: str | None) -> date:
    day = _shift(now, moment.shift or ()).date()
    if moment.shift and moment.shift[0][0] == "week":
        day += timedelta(days=weekday - day.weekday())
        is_yet_to_come = moment.day_part == "week-end" and day > now.date()
        return day - timedelta(weeks=is_yet_to_come and direction == "past")
    if direction == "past":
        return day - timedelta(days=(day.weekday() - weekday) % 7 or 7)
    if direction == "nearest":
        return day + timedelta(days=(weekday - day.weekday() + 3) % 7 - 3)
    return day + timedelta(days=(weekday - day.weekday()) % 7 or 7)


def _choose(candidates: Iterable[_When], now: _When, direction: str | None, unit: str) -> _When:
    ordered = sorted(candidates, key=lambda when: abs(when - now))
    if direction == "past":
        return next((when for when in ordered if when <= now), ordered[0])
    if direction in ("future", "present"):
        earliest = now - _JUST_GONE[unit] if direction == "present" else now
        return next((when for when in ordered if when >= earliest), ordered[0])
    return ordered[0]


def _real_dates(triples: Iterable[tuple[int, int, int]]) -> list[date]:
    return [date(year, month, day) for year, month, day in triples if day <= calendar.monthrange(year, month)[1]]


def _add_months(when: _When, months: int) -> _When:
    year, month = divmod(12 * when.year + when.month - 1 + months, 12)
    return when.replace(year=year, month=month + 1, day=min(when.day, calendar.monthrange(year, month + 1)[1]))


def _shift(now: datetime, shift: Duration) -> datetime:
    """Days follow the wall clock; hours are elapsed time, which differs on the night that the clocks change."""
    amounts = dict(shift)
    when = _add_months(now, 12 * amounts.get("year", 0) + amounts.get("month", 0))
    when += timedelta(weeks=amounts.get("week", 0), days=amounts.get("day", 0))
    seconds = sum(amounts.get(unit, 0) * size for unit, size in _CLOCK_UNITS.items())
    return (when.astimezone(UTC) + timedelta(seconds=seconds)).astimezone(now.tzinfo)
