"""Find dates, times, durations, amounts, numbers and identifiers among tokens, and write them in standard form."""

from palabre.values.finding import find_values
from palabre.values.joining import is_day, lacks_day, on_day
from palabre.values.mention import Moment, ValueKind, ValueMention
from palabre.values.normalisation import normalise

__all__ = ["Moment", "ValueKind", "ValueMention", "find_values", "is_day", "lacks_day", "normalise", "on_day"]
