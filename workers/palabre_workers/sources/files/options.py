"""The options of an import."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from palabre_workers.runtime.errors import PalabreError

FIELDS = ("conversation_id", "message_id", "author", "role", "sent_at", "text", "reply_to", "platform", "kind")
ROLES = ("customer", "agent", "bot")


@dataclass(frozen=True)
class ImportOptions:
    """Each field but the last two is a flag of `analyze` and `ingest`."""

    format: str | None = None
    encoding: str | None = None
    columns: Mapping[str, str] = field(default_factory=dict)
    """A column's name by field. An empty name leaves the field out."""
    agents: tuple[str, ...] = ()
    roles: Mapping[str, str] = field(default_factory=dict)
    date_order: str | None = None
    conversation: str | None = None
    max_unpacked_megabytes: int | None = None
    time_zone: str = "Europe/Paris"
    restate_edits: bool = False
    """Follow a message that is marked as edited with an edit, which updates what an earlier export stored."""

    def __post_init__(self) -> None:
        if unknown := sorted(set(self.columns) - set(FIELDS)):
            raise PalabreError(f"--column takes FIELD=NAME, and {unknown[0]!r} is none of {', '.join(FIELDS)}.")
        if not set(self.roles.values()) <= set(ROLES):
            raise PalabreError("--role takes VALUE=customer, VALUE=agent or VALUE=bot.")
        if self.date_order not in (None, "dmy", "mdy", "ymd"):
            raise PalabreError("--date-order takes dmy (day first), mdy (month first) or ymd.")
        if self.conversation is not None and not 0 < len(self.conversation.strip()) <= 900:
            raise PalabreError("--conversation takes an id of 1 to 900 characters.")
        try:
            "".encode(self.encoding or "utf-8").decode(self.encoding or "utf-8", "replace")
        except (LookupError, ValueError):
            raise PalabreError(f"{self.encoding!r} is not an encoding. Try utf-8, cp1252 or mac-roman.") from None
