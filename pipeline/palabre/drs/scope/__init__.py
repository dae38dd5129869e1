"""Underspecified scope (hole semantics) for a resolved sentence, and the readings that result from plugging it."""

from palabre.drs.scope.flat import to_holes
from palabre.drs.scope.plugging import MOST_READINGS, readings

__all__ = ["MOST_READINGS", "readings", "to_holes"]
