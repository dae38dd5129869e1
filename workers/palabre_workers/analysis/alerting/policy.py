"""The parts of the rules and settings that decide when alerts are raised."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import timedelta

from palabre_schemas.rule import RuleOverTime


@dataclass(frozen=True)
class AlertPolicy:
    """`quiet_periods` is by intent, and `over_time` by the rule's name."""

    quiet_periods: Mapping[str, timedelta] = field(default_factory=dict)
    over_time: Mapping[str, RuleOverTime] = field(default_factory=dict)
    conversation_url: str | None = None


def milliseconds(duration: timedelta) -> int:
    """A duration in milliseconds, the unit of event times."""
    return duration // timedelta(milliseconds=1)


def format_duration(duration: timedelta) -> str:
    """A duration as a rule file writes it: `90s`, `2h`."""
    seconds = int(duration.total_seconds())
    size, unit = next(pair for pair in ((86_400, "d"), (3600, "h"), (60, "m"), (1, "s")) if seconds % pair[0] == 0)
    return f"{seconds // size}{unit}"
