"""Walk a JSON text of any size, decoding one entry at a time.

Entries go through the standard decoder. Unlike with an event parser, a value's size can be bounded, and the lone
surrogates and raw tabs that exports hold are accepted.
"""

import json
import re
from collections.abc import Iterator
from typing import IO, Any

from palabre_workers.runtime.errors import PalabreError
from palabre_workers.sources.files.document import Document
from palabre_workers.sources.files.limits import MAX_ENTRY_LENGTH, MAX_JSON_DEPTH, TOO_LONG

TOO_LARGE = object()
_CHUNK = 256 * 1024
_LONGEST_CUT_TOKEN = 64
# Comments and code fences come with JSON that was copied from a page.
_SPACE = re.compile(r"(?:[ \t\r\n\ufeff]++|//.*\n|```\w*)*+")
_DECODER = json.JSONDecoder(strict=False)


class JsonCursor:
    """A position in a JSON text. After each step of `names` or `items`, the caller must read or skip the next value."""

    def __init__(self, text: IO[str], name: str) -> None:
        self._text, self._name = text, name
        self._buffer, self._position = "", 0
        self._lines_before = self._depth = 0

    def peek(self) -> str:
        """The first character of what follows; empty at the end."""
        while True:
            self._position = _SPACE.match(self._buffer, self._position).end()  # type: ignore[union-attr]
            if self._position < len(self._buffer) or not self._fill():
                return self._buffer[self._position : self._position + 1]

    def next_line(self) -> int:
        """The line on which what follows starts."""
        self.peek()
        return self._line(self._position)

    def names(self) -> Iterator[str]:
        """Enter an object, and yield each key."""
        for _ in self._members("}"):
            if self.peek() != '"':
                raise self._broken("a name in double quotes is expected")
            key = self.value()
            self._expect(":")
            yield key

    def items(self) -> Iterator[None]:
        """Enter an array, and yield once before each item."""
        return self._members("]")

    def value(self) -> Any:
        """Decode what follows."""
        if (value := self.value_within(MAX_ENTRY_LENGTH)) is TOO_LARGE:
            raise PalabreError(f"{self._name}, line {self._line(self._position)}: an entry is {TOO_LONG}.")
        return value

    def value_within(self, length: int) -> Any:
        """Decode the next value, or return `TOO_LARGE` without moving if it is longer than `length`."""
        self.peek()
        while True:
            held = len(self._buffer) - self._position
            try:
                value, end = _DECODER.raw_decode(self._buffer, self._position)
            except json.JSONDecodeError as error:
                may_be_cut = error.msg.startswith("Unterminated") or len(self._buffer) - error.pos < _LONGEST_CUT_TOKEN
                if may_be_cut and held > length:
                    return TOO_LARGE
                if not (may_be_cut and self._fill()):
                    raise self._broken(error.msg.removesuffix(" at").lower(), error.pos) from None
            except (RecursionError, ValueError):
                raise self._broken("it nests too deep, or holds too long a number") from None
            else:
                if end - self._position > MAX_ENTRY_LENGTH:
                    return TOO_LARGE
                # The end of the buffer may cut a number in two.
                if type(value) not in (int, float) or len(self._buffer) - end > 2 or not self._fill():
                    self._position = end
                    return value

    def skip(self) -> None:
        """Pass over what follows, whatever its size."""
        opening = self.peek()
        if opening not in ("[", "{"):
            self.value()
        elif self.value_within(0) is TOO_LARGE:
            for _ in self.items() if opening == "[" else self.names():
                self.skip()

    def _members(self, closing: str) -> Iterator[None]:
        self._expect("[" if closing == "]" else "{")
        self._depth += 1
        if self._depth > MAX_JSON_DEPTH:
            raise self._broken(f"it nests more than {MAX_JSON_DEPTH} deep")
        while self.peek() != closing:
            yield
            if self.peek() != closing:
                self._expect(",")
        self._position += 1
        self._depth -= 1

    def _expect(self, character: str) -> None:
        if (found := self.peek()) != character:
            raise self._broken(f"'{character}' is expected" if found else "the file is cut short")
        self._position += 1

    def _fill(self) -> bool:
        if not (more := self._text.read(max(_CHUNK, len(self._buffer) - self._position))):
            return False
        self._lines_before = self._line(self._position) - 1
        self._buffer, self._position = self._buffer[self._position :] + more, 0
        return True

    def _line(self, position: int) -> int:
        return self._lines_before + self._buffer.count("\n", 0, position) + 1

    def _broken(self, cause: str, position: int | None = None) -> PalabreError:
        line = self._line(self._position if position is None else position)
        return PalabreError(f"{self._name}, line {line}: not valid JSON ({cause}). Mend it, or export it again.")


def array_items(document: Document) -> Iterator[Any]:
    """The entries of a file that is one array."""
    with document.open() as text:
        cursor = JsonCursor(text, document.name)
        while cursor.peek():
            for _ in cursor.items():
                yield cursor.value()
