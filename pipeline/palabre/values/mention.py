"""A value as it was written, before it is resolved against the time of sending."""

from decimal import Decimal
from enum import StrEnum
from typing import Literal

from msgspec import Struct

Unit = Literal["year", "month", "week", "day", "hour", "minute", "second"]
Direction = Literal["past", "future", "nearest"]
# Amounts of units, largest first: (("hour", 1), ("minute", 30)). Negative amounts count back.
Duration = tuple[tuple[Unit, int], ...]


class ValueKind(StrEnum):
    DATE = "date"
    TIME = "time"
    DURATION = "duration"
    MONEY = "money"
    NUMBER = "number"
    PHONE = "phone"
    EMAIL = "email"
    IBAN = "iban"
    ORDER = "order"
    REFERENCE = "reference"


TIME_KINDS = (ValueKind.DATE, ValueKind.TIME, ValueKind.DURATION)


class Money(Struct, frozen=True):
    amount: Decimal
    currency: str


class Moment(Struct, frozen=True):
    """The parts of a date or time that were said.

    `shift` counts from the time of sending. `period` widens the result to its week, month or year. `direction` is
    where the words themselves (`dernier`, `depuis`) send the search for the missing parts; it beats the tense.
    `rank` picks a weekday, a week or a day in its month, from the end if negative. The first end of a range has the
    other in `until`, and the last in `since`, so that the two are placed together.
    """

    year: int | None = None
    month: int | None = None
    day: int | None = None
    weekday: int | None = None  # Monday is 0.
    hour: int | None = None
    minute: int = 0
    shift: Duration | None = None
    period: Unit | None = None
    direction: Direction | None = None
    day_part: str | None = None
    rank: int | None = None
    has_short_year: bool = False
    since: "Moment | None" = None
    until: "Moment | None" = None

    @property
    def has_day(self) -> bool:
        """False for a time of day alone."""
        return any(part is not None for part in (self.shift, self.year, self.month, self.day, self.weekday, self.rank))


class ValueMention(Struct, frozen=True):
    """Tokens `first` to `last`, inclusive. `head` is a lemma to show. `data` is None for `il y a quelques jours`."""

    first: int
    last: int
    kind: ValueKind
    head: str
    data: Moment | Money | Duration | Decimal | str | None

    @property
    def number(self) -> int | float | None:
        """The cardinal of a mention of kind `number`."""
        if not isinstance(self.data, Decimal):
            return None
        return int(self.data) if self.data == int(self.data) else float(self.data)
