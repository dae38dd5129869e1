"""Read the days and times of day that the rules matched."""

import calendar
from collections.abc import Mapping
from typing import cast

from msgspec.structs import replace

from palabre.values.mention import Direction, Moment, Unit, ValueKind
from palabre.values.vocabulary import MEANINGS, MONTHS, WEEKDAYS

LAST_DAY = -1
_A_LEAP_YEAR = 2024
_SIGNS = {"past": -1, "future": 1}
_THURSDAY, _SATURDAY = 3, 5


def read_moment(slots: Mapping[str, str], before: str) -> tuple[ValueKind, str, Moment] | None:
    said = cast(Direction | None, MEANINGS["direction"].get(slots.get("direction", "")))
    leaning = next((way for cue, way in MEANINGS["leaning"].items() if before.endswith(f" {cue} ")), None)
    base = Moment(direction=said or cast(Direction | None, leaning))
    base = replace(base, day_part=MEANINGS["day_part"].get(slots.get("day_part", "")))
    if "hour" in slots or "noon" in slots:
        return ValueKind.TIME, slots.get("noon", "heure"), _time_of_day(slots, base)
    if slots.keys() & {"day", "month", "year", "feast", "month_end", "year_end", "rank"}:
        # In `ma commande du 3 mars` the date is the noun's, and the verb's tense says nothing of it.
        if base.direction is None and before.endswith(" de ") and not before.endswith((" partir de ", " compter de ")):
            base = replace(base, direction="nearest")
        found = _calendar_date(slots, base, _SIGNS.get(said or "", 0))
    else:
        found = _relative_date(slots, base, _SIGNS.get(said or "", 0))
    return (ValueKind.DATE, *found) if found else None


def _time_of_day(slots: Mapping[str, str], base: Moment) -> Moment:
    hour = {"midi": "12", "minuit": "24", "une": "1"}.get(said := slots.get("noon") or slots["hour"], said)
    minutes = int(slots.get("minute") or MEANINGS["fraction"].get(slots.get("fraction", ""), "0"))
    minutes += 60 * hour_in(base.day_part, int(hour)) - int(slots.get("minutes_to", 0))
    return replace(base, hour=minutes // 60, minute=minutes % 60)


def hour_in(day_part: str | None, hour: int) -> int:
    """The hour on the 24-hour clock. It exceeds 24 for the hours after midnight at the end of an evening."""
    if day_part == "soir" and hour < 12:
        return hour + (24 if hour < 3 else 12)
    return hour + 12 if day_part == "après-midi" and 0 < hour < 9 else hour


def _calendar_date(slots: Mapping[str, str], base: Moment, sign: int) -> tuple[str, Moment] | None:
    year = int(slots["year"].lstrip("' ")) if "year" in slots else None
    if year is not None and year < 100:
        year, base = year + (2000 if year < 50 else 1900), replace(base, has_short_year=True)
    if "year_end" in slots:
        return "année", replace(base, year=year, month=12, day=31, shift=(("year", sign),))
    if "rank" in slots:
        return _ranked_date(slots, replace(base, year=year), sign)
    if "feast" in slots:
        lemma, feast_month, feast_day = MEANINGS["feast"][slots["feast"]].split()
        return lemma, replace(base, year=year, month=int(feast_month), day=int(feast_day))
    day = int(slots["day"].replace("premier", "1").removesuffix(" er")) if "day" in slots else None
    if "this_month" in slots:
        return "mois", replace(base, day=day or LAST_DAY, shift=(("month", sign),))
    name = MEANINGS["month"].get(slots.get("month", ""))
    month = MONTHS.index(name) + 1 if name else int(slots.get("month_number", 0))
    if day is None:
        return name or "année", replace(base, year=year, month=month or None, period="month" if month else "year")
    if not month:
        weekday = slots.get("weekday")
        return weekday or "jour", replace(base, day=day, weekday=WEEKDAYS.index(weekday) if weekday else None)
    if day > calendar.monthrange(year or _A_LEAP_YEAR, month)[1]:
        return None
    return MONTHS[month - 1], replace(base, year=year, month=month, day=day)


def _ranked_date(slots: Mapping[str, str], base: Moment, sign: int) -> tuple[str, Moment]:
    """`le premier mardi du mois prochain`, `la dernière semaine de juin`."""
    base = replace(base, rank=int(MEANINGS["rank"][slots["rank"]]))
    if "month" in slots:
        base = replace(base, month=MONTHS.index(MEANINGS["month"][slots["month"]]) + 1)
    elif sign or "this_month" in slots:
        base = replace(base, shift=(("month", sign),))
    if "weekday" in slots:
        return slots["weekday"], replace(base, weekday=WEEKDAYS.index(slots["weekday"]))
    if "weekend" in slots:
        return "week-end", replace(base, weekday=_SATURDAY)
    if "week" in slots:  # As in ISO 8601, a week belongs where its Thursday does.
        return "semaine", replace(base, weekday=_THURSDAY, period="week")
    return "jour", base


def _relative_date(slots: Mapping[str, str], base: Moment, sign: int) -> tuple[str, Moment] | None:
    if "near_day" in slots:
        lemma, days = MEANINGS["near_day"][slots["near_day"]].split()
        return lemma, replace(base, shift=(("day", int(days)),))
    if "today" in slots:
        return base.day_part or "jour", replace(base, shift=(("day", 0),))
    if "night" in slots:
        return "nuit", replace(base, shift=(("day", -1),), day_part="nuit")
    if "weekend" in slots:
        # A weekend is known by its Saturday.
        if sign > 0:
            return "week-end", replace(base, weekday=_SATURDAY)
        return "week-end", replace(base, weekday=_SATURDAY, shift=(("week", sign),), day_part="week-end")
    if "weekday" in slots:
        moment = replace(base, weekday=WEEKDAYS.index(slots["weekday"]))
        if "weeks_on" in slots:
            return slots["weekday"], replace(moment, shift=(("day", int(slots["weeks_on"]) - 1),), direction="future")
        return slots["weekday"], replace(moment, shift=(("week", sign),) if "period" in slots else None)
    lemma, unit, size = MEANINGS["unit"][slots["period"]].split()
    if unit not in ("week", "month", "year") or size != "1":
        return None
    return lemma, replace(base, shift=((cast(Unit, unit), sign),), period=cast(Unit, unit))
