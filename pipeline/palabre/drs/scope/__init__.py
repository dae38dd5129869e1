"""A resolved sentence with its scope left open, as hole semantics, and the readings that plug it."""

from palabre.drs.scope.flat import to_holes
from palabre.drs.scope.plugging import MOST_READINGS, readings

__all__ = ["MOST_READINGS", "readings", "to_holes"]
