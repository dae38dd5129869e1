"""Give their role to the authors that `--agent` and `--role` name."""

from collections.abc import Iterable

from palabre_schemas import Message
from palabre_workers.sources.files.name_matching import key_of
from palabre_workers.sources.files.options import ImportOptions


class RoleAssigner:
    """Names match whatever their case, accents and punctuation."""

    def __init__(self, options: ImportOptions) -> None:
        self._roles = {
            key_of(name): role for name, role in (dict.fromkeys(options.agents, "agent") | dict(options.roles)).items()
        }
        self._unseen = {key_of(name): name for name in options.agents}

    @property
    def unseen(self) -> list[str]:
        """The agents that no message has had for its author so far."""
        return list(self._unseen.values())

    def with_role(self, message: Message, aliases: Iterable[str] = ()) -> Message:
        """The message with its author's role. Call it after the id is derived, so that the flags do not change ids."""
        if self._roles:
            for key in map(key_of, filter(None, (message.author, *aliases))):
                if key in self._roles:
                    self._unseen.pop(key, None)
                    return message.model_copy(update={"role": self._roles[key]})
        return message
