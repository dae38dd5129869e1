"""The analysis of a text that does not depend on its conversation."""

from collections.abc import Sequence

from msgspec import Struct

from palabre.ccg.derivation import Derivation
from palabre.drs.meaning import Meaning
from palabre.tagger.sentence import TaggedSentence
from palabre.verifier.verdict import Verification
from palabre_schemas import Emoji, Span, Status


class SentenceReading(Struct, frozen=True):
    """If `full`, `derivations` holds one that spans the sentence. Otherwise it holds one for each fragment."""

    start: int
    end: int
    tagged: TaggedSentence
    derivations: Sequence[Derivation]
    full: bool
    meaning: Meaning


class Reading(Struct, frozen=True):
    text: str
    status: Status
    sentences: Sequence[SentenceReading] = ()
    emoji: Sequence[Emoji] = ()
    reason: str | None = None
    verification: Verification | None = None
    """None where no verifier has read the text."""
    unread: Span | None = None
