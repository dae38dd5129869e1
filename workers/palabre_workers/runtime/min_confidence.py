"""Parse `--min-confidence`: the confidence that an alert needs to be sent to each destination."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Self

_ITEM = re.compile(r"(?:([\w-]+)=)?([01](?:[.,]\d+)?|\.\d+)")
# A comma before a digit is a French decimal point.
_BETWEEN_ITEMS = re.compile(r"(?:\s|,(?!\d))+")


@dataclass(frozen=True)
class MinConfidence:
    """`by_destination` is keyed by the names that the outbox uses, and `default` applies to all others."""

    default: float = 0
    by_destination: Mapping[str, float] = field(default_factory=dict)

    @classmethod
    def parse(cls, text: str) -> Self:
        """Read `0.8`, `slack=0.9` or `0.6 slack=0.9`. Raises `ValueError`."""
        values: dict[str, float] = {}
        for item in filter(None, _BETWEEN_ITEMS.split(text.lower())):
            found = _ITEM.fullmatch(item)
            if not found or (value := float(found[2].replace(",", "."))) > 1:
                raise ValueError("takes a number from 0 to 1, or one for each destination, as in '0.6 slack=0.9'")
            if (name := found[1] or "") in values:
                raise ValueError(f"has two numbers for {name or 'all destinations'}")
            values[name] = value
        return cls(values.pop("", 0), values)

    def of(self, destination: str) -> float:
        """This destination's threshold."""
        return self.by_destination.get(destination, self.default)
