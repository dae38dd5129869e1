"""Recognise agents among the authors of live messages."""

from collections.abc import Iterable

from palabre_schemas import Message


class AgentNames:
    """The names and ids that `--agent` gave."""

    def __init__(self, names: Iterable[str] = ()) -> None:
        self._names = {folded_name(name) for name in names} - {""}

    def includes(self, *names: str | None) -> bool:
        """Whether one of someone's names is listed."""
        return any(folded_name(name) in self._names for name in names if name)

    def marked(self, message: Message, *other_names: str) -> Message:
        """The message, with the role `agent` if its author is listed and it has no role yet."""
        if "role" not in message.model_fields_set and self.includes(message.author, *other_names):
            return message.model_copy(update={"role": "agent"})
        return message


def folded_name(name: str) -> str:
    """`@Sav` and `sav` are one account, and `+33…` and `33…` one number."""
    return name.strip().lstrip("@+").casefold()
