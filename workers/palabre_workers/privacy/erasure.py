"""The steps of an erasure. Each may be repeated, so one that was interrupted is finished by running it again."""

from collections.abc import Callable, Collection, Sequence
from typing import Protocol

from palabre_workers.analyser import Analyser
from palabre_workers.errors import UnavailableError
from palabre_workers.letters import Letters
from palabre_workers.privacy.embedded import Target
from palabre_workers.privacy.scope import Removed, Scope

_MOST_ROUNDS = 5


class Eraser(Protocol):
    """What a deployment does for an erasure."""

    def catch_up(self) -> None:
        """Wait until all that was sent so far is stored."""

    def find(self, scope: Scope) -> list[Target]:
        """The stored messages that are to go."""

    def count(self, conversation_ids: Collection[str]) -> int:
        """How many messages these conversations have."""

    def rewrite_others(self, analyser: Analyser, scope: Scope, conversation_ids: Collection[str]) -> None:
        """Give the messages that stay in these conversations the facts that they have on their own."""

    def delete(self, targets: Sequence[Target]) -> None:
        """Delete messages for good, with their conversations' contexts."""

    def finish(self, scope: Scope, removed: Removed) -> None:
        """Clear what is stored apart from the messages, and what deleting leaves behind."""


def erase_scope(
    eraser: Eraser, letters: Letters, scope: Scope, analyser: Callable[[], Analyser]
) -> tuple[Removed, int]:
    """Returns what was removed, and how many dead letters. `analyser` is only asked for where others' messages stay."""
    removed = Removed()
    eraser.catch_up()
    for _ in range(_MOST_ROUNDS):
        if not (targets := eraser.find(scope)):
            break
        conversation_ids = {conversation_id for _, conversation_id, _ in targets}
        # 1. Others' facts name the author (vous) and their things (la). First, as only their messages lead there.
        if others := eraser.count(conversation_ids) - len(targets):
            eraser.rewrite_others(analyser(), scope, conversation_ids)
        # 2. The messages, and the contexts.
        eraser.delete(targets)
        eraser.catch_up()
        # 3. An answer may have come in between.
        if eraser.count(conversation_ids) != others:
            eraser.rewrite_others(analyser(), scope, conversation_ids)
        removed.keys.update(key for key, _, _ in targets)
        removed.conversation_ids.update(conversation_ids)
    # 4. What is stored apart.
    erased_letters = [letter.id for letter in letters.waiting() if scope.covers_input(letter.content)]
    letters.settle(erased_letters)
    eraser.finish(scope, removed)
    if eraser.find(scope):
        raise UnavailableError("Some messages are still there: more keep coming, or a worker refuses their deletion.")
    return removed, len(erased_letters)
