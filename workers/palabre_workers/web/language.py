"""The server's two languages: their gettext translations, and their formats for numbers and dates."""

from datetime import date, datetime
from decimal import Decimal
from functools import cache, cached_property
from gettext import GNUTranslations, NullTranslations
from io import BytesIO
from pathlib import Path

from babel import Locale
from babel.dates import format_date, format_time
from babel.messages.mofile import write_mo
from babel.messages.pofile import read_po
from babel.numbers import format_decimal, format_percent

from palabre.translatable import Translatable

CODES = ("en", "fr")
LOCALES = Path(__file__).with_name("locales")

# CLDR patterns. The day comes first in both languages.
DAY, DAY_AND_YEAR, MONTH, YEAR = "d\u00a0MMM", "d\u00a0MMM\u00a0y", "MMM\u00a0y", "y"


class Language:
    """English is the language of the source. Another has its catalogue in locales/CODE.po."""

    def __init__(self, code: str) -> None:
        self.code = code
        self._locale = Locale(code)

    @cached_property
    def translations(self) -> NullTranslations:
        """The catalogue, compiled in memory on first use, so that installing needs no build step."""
        if self.code == "en":
            return NullTranslations()
        compiled = BytesIO()
        with (LOCALES / f"{self.code}.po").open("rb") as file:
            write_mo(compiled, read_po(file, abort_invalid=True))
        return GNUTranslations(BytesIO(compiled.getvalue()))

    def translate(self, text: Translatable | str) -> str:
        """Plain text, never markup. A string has no translation, and is returned as it is."""
        if isinstance(text, str):
            return text
        return text.fill(self.translations.gettext(text.msgid), self.number)

    def number(self, value: int | Decimal, *, cents: bool = False) -> str:
        """`1,200.50` or `1 200,50`."""
        return format_decimal(value, "#,##0.00" if cents else None, self._locale)

    def percent(self, fraction: float) -> str:
        """`29%` or `29 %`."""
        return format_percent(fraction, locale=self._locale)

    def day(self, day: date, pattern: str = DAY_AND_YEAR) -> str:
        """`14 Mar 2026`."""
        return format_date(day, pattern, self._locale)

    def moment(self, moment: datetime, *, year: bool = True) -> str:
        """`14 Mar 2026, 09:05`, in the moment's own time zone."""
        time = format_time(moment.time(), "HH:mm", locale=self._locale)
        return f"{self.day(moment, DAY_AND_YEAR if year else DAY)}, {time}"


@cache
def language(code: str) -> Language:
    """One of `CODES`."""
    return Language(code)


def preferred_code(accept_language: str) -> str:
    """Browsers list their languages in the order of preference."""
    asked = (part.strip()[:2].lower() for part in accept_language.split(","))
    return next((code for code in asked if code in CODES), CODES[0])
