"""Cursors: a place in a list of results, as an opaque and versioned string that is safe in a URL."""

import base64
import json
from datetime import UTC, datetime
from typing import Annotated, Any, NamedTuple, TypeVar

from pydantic import Field, TypeAdapter

from palabre.query.searchable import epoch_milliseconds
from palabre_schemas import Alert, Analysis
from palabre_workers.runtime.errors import PalabreError

CURSOR_VERSION = 1
UNDATED = -(10**13)
"""Stands for the time of a message that has none. It is before any date."""

Whole = Annotated[int, Field(ge=-(2**62), le=2**62)]
Milliseconds = Annotated[int, Field(ge=UNDATED, le=-UNDATED)]
_Place = TypeVar("_Place", bound=tuple[Any, ...])


class CursorError(PalabreError):
    """A cursor or a mark that is damaged, or belongs to another kind of list."""


class Position(NamedTuple):
    """A message's position among results, which are sorted by latest `moment`, then by ids."""

    moment: Milliseconds
    conversation_id: str
    message_id: str

    @classmethod
    def of(cls, message: Analysis | Alert) -> "Position":
        """The position of a message, or of an alert's."""
        moment = epoch_milliseconds(message.sent_at) if message.sent_at else UNDATED
        return cls(moment, message.conversation_id, message.message_id)

    @property
    def rank(self) -> tuple[int, str, str]:
        """The key by which results are sorted."""
        return -self.moment, self.conversation_id, self.message_id


class After(NamedTuple):
    """The last result returned. `started` is the time of the first page, from which `since:7d` keeps counting."""

    started: Milliseconds
    position: Position
    alert_id: str = ""


class Beside(NamedTuple):
    """A place in a conversation, and the side of it to read."""

    place: Whole
    later: bool


class Mark(NamedTuple):
    """The alerts already returned: all up to `floor`, and those in `seen` after it. Times are in microseconds."""

    floor: tuple[Whole, str]
    seen: list[tuple[Whole, str]]


def encode(place: After | Beside | Mark) -> str:
    """The cursor of a place. It holds the name of the place's class, so renaming one breaks clients' cursors."""
    content = json.dumps([CURSOR_VERSION, type(place).__name__, place], separators=(",", ":"), ensure_ascii=False)
    return base64.urlsafe_b64encode(content.encode()).decode().rstrip("=")


def decode(cursor: str, kind: type[_Place]) -> _Place:
    """The place of a cursor, or a `CursorError`."""
    try:
        version, name, place = json.loads(base64.b64decode(cursor + "=" * (-len(cursor) % 4), "-_", validate=True))
        if type(version) is int and version > CURSOR_VERSION:
            raise CursorError(f"This cursor has version {version}, which a later release of Palabre gave.")
        if (version, name) == (CURSOR_VERSION, kind.__name__):
            return TypeAdapter(kind).validate_json(json.dumps(place))
    except (ValueError, TypeError, RecursionError):
        pass
    raise CursorError("This cursor is damaged, or comes from another kind of list. Start again without it.")


def started_at(cursor: str | None) -> datetime:
    """The time that a query's durations count back from: that of the first page, so that later pages lose no hit."""
    return datetime.fromtimestamp(decode(cursor, After).started / 1000, UTC) if cursor else datetime.now(UTC)
