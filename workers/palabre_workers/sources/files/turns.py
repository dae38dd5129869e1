"""Cut a chat that is plain text into turns: a line with a heading, and the lines that follow it."""

import re
from collections.abc import Callable, Iterator
from typing import NamedTuple

from palabre_workers.runtime.errors import PalabreError
from palabre_workers.sources.files.document import Document
from palabre_workers.sources.files.limits import MAX_ENTRY_LENGTH, TOO_LONG


class Turn(NamedTuple):
    """`heading` is None for the lines above the first turn. `body` is what follows the heading."""

    origin: str
    heading: re.Match[str] | None
    body: str

    @property
    def written(self) -> str:
        """As it stands in the file."""
        return (self.heading[0] if self.heading else "") + self.body


def turns_of(document: Document, heading_of: Callable[[str], re.Match[str] | None]) -> Iterator[Turn]:
    """Blank lines inside a turn are kept."""
    heading: re.Match[str] | None = None
    lines: list[str] = []
    start, length = 1, 0
    for number, line in enumerate(document.lines(), 1):
        if following := heading_of(line):
            if heading or "".join(lines).strip():
                yield Turn(f"{document.name}, line {start}", heading, "\n".join(map(str.rstrip, lines)))
            heading, lines, start, length = following, [line[following.end() :]], number, len(line)
        else:
            lines.append(line)
            length += len(line) + 1
            if length > MAX_ENTRY_LENGTH:
                raise PalabreError(f"{document.name}, line {start}: a message is {TOO_LONG}.")
    if heading or "".join(lines).strip():
        yield Turn(f"{document.name}, line {start}", heading, "\n".join(map(str.rstrip, lines)))
