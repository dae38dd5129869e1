"""The console's two languages: their sentences, and how each writes numbers and dates."""

import re
from collections.abc import Iterator, Mapping
from datetime import date, datetime
from functools import cache
from pathlib import Path
from typing import Any

import yaml

CODES = ("en", "fr")
_LOCALES = Path(__file__).with_name("locales")
_SPACE_BEFORE_SIGN = re.compile(r" (?=[:;?!»%](?:\s|$|[.,)]))|(?<=«) ")


class Language:
    """`say("search.title")` reads locales/CODE.yaml. A sentence that depends on `count` has `one` and `other`."""

    def __init__(self, code: str) -> None:
        self.code = code
        self.sentences = dict(_flattened(read_locale(f"{code}.yaml")))
        # Messages from the pipeline and the stores are in English, and are translated by pattern.
        borrowed = {} if code == "en" else read_locale(f"from_english.{code}.yaml")
        self._translations = [(_pattern(english), _typeset(own)) for english, own in borrowed.items()]

    def say(self, key: str, /, **values: object) -> str:
        """The sentence, with its `{values}` filled in."""
        if isinstance(count := values.get("count"), int):
            if f"{key}.one" in self.sentences:
                key += ".one" if count == 1 or (count == 0 and self.code == "fr") else ".other"
            values["count"] = self.number(count)
        return self.sentences[key].format(**values)

    def name(self, group: str, value: str) -> str:
        """A value's display name, or the value itself if it has none, as for a user's own intent."""
        return self.sentences.get(f"{group}.{value}", value)

    def translated(self, english: str) -> str:
        """Translate a message from outside the console. An unknown one stays in English."""
        for pattern, own in self._translations:
            if found := pattern.fullmatch(english):
                return own.format(*found.groups())
        return english

    def number(self, value: float, decimals: int = 0) -> str:
        """`1,200.50` or `1 200,50`."""
        written = f"{value:,.{decimals}f}"
        return written.replace(",", "\u202f").replace(".", ",") if self.code == "fr" else written

    def day(self, day: date, *, year: bool = True) -> str:
        """`14 Mar 2026`."""
        month = self.say("calendar.months").split()[day.month - 1]
        return f"{day.day}\u00a0{month}" + (f"\u00a0{day.year}" if year else "")

    def moment(self, moment: datetime, *, year: bool = True) -> str:
        """`14 Mar 2026, 09:05`."""
        return f"{self.day(moment, year=year)}, {moment:%H:%M}"


@cache
def language(code: str) -> Language:
    """One of `CODES`."""
    return Language(code)


def preferred_code(accept_language: str) -> str:
    """Browsers list their languages in the order of preference."""
    asked = (part.strip()[:2].lower() for part in accept_language.split(","))
    return next((code for code in asked if code in CODES), CODES[0])


def read_locale(name: str) -> dict[str, Any]:
    """A file of the folder locales."""
    # Every scalar stays a string: `no` and `true` are keys here.
    content: dict[str, Any] = yaml.load((_LOCALES / name).read_text(encoding="utf-8"), yaml.BaseLoader)
    return content


def _flattened(tree: Mapping[str, Any], prefix: str = "") -> Iterator[tuple[str, str]]:
    for key, value in tree.items():
        if isinstance(value, str):
            yield prefix + key, _typeset(value)
        else:
            yield from _flattened(value, f"{prefix}{key}.")


def _typeset(sentence: str) -> str:
    """Make the spaces that French puts before a colon or inside quotation marks non-breaking."""
    return _SPACE_BEFORE_SIGN.sub("\u00a0", sentence)


def _pattern(template: str) -> re.Pattern[str]:
    return re.compile("(.*?)".join(map(re.escape, template.split("{}"))), re.DOTALL)
