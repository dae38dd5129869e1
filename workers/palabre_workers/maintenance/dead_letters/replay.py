"""Turn dead letters back into messages, and acknowledge those that succeed."""

from collections.abc import Iterable, Iterator
from itertools import islice

from palabre_schemas import Message
from palabre_workers.analysis.records import Arrival, DeadLetter
from palabre_workers.maintenance.dead_letters.queue import DeadLetterQueue
from palabre_workers.runtime.ids import digest
from palabre_workers.sources.decoding import InvalidMessageError, decode_message
from palabre_workers.sources.platforms.webhooks import reread_call

_BATCH_SIZE = 100


def replay_letters(
    letters: DeadLetterQueue, chosen: Iterable[DeadLetter], *, live: bool
) -> Iterator[tuple[str, str | None]]:
    """Replay letters, and yield each one's id with why it still waits, or None.

    A letter is acknowledged only after its message is accepted, under a deterministic id, so an interrupted replay
    loses and duplicates nothing.
    """
    chosen = iter(chosen)
    while batch := list(islice(chosen, _BATCH_SIZE)):
        causes: dict[str, str | None] = {}
        arrivals = []
        for letter in batch:
            found, causes[letter.id] = _messages(letter)
            arrivals += [Arrival(message, letter.id, live=live) for message in found]
        for arrival, failure in zip(arrivals, letters.resubmit(arrivals) if arrivals else [], strict=True):
            if failure:
                causes[arrival.origin] = failure.cause
        letters.acknowledge([letter_id for letter_id, cause in causes.items() if cause is None])
        yield from causes.items()


def _messages(letter: DeadLetter) -> tuple[list[Message], str | None]:
    """The messages that can be read in a letter, and what is wrong with the rest. A webhook's call may hold several."""
    if letter.truncated or not letter.content:
        return [], "its content was not kept whole"
    try:
        message = decode_message(letter.content.decode(errors="surrogateescape"))
    except InvalidMessageError as error:
        if (call := reread_call(letter.origin, letter.content)) is None:
            return [], str(error)
        return [arrival.message for arrival in call.arrivals], next((each.cause for each in call.failures), None)
    if not message.message_id:
        message = message.model_copy(update={"message_id": digest("replay", letter.id)[:20]})
    return [message], None
