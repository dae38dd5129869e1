"""A pronoun as ranking sees it."""

from collections.abc import Collection, Sequence

from msgspec import Struct

from palabre.discourse.memory import Trace
from palabre.discourse.vocabulary import Animacy

Features = dict[str, float]
CORE = ("subject", "object")


class Anaphor(Struct, frozen=True):
    """`wants` is the animacy that its verb asks for.

    `excluded` entities are ruled out by grammar; `hidden` ones are declared in a box that it cannot see;
    `subjects` are those of the clauses above it, nearest first. It `acts` where it is the subject of a verb of doing.
    In a dialogue, `recent` has the ids of this message and the one before.
    It `has_one_topic` where the last sentences named hardly anything.
    """

    kind: str
    trace: Trace
    animacy: Animacy | None
    excluded: Collection[str]
    hidden: Collection[str]
    subjects: Sequence[str]
    acts: bool = False
    recent: Collection[str] | None = None
    has_one_topic: bool = False
