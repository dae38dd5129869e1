"""The records that pass between sources, the analysis and the stores."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple, Self

from palabre_schemas import Alert, Analysis, Message
from palabre_workers.analysis.alerting.timeline import RaisedAlerts
from palabre_workers.runtime.ids import message_key
from palabre_workers.runtime.masking import masked, masked_bytes

INHERITED_FIELDS = ("author", "role", "platform", "reply_to", "sent_at")
"""What an edit keeps of the stored message, unless it says otherwise."""


@dataclass(frozen=True)
class Arrival:
    """A valid message, and where it came from: `line 12`, or a partition and an offset.

    Its card numbers and IBANs are masked here, so that no source or store can forget to.
    """

    message: Message
    origin: str
    offset: int | None = None
    live: bool = True
    """False for imported history, whose alerts are recorded and notify nobody."""
    erasing: bool = False
    """Only on a deletion: the conversation's context is erased too."""

    def __post_init__(self) -> None:
        if self.erasing and self.message.kind != "delete":
            raise ValueError("Only a deletion can be erasing.")
        if (text := masked(self.message.text)) != self.message.text:
            object.__setattr__(self, "message", self.message.model_copy(update={"text": text}))

    @cached_property
    def key(self) -> str:
        """The message's storage key."""
        return message_key(self.message.conversation_id, self.message.message_id)

    @property
    def payload(self) -> bytes:
        """The message as a queue holds it. Unset fields are left out, so that an edit still inherits them."""
        given = self.message.model_fields_set | {"schema_version"}
        return self.message.model_dump_json(include=given, exclude_none=True).encode()


@dataclass(frozen=True)
class Failure:
    """Input that could not be processed.

    `cause` never quotes it, and is safe to log. `content` is for the dead letter.
    """

    origin: str
    cause: str
    content: bytes = field(default=b"", repr=False)

    def __post_init__(self) -> None:
        object.__setattr__(self, "content", masked_bytes(self.content))

    @classmethod
    def of(cls, arrival: Arrival, cause: str) -> Self:
        """The failure of a valid message."""
        return cls(arrival.origin, cause, arrival.payload)


class DeadLetter(NamedTuple):
    """A stored `Failure`. `stored_at` is in milliseconds."""

    id: str
    origin: str
    cause: str
    content: bytes
    stored_at: int
    truncated: bool = False


class Revision(NamedTuple):
    """One applied form of a message: the original, an edit or the deletion. On Kafka, with its offset."""

    digest: str
    offset: int | None


DELETED = "deleted"


@dataclass(frozen=True)
class History:
    """What a store remembers of a message id, so that it recognises a duplicate however late it comes."""

    revisions: tuple[Revision, ...] = ()
    inherited: dict[str, Any] = field(default_factory=dict)

    @classmethod
    def of(cls, revisions: Iterable[Revision], analysis: Mapping[str, Any]) -> Self:
        """The history of a message, from its revisions and the fields of its latest analysis."""
        return cls(tuple(revisions), {name: analysis[name] for name in INHERITED_FIELDS if name in analysis})


@dataclass(frozen=True)
class Entry:
    """All that a store keeps of one message. It replaces the earlier entry of the same key."""

    arrival: Arrival
    analysis: Analysis
    raised: RaisedAlerts
    revisions: tuple[Revision, ...]

    @property
    def alerts(self) -> list[Alert]:
        """The alerts of its intents."""
        return self.raised.alerts

    @property
    def deleted(self) -> bool:
        """Whether only the revisions are to be kept."""
        return self.arrival.message.kind == "delete"
