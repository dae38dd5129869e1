"""Flatten tokens into one normalised string of words and digits, for the rules' regular expressions."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import lru_cache

from palabre.values.cardinals import read_figures, read_words
from palabre.values.vocabulary import MEANINGS

_LONGEST_WORD = 40
_DIGITS_AND_LETTERS = re.compile(r"\d+(?:[.,]\d+)?|[a-z]+")
_MEASURE = re.compile(r"\d+(?:[.,]\d+)?[a-z]+\d*(?:mi?n)?")


@dataclass(slots=True)
class Line:
    """`text` has a space at each end. The maps lead from offsets in it to the tokens that start and end there."""

    text: str = ""
    first_token: dict[int, int] = field(default_factory=dict)
    last_token: dict[int, int] = field(default_factory=dict)
    cardinals: list[tuple[int, int, str]] = field(default_factory=list)  # first token, last token, digits


def write_line(words: Sequence[str]) -> Line:
    line = Line()
    pieces = []
    offset = 1
    for first, last, piece, is_cardinal in _pieces(words):
        line.first_token[offset] = first
        line.last_token[offset + len(piece)] = last
        if is_cardinal:
            line.cardinals.append((first, last, piece))
        pieces.append(piece)
        offset += len(piece) + 1
    line.text = f" {' '.join(pieces)} "
    return line


def _pieces(words: Sequence[str]) -> Iterator[tuple[int, int, str, bool]]:
    index = 0
    while index < len(words):
        piece, is_cardinal = _piece(words[index][:_LONGEST_WORD])
        length = 1
        is_september = piece == "sept" and index > 0 and words[index - 1].removesuffix("er").isdigit()
        may_be_cardinal = piece.partition(" ")[0] in MEANINGS["numeral"] and not is_september
        if may_be_cardinal and (cardinal := read_words(words, index)):
            (piece, length), is_cardinal = cardinal, True
        yield index, index + length - 1, piece, is_cardinal
        index += length


@lru_cache(maxsize=12_000)
def _piece(word: str) -> tuple[str, bool]:
    if figures := read_figures(word):
        return figures, True
    if word.isascii() and _MEASURE.fullmatch(word):
        return " ".join(_DIGITS_AND_LETTERS.findall(word)).replace(",", "."), False
    if word[:1].isdigit() or word.startswith("-"):
        return word, False
    return word.replace("-", " ").strip(), False
