"""Put stored messages through the pipeline again, from empty contexts. It does no I/O, and notifies nobody."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from itertools import islice
from typing import Any, NamedTuple

from palabre_schemas import Alert, Analysis, Message
from palabre_workers.analysis.alerting.timeline import RaisedAlerts
from palabre_workers.analysis.analyser import Analyser
from palabre_workers.analysis.batch import analyse_batch
from palabre_workers.analysis.records import Arrival, Entry, Failure, Revision

_BATCH_SIZE = 128
_MESSAGE_FIELDS = {"conversation_id", "message_id", "author", "role", "platform", "reply_to", "sent_at", "text"}


@dataclass(frozen=True)
class StoredMessage:
    """A message as a store holds it. `version` is the store's token for checking that it has not changed since."""

    key: str
    analysis: Analysis
    alerts: list[Alert]
    arrived_at: int
    version: Any = field(repr=False)
    revisions: tuple[Revision, ...] = ()

    @property
    def entry(self) -> Entry:
        """The entry that would store it unchanged."""
        message = Message(**self.analysis.model_dump(include=_MESSAGE_FIELDS))
        arrival = Arrival(message, f"conversation {message.conversation_id}, message {message.message_id}", live=False)
        return Entry(arrival, self.analysis, RaisedAlerts(self.alerts), self.revisions)


@dataclass(frozen=True)
class ReanalysedBatch:
    """A batch's outcomes, with the states of the conversations that end in it."""

    outcomes: list[tuple[StoredMessage, Entry | Failure]]
    states: dict[str, str]


class Reindex(NamedTuple):
    """A reindex that runs as its `batches` are consumed. `closing_line` is for the user, once they all are."""

    batches: Iterator[ReanalysedBatch]
    closing_line: str | None = None


def reanalyse(analyser: Analyser, messages: Iterable[StoredMessage]) -> Iterator[ReanalysedBatch]:
    """`messages` come conversation by conversation, each in its order. An edit is read at its original's place."""
    messages = iter(messages)
    states: dict[str, str] = {}
    batch = list(islice(messages, _BATCH_SIZE))
    while batch:
        result = analyse_batch(analyser, [stored.entry.arrival for stored in batch], states, None)
        outcomes = [
            (stored, _as_stored(stored, outcome) if isinstance(outcome, Entry) else outcome)
            for stored, outcome in zip(batch, result.outcomes, strict=True)
            if outcome is not None
        ]
        batch = list(islice(messages, _BATCH_SIZE))
        unfinished = batch[0].analysis.conversation_id if batch else None
        states = {name: state for name, state in result.states.items() if name == unfinished}
        yield ReanalysedBatch(outcomes, {name: state for name, state in result.states.items() if name != unfinished})


def _as_stored(stored: StoredMessage, entry: Entry) -> Entry:
    analysis = entry.analysis.model_copy(update={"kind": stored.analysis.kind})
    return replace(entry, analysis=analysis, revisions=stored.revisions)
