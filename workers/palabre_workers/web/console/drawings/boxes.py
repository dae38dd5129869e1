"""Lay a DRS out as nested boxes, with its referents marked so that they can be highlighted."""

import re
from dataclasses import dataclass
from typing import NamedTuple

from palabre.drs.notation.textbook import pieces
from palabre.drs.structure import Box, Condition, referents_of

_QUOTATION_OR_REFERENT = re.compile(r'("(?:[^"\\]|\\.)*"|\b[a-z]\d+\b(?!\())')


class Symbol(NamedTuple):
    """A span of a condition's text."""

    text: str
    is_referent: bool


@dataclass(frozen=True)
class DrawnBox:
    """Each condition is a row of text and of inner boxes."""

    referents: tuple[str, ...]
    conditions: list[list["list[Symbol] | DrawnBox"]]


def draw_box(box: Box) -> DrawnBox:
    """The box, in the textbook's symbols."""
    return DrawnBox(box.referents, [_row(condition) for condition in box.conditions])


def _row(condition: Condition) -> list[list[Symbol] | DrawnBox]:
    named = referents_of(condition)
    return [
        draw_box(piece)
        if isinstance(piece, Box)
        else [Symbol(text, text in named) for text in _QUOTATION_OR_REFERENT.split(piece) if text]
        for piece in pieces(condition)
    ]
