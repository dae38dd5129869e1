"""A sentence whose mentions are bound to the entities of its conversation."""

from collections.abc import Mapping

from msgspec import Struct

from palabre.drs.meaning import Meaning
from palabre.drs.structure import Referent


class Entity(Struct, frozen=True, omit_defaults=True):
    """`id` is stable through the conversation. `members` are those of a group or a split antecedent."""

    id: str
    head: str
    owner: str | None = None
    resolved: bool = True
    confidence: float | None = None
    kind: str | None = None
    value: str | None = None
    members: tuple["Entity", ...] = ()


class ResolvedSentence(Struct, frozen=True):
    """`meaning.box` has no presupposition and no free referent, and each mention keeps a referent of its own.

    A mention or an event that is borrowed from an earlier sentence has a negative `word`.
    `narrated` are the past events that it tells in order; with `goes_on`, they follow those of the sentence before.
    `is_joined` says that it was read with the words of the sentence before, as in `je veux ⏎ résilier`.
    """

    meaning: Meaning
    entities: Mapping[Referent, Entity]
    narrated: tuple[Referent, ...] = ()
    goes_on: bool = False
    is_joined: bool = False
