"""Read dates as phones, help desks and spreadsheets write them. The order of day and month is never guessed."""

import re
from collections.abc import Callable, Iterable
from datetime import UTC, date, datetime, time, timedelta, timezone

from palabre_workers.runtime.errors import PalabreError
from palabre_workers.sources.decoding import InvalidMessageError
from palabre_workers.sources.files.document import Document
from palabre_workers.sources.files.name_matching import folded

_MONTHS = (
    "janvier january|fevrier february|mars march|avril april|mai may|juin june|juillet july|aout august|"
    "septembre september|octobre october|novembre november|decembre december"
)
_MONTH_NUMBERS = {
    name[:length]: number
    for number, names in enumerate(_MONTHS.split("|"), 1)
    for name in names.split()
    for length in range(3, 10)
    if name[:length] != "jui"
}
_WEEKDAYS = (
    "lundi mardi mercredi jeudi vendredi samedi dimanche monday tuesday wednesday thursday friday saturday sunday"
)
_FILLERS = {day[:length] for day in _WEEKDAYS.split() for length in (3, 4, 9)} | {"le", "a", "at", "of", "on", "t"}
_CLOCK = re.compile(
    r"(?<![\d:+])(?P<hour>\d\d?)(?:(?::| ?h ?)(?P<minute>\d\d)|(?P<round> ?h\b))"
    r"(?:(?::| min )(?P<second>\d\d)(?:[.,](?P<fraction>\d{1,9}))?(?: s\b)?)?"
    r"(?:[ ?]?(?P<half>[ap])\.?[ ?]?m\b\.?)?"
    r"(?: ?\(?(?P<zone>z|utc|gmt|cest|cet)(?![a-z])\)?)?"
    r"(?: ?(?P<sign>[+-])(?P<hours>\d\d?):?(?P<minutes>\d\d)?(?![\d/.-]))?"
)
_DOTTED_CLOCK = re.compile(r"(?<= )(\d\d?)\.(\d\d)(?:\.(\d\d))?(?=$| ?[ap])")
_NUMERIC = re.compile(r"(?<![\d/.-])(\d{1,4})([/.-]) ?(\d\d?)\2 ?(\d{4}|\d\d?)(?!\d)")
_NUMBER = re.compile(r"\d{1,19}(?:[.,]\d{1,20})?")
_ISO = re.compile(r"\d{4}-\d\d-\d\d(?:[T ]\d\d:\d\d[\d:.,Z+-]*)?|\d{8}T[\d.Z+-]+")
_ZONE_HOURS = {"z": 0, "utc": 0, "gmt": 0, "cet": 1, "cest": 2}
_EXCEL_DAY_ZERO = datetime(1899, 12, 30)
_UNREADABLE = "sent_at: not a date; write it as 2026-03-14 09:05 or 14/03/2026 09:05"


class DateReader:
    """Reads one file's dates. `all_dates` yields them all again, and is called if the day/month order must be found."""

    def __init__(self, document: Document, all_dates: Callable[[], Iterable[str]]) -> None:
        self._order = document.options.date_order
        self._is_order_given = self._order is not None
        self._all_dates = all_dates

    def read(self, written: str, origin: str) -> datetime | None:
        """Parse a date, or return None for a time with no day.

        Raises `InvalidMessageError`, or `PalabreError` if the order of day and month is ambiguous.
        """
        if len(written) > 80:
            raise InvalidMessageError(_UNREADABLE)
        try:
            if _ISO.fullmatch(written):
                return datetime.fromisoformat(written)
            if _NUMBER.fullmatch(written):
                return _of_number(written)
            text = _DOTTED_CLOCK.sub(lambda clock: ":".join(filter(None, clock.groups())), folded(written))
            clock = _CLOCK.search(text)
            rest = f"{text[: clock.start()]} {text[clock.end() :]}".strip() if clock else text
            if not rest:
                return None
            return datetime.combine(self._day(rest, origin), _time(clock) if clock else time())
        except (ValueError, OverflowError):
            raise InvalidMessageError(_UNREADABLE) from None

    def _day(self, text: str, origin: str) -> date:
        if _NUMBER.fullmatch(text):
            return (_of_number(text) or datetime.min).date()
        if not (numeric := _NUMERIC.search(text)):
            return _spelled_day(text)
        if not set(re.findall(r"\w+", text.replace(numeric[0], " "))) <= _FILLERS:
            raise ValueError
        first, second, third = int(numeric[1]), int(numeric[3]), int(numeric[4])
        order = "ymd" if len(numeric[1]) == 4 else self._order_of(numeric, origin)
        year, month, day = {"dmy": (third, second, first), "mdy": (third, first, second)}.get(
            order, (first, second, third)
        )
        return date(_full_year(year), month, day)

    def _order_of(self, numeric: re.Match[str], origin: str) -> str:
        shown = _order_shown(numeric)
        if self._order is None and shown is None:
            if int(numeric[1]) == int(numeric[3]) or min(int(numeric[1]), int(numeric[3])) > 12:
                return "dmy"
            others = (_NUMERIC.search(written[:80]) for written in self._all_dates())
            shown = next(filter(None, map(_order_shown, filter(None, others))), None)
        self._order = self._order or shown
        if self._order is None:
            problem = f"in {numeric[0]}, the day or the month may come first, and no date of the file settles it"
        elif shown not in (None, self._order) and not self._is_order_given:
            problem = f"{numeric[0]} has its day and month in another order than earlier dates"
        else:
            return self._order
        raise PalabreError(f"{origin}: {problem}. Give --date-order dmy (day first, as in France) or --date-order mdy.")


def _order_shown(numeric: re.Match[str]) -> str | None:
    first, second = int(numeric[1]), int(numeric[3])
    if 12 < second <= 31 and first <= 12:
        return "mdy"
    # No country puts the month first with full stops.
    return "dmy" if first <= 31 and second <= 12 and (first > 12 or numeric[2] == ".") else None


def _full_year(year: int) -> int:
    return year if year >= 100 else year + (2000 if year < 70 else 1900)


def _spelled_day(text: str) -> date:
    words = re.findall(r"[a-z]+|\d+", re.sub(r"(?<=\d)(?:er|st|nd|rd|th)\b", "", text))
    # `mar.` is Tuesday in French and March in English, so the month is the last word that can be one.
    months = [word for word in words if word in _MONTH_NUMBERS]
    others = [word for word in words if word not in _FILLERS and word not in months[-1:]]
    if not months or len(others) != 2:
        raise ValueError
    day, year = reversed(others) if len(others[0]) == 4 else others
    return date(_full_year(int(year)), _MONTH_NUMBERS[months[-1]], int(day))


def _time(clock: re.Match[str]) -> time:
    hour = int(clock["hour"])
    if clock["half"] and hour <= 12:
        hour = hour % 12 + (12 if clock["half"] == "p" else 0)
    zone = None
    if clock["sign"]:
        offset = timedelta(hours=int(clock["hours"]), minutes=int(clock["minutes"] or 0))
        zone = timezone(offset if clock["sign"] == "+" else -offset)
    elif clock["zone"]:
        zone = timezone(timedelta(hours=_ZONE_HOURS[clock["zone"]]))
    microsecond = int((clock["fraction"] or "").ljust(6, "0")[:6])
    return time(hour, int(clock["minute"] or 0), int(clock["second"] or 0), microsecond, zone)


def _of_number(written: str) -> datetime | None:
    number = float(written.replace(",", "."))
    if number < 1:
        return None
    if 20_000 < number < 80_000:
        return _EXCEL_DAY_ZERO + timedelta(seconds=round(number * 86_400))
    if len(written) in (8, 12, 14) and written.startswith(("19", "20")) and written.isdigit():
        return datetime.strptime(written.ljust(14, "0"), "%Y%m%d%H%M%S")
    for per_second in (1, 10**3, 10**6, 10**9):
        if 6e8 < number / per_second < 4.2e9:
            return datetime.fromtimestamp(number / per_second, UTC)
    raise ValueError


def with_clock(day: str, clock: str) -> str:
    """Join the cells of a table that has one column for the day and one for the time."""
    if not day or not clock:
        return day or clock
    day = re.sub(r"[ T]00:00(?::00)?$", "", day)
    if _CLOCK.search(folded(day[:80])):
        return day
    if re.fullmatch(r"0[.,]\d{1,20}", clock):
        clock = str(timedelta(seconds=min(round(float(clock.replace(",", ".")) * 86_400), 86_399)))
    return clock if _NUMERIC.search(clock) else f"{day} {clock}"
