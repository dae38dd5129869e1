"""A pronoun, with what the ranker needs to know about it."""

from collections.abc import Collection, Sequence

from msgspec import Struct

from palabre.discourse.memory import Trace
from palabre.discourse.vocabulary import Animacy

Features = dict[str, float]
CORE = ("subject", "object")


class Anaphor(Struct, frozen=True):
    """`animacy` is what its verb requires of it.

    `excluded` entities are ruled out by grammar, and `hidden` ones are declared in a box that is not accessible.
    `subjects` are those of the clauses above it, nearest first. `acts` is true for the subject of an action on
    something. In a dialogue, `recent` has the ids of this message and the one before. `has_one_topic` is true if the
    last sentences named only one thing.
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
