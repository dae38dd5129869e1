"""Turn dead letters back into messages, and settle those that get through."""

from collections.abc import Iterable, Iterator
from itertools import islice

from palabre_workers.ids import digest
from palabre_workers.letters import Letters
from palabre_workers.records import Arrival
from palabre_workers.sources.decoding import InvalidMessageError, decode_message
from palabre_workers.stores.sqlite_dead_letters import DeadLetter

_BATCH_SIZE = 100


def replay_letters(letters: Letters, chosen: Iterable[DeadLetter], *, live: bool) -> Iterator[tuple[str, str | None]]:
    """Each letter's id, with why it still waits or None.

    A letter is settled after its message is in, under an id that never varies: an interrupted replay doubles nothing.
    """
    chosen = iter(chosen)
    while batch := list(islice(chosen, _BATCH_SIZE)):
        causes: dict[str, str | None] = {}
        arrivals = []
        for letter in batch:
            try:
                arrivals.append(_arrival(letter, live))
            except InvalidMessageError as error:
                causes[letter.id] = str(error)
        for arrival, failure in zip(arrivals, letters.resubmit(arrivals) if arrivals else [], strict=True):
            causes[arrival.origin] = failure.cause if failure else None
        letters.settle([letter_id for letter_id, cause in causes.items() if cause is None])
        yield from ((letter.id, causes[letter.id]) for letter in batch)


def _arrival(letter: DeadLetter, live: bool) -> Arrival:
    if letter.truncated or not letter.content:
        raise InvalidMessageError("its content was not kept whole")
    message = decode_message(letter.content.decode(errors="surrogateescape"))
    if not message.message_id:
        message = message.model_copy(update={"message_id": digest("replay", letter.id)[:20]})
    return Arrival(message, letter.id, live=live)
