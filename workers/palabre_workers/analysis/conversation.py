"""One conversation's state: its stored form, and how a message changes it."""

from typing import Any
from zoneinfo import ZoneInfo

from pydantic import BaseModel, Field
from pydantic_core import from_json

from palabre_schemas import Analysis, Message
from palabre_schemas.record import require_version
from palabre_workers.analysis.alerting.timeline import AlertTimeline, RaisedAlerts
from palabre_workers.analysis.analyser import Analyser
from palabre_workers.runtime.errors import UnavailableError

STATE_VERSION = 1


class ConversationState(BaseModel):
    """What both deployments store for a conversation. A new field needs a default, and a bound on its size."""

    version: int = STATE_VERSION
    applied: int = 0
    """How many messages, edits and deletions have been applied."""
    offset: int | None = None
    """On Kafka, the last offset that was processed."""
    context: dict[str, Any] | None = None
    """The pipeline's context, which has a version of its own."""
    timeline: AlertTimeline = Field(default_factory=AlertTimeline)


class Conversation:
    """A stored state, opened for the length of one batch."""

    def __init__(self, analyser: Analyser, stored: str | None) -> None:
        self._analyser = analyser
        self._stored = stored
        self._applied: list[tuple[Message, Any, bool]] = []
        self._open()

    def apply(self, message: Message, reading: Any, erasing: bool = False) -> tuple[Analysis, RaisedAlerts]:
        """Analyse the next message. If that raises, the conversation is left unchanged.

        With `erasing`, the context and the timeline are then reset.
        """
        if message.sent_at is not None and message.sent_at.tzinfo is None:
            local = message.sent_at.replace(tzinfo=ZoneInfo(self._analyser.time_zone))
            message = message.model_copy(update={"sent_at": local})
        try:
            result = self._advance(message, reading, erasing)
        except Exception:
            # The context may be half updated. Replaying the batch so far is cheaper than a snapshot before every
            # message.
            self._open()
            for earlier in self._applied:
                self._advance(*earlier)
            raise
        self._applied.append((message, reading, erasing))
        return result

    def dump(self, offset: int | None) -> str:
        """The state to store, once every record up to `offset` has been dealt with."""
        self.state.context = self._context.to_state()
        self.state.offset = offset
        return self.state.model_dump_json(exclude_none=True)

    def _open(self) -> None:
        self.state = ConversationState()
        try:
            if self._stored is not None:
                fields = from_json(self._stored)
                require_version("A conversation's state", fields.get("version"), STATE_VERSION)
                self.state = ConversationState.model_validate(fields)
            self._context = self._analyser.open_context(self.state.context)
        except ValueError as error:
            raise UnavailableError(
                "A conversation's stored context cannot be read. If a later release wrote it, upgrade Palabre."
            ) from error

    def _advance(self, message: Message, reading: Any, erasing: bool) -> tuple[Analysis, RaisedAlerts]:
        analysis = self._context.update(message, reading)
        self.state.applied += 1
        if not erasing:
            return analysis, self.state.timeline.advance(self._analyser.policy, analysis)
        # Cancel the pending waits: once the timeline is reset, no answer could end them.
        cancelled = RaisedAlerts(waits={wait.alert_id: None for wait in self.state.timeline.waits.values()})
        self._context, self.state.timeline = self._analyser.open_context(None), AlertTimeline()
        return analysis, cancelled
