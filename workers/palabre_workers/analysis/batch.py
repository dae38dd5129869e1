"""Analyse a batch of messages against their stored states.

It does no I/O: each deployment reads and writes around it.
"""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import AbstractContextManager, nullcontext
from dataclasses import dataclass
from typing import Any, Literal

from palabre_schemas import Message
from palabre_workers.analysis.analyser import Analyser
from palabre_workers.analysis.conversation import Conversation
from palabre_workers.analysis.records import DELETED, Arrival, Entry, Failure, History, Revision
from palabre_workers.runtime.errors import PalabreError, describe_safely
from palabre_workers.runtime.ids import digest

_REVISIONS_KEPT = 256
_ERASED = "erased"


@dataclass(frozen=True)
class BatchResult:
    """`outcomes` has an item for each arrival, which is None for a duplicate. `states` is by conversation id."""

    outcomes: list[Entry | Failure | None]
    states: dict[str, str]

    @property
    def entries(self) -> list[Entry]:
        """What to store, in order."""
        return [outcome for outcome in self.outcomes if isinstance(outcome, Entry)]

    @property
    def failures(self) -> list[Failure]:
        """The messages on which the pipeline raised."""
        return [outcome for outcome in self.outcomes if isinstance(outcome, Failure)]


Analyse = Callable[[Sequence[Arrival], Mapping[str, str], Mapping[str, History] | None], BatchResult]
"""`analyse_batch`, with its analyser already bound."""


def analyse_batch(
    analyser: Analyser,
    arrivals: Sequence[Arrival],
    states: Mapping[str, str],
    histories: Mapping[str, History] | None,
    timed: Callable[[Literal["read", "discourse"]], AbstractContextManager[object]] = nullcontext,
) -> BatchResult:
    """Apply the arrivals in order, changing none of the arguments.

    `states` and `histories` hold what is stored, by conversation id and by message key. With no `histories` there
    is no store, and nothing counts as a duplicate. `timed` wraps each of the two stages.
    """
    conversation_ids = dict.fromkeys(arrival.message.conversation_id for arrival in arrivals)
    conversations = {name: Conversation(analyser, states.get(name)) for name in conversation_ids}
    offsets = {name: conversation.state.offset for name, conversation in conversations.items()}
    known = dict(histories or {})

    def is_new(arrival: Arrival) -> bool:
        last = offsets[arrival.message.conversation_id]
        if arrival.offset is not None and last is not None and arrival.offset <= last:
            return False
        return histories is None or arrival.erasing or _changes(arrival.message, _history_before(arrival, known))

    with timed("read"):
        readings = read_each(analyser.read, [arrival.message.text for arrival in arrivals if is_new(arrival)])
    outcomes: list[Entry | Failure | None] = []
    with timed("discourse"):
        for arrival in arrivals:
            name = arrival.message.conversation_id
            outcome = None
            if is_new(arrival):
                history = _history_before(arrival, known)
                outcome = _apply(conversations[name], arrival, readings[arrival.message.text], history)
                if isinstance(outcome, Entry) and histories is not None:
                    known[arrival.key] = History.of(outcome.revisions, dict(outcome.analysis))
            outcomes.append(outcome)
            if arrival.offset is not None:
                offsets[name] = max(arrival.offset, offsets[name] or 0)
        dumped = {name: conversations[name].dump(offsets[name]) for name in conversations}
    return BatchResult(outcomes, dumped)


def replayable_runs(arrivals: Sequence[Arrival]) -> Iterator[Sequence[Arrival]]:
    """Split a batch so that it can be replayed on a store that writes documents before states.

    An edit inherits fields from the stored document, so on replay it must not find a later edit or the deletion there.
    Each part must be stored whole before the next.
    """
    start = 0
    edited: set[str] = set()
    for position, arrival in enumerate(arrivals):
        if arrival.message.kind != "message" and arrival.key in edited:
            yield arrivals[start:position]
            start, edited = position, set()
        if arrival.message.kind == "edit":
            edited.add(arrival.key)
    yield arrivals[start:]


def read_each(read: Callable[[list[str]], Sequence[Any]], texts: list[str]) -> dict[str, Any]:
    """Each text's reading, or the exception that it raised. A failure of the process itself is raised instead."""
    texts = list(dict.fromkeys(texts))
    try:
        return dict(zip(texts, read(texts), strict=True)) if texts else {}
    except (PalabreError, MemoryError):
        raise
    except Exception as error:
        if len(texts) == 1:
            return {texts[0]: error}
    return {text: read_each(read, [text])[text] for text in texts}


def _apply(conversation: Conversation, arrival: Arrival, reading: Any, history: History) -> Entry | Failure:
    message = arrival.message
    if isinstance(reading, Exception):
        return analysis_failure(arrival, reading)
    if message.kind == "edit":
        message = Message.model_validate(history.inherited | message.model_dump(exclude_unset=True))
    try:
        analysis, raised = conversation.apply(message, reading, arrival.erasing)
    except MemoryError:
        raise
    except Exception as error:
        return analysis_failure(arrival, error)
    earlier = history.revisions
    if arrival.erasing:
        # A digest would let someone confirm a guess at the erased text. The offsets are enough to tell a replay from a
        # duplicate.
        earlier = tuple(each if each.digest == DELETED else Revision(_ERASED, each.offset) for each in earlier)
    revisions = (*earlier, Revision(_revision_digest(arrival.message), arrival.offset))
    return Entry(arrival, analysis, raised, revisions[-_REVISIONS_KEPT:])


def analysis_failure(arrival: Arrival, error: Exception) -> Failure:
    """The failure of a message on which the pipeline raised."""
    return Failure.of(arrival, f"the analysis failed with {describe_safely(error)}")


def _history_before(arrival: Arrival, histories: Mapping[str, History]) -> History:
    history = histories.get(arrival.key, History())
    if arrival.offset is None:
        return history
    # After a crash the index can be ahead of the stored state, so revisions from this offset on are applied again.
    earlier = tuple(revision for revision in history.revisions if (revision.offset or 0) < arrival.offset)
    return History(earlier, history.inherited if earlier else {})


def _changes(message: Message, history: History) -> bool:
    """Whether a message is new. A deletion is final, an original replaces nothing, and an edit applies only once."""
    applied = {revision.digest for revision in history.revisions}
    if message.kind == "message":
        return not applied
    return DELETED not in applied and _revision_digest(message) not in applied


def _revision_digest(message: Message) -> str:
    if message.kind == "delete":
        return DELETED
    return digest(message.kind, message.text, message.sent_at.isoformat() if message.sent_at else None)
