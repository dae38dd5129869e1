"""The steps of an erasure. Each is idempotent, so an interrupted erasure is finished by running it again."""

from collections.abc import Callable, Collection, Sequence
from pathlib import Path
from typing import NamedTuple, Protocol

from palabre_workers.analysis.analyser import Analyser
from palabre_workers.maintenance.dead_letters.queue import DeadLetterQueue
from palabre_workers.maintenance.privacy.scope import ErasedMessages, ErasureScope, MessageRef
from palabre_workers.runtime.errors import UnavailableError
from palabre_workers.sources.live.inbox_erasure import erase_from_inbox

_MOST_ROUNDS = 5


class Eraser(Protocol):
    """What a deployment does for an erasure."""

    caveat: str | None
    """What to tell the user of the copies that an erasure cannot reach."""

    def catch_up(self) -> None:
        """Wait until all that was sent so far is stored."""

    def find(self, scope: ErasureScope) -> list[MessageRef]:
        """The stored messages that are to go."""

    def count(self, conversation_ids: Collection[str]) -> int:
        """How many messages these conversations have."""

    def rewrite_others(self, analyser: Analyser, scope: ErasureScope, conversation_ids: Collection[str]) -> None:
        """Analyse the remaining messages of these conversations again, without the erased ones."""

    def delete(self, targets: Sequence[MessageRef]) -> None:
        """Delete messages for good, with their conversations' contexts."""

    def finish(self, scope: ErasureScope, removed: ErasedMessages) -> None:
        """Erase what is stored outside the messages, and the traces that deleting leaves."""


class ErasureReport(NamedTuple):
    """What an erasure removed: stored messages, and how many items of the inbox and dead letters."""

    messages: ErasedMessages
    from_inbox: int
    dead_letters: int


def erase_scope(
    eraser: Eraser, letters: DeadLetterQueue, data_folder: Path, scope: ErasureScope, analyser: Callable[[], Analyser]
) -> ErasureReport:
    """Erase all that the scope covers. `analyser` is called only if other people's messages must be analysed again."""
    # The inbox comes first, or a server could store its messages afterwards.
    from_inbox = erase_from_inbox(data_folder, conversation_id=scope.conversation_id, author=scope.author)
    removed = ErasedMessages()
    eraser.catch_up()
    for _ in range(_MOST_ROUNDS):
        if not (targets := eraser.find(scope)):
            break
        conversation_ids = {conversation_id for _, conversation_id, _ in targets}
        # 1. Other people's facts can name the author (vous) and their things (la). This comes first, as after the
        # deletion a second run could no longer find these conversations.
        if others := eraser.count(conversation_ids) - len(targets):
            eraser.rewrite_others(analyser(), scope, conversation_ids)
        # 2. The messages, and the contexts.
        eraser.delete(targets)
        eraser.catch_up()
        # 3. A reply may have arrived in between.
        if eraser.count(conversation_ids) != others:
            eraser.rewrite_others(analyser(), scope, conversation_ids)
        removed.keys.update(key for key, _, _ in targets)
        removed.conversation_ids.update(conversation_ids)
    # 4. Dead letters, alerts over time and other copies.
    erased_letters = [letter.id for letter in letters.waiting() if scope.covers_input(letter.content)]
    letters.acknowledge(erased_letters)
    eraser.finish(scope, removed)
    if eraser.find(scope):
        raise UnavailableError("Some messages are still there: more keep coming, or a worker refuses their deletion.")
    return ErasureReport(removed, from_inbox, len(erased_letters))
