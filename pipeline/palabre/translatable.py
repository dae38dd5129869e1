"""English text that keeps its gettext id and values, so that it can be translated where it is shown."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass


@dataclass(frozen=True)
class Translatable:
    """`msgid` is the English text, with a `%(name)s` for each of `values`. `str()` fills it in."""

    msgid: str
    values: Mapping[str, str | int]

    def fill(self, template: str, format_number: Callable[[int], str]) -> str:
        """Put the values in the English text, or in a translation of it."""
        return template % {
            name: format_number(value) if isinstance(value, int) else value for name, value in self.values.items()
        }

    def __str__(self) -> str:
        return self.fill(self.msgid, "{:,}".format)


def N_(msgid: str, /, **values: str | int) -> Translatable:
    """Mark a text for translation. `make messages` finds it by this name, which is gettext's convention."""
    return Translatable(msgid, values)
