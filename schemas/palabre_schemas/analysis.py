"""What Palabre understood of one message. Spans count code points in the text as it was received."""

from datetime import datetime
from operator import not_
from typing import Any, Literal, Self

from pydantic import Field

from palabre_schemas.message import Kind, Message, Role
from palabre_schemas.record import Record

Status = Literal["ok", "no_text", "other_language", "rejected"]
Tense = Literal["past", "present", "future"]
Modality = Literal["desired", "required", "possible", "conditional", "requested", "questioned", "reported", "attempted"]
Severity = Literal["low", "medium", "high", "critical"]

DOUBTFUL_BELOW = 0.5
"""The confidence under which a fact is likelier wrong than right. Stores count facts by it as they write them."""


class Span(Record):
    """A part of the text."""

    start: int
    end: int


class Sentence(Record):
    """One sentence and its formula."""

    start: int
    end: int
    derivation: Literal["full", "fragments"]
    """Whether one CCG derivation spans the sentence, or it was read in pieces."""
    fol: str = ""


class Argument(Record):
    """One participant or circumstance of a fact."""

    function: str
    """The deep function: `subject`, `object`, `time`, or a preposition's lemma."""
    role: str
    """The VerbNet-style thematic role."""
    entity: str
    """The same id for the same thing through the whole conversation."""
    head: str
    """What the referent is after resolution: a participant's author, a name, or a noun's lemma."""
    owner: str | None = None
    """The head of the possessor, where one is said."""
    value: str | None = None
    """A normalised value, such as `2026-03-15` or `49.90 EUR`."""
    kind: str | None = None
    """The type of a value, or the class of a name."""
    resolved: bool = Field(default=True, exclude_if=bool)
    """False for a pronoun whose antecedent was not found. Left out where true."""
    confidence: float | None = None
    """From 0 to 1: how sure the link to the antecedent is."""
    start: int | None = None
    """Absent, like `end`, where the argument is unspoken."""
    end: int | None = None


class Fact(Record):
    """One event or state. Its span is the predicate's word."""

    id: str
    predicate: str
    negated: bool = False
    ambiguous_polarity: bool = Field(default=False, exclude_if=not_)
    """True where it is denied of all on one reading, and of only some on another. Left out where false."""
    modality: list[Modality] = Field(default_factory=list)
    """Every context that the fact lies in, outermost first."""
    tense: Tense = "present"
    confidence: float | None = Field(default=None, ge=0, le=1)
    """How likely it is to have been read right, in hundredths. Absent from what an earlier release stored."""
    start: int
    end: int
    fol: str = ""
    arguments: list[Argument] = Field(default_factory=list)

    @property
    def is_doubtful(self) -> bool:
        """A fact with no confidence is not."""
        return self.confidence is not None and self.confidence < DOUBTFUL_BELOW


class Intent(Record):
    """Something that the author wants or reports, as a rule found it."""

    name: str
    facts: list[str] = Field(default_factory=list)
    """The ids of the facts that voice it."""
    confidence: float | None = None
    severity: Severity | None = None
    raised_by: str | None = None
    """`clause: `, `reply: ` or `example: `, then that part of the rule as written; or `verifier: `, then words."""
    start: int | None = None
    end: int | None = None


class Emoji(Record):
    """One emoji or emoticon."""

    text: str
    name: str
    sentiment: float | None = None
    """From -1 to 1."""
    start: int
    end: int


class Analysis(Record):
    """One message with its sentences, facts and intents."""

    schema_version: Literal[1] = Field(default=1, validation_alias="schema", serialization_alias="schema")
    conversation_id: str
    message_id: str = ""
    author: str | None = None
    role: Role = "customer"
    platform: str | None = None
    kind: Kind = "message"
    reply_to: str | None = None
    status: Status = "ok"
    reason: str | None = None
    """Why the message was rejected."""
    unread: Span | None = None
    """The middle of a text with far more words than prose has. It gives no sentence, fact, intent or lemma."""
    sent_at: datetime | None = None
    text: str
    sentences: list[Sentence] = Field(default_factory=list)
    facts: list[Fact] = Field(default_factory=list)
    intents: list[Intent] = Field(default_factory=list)
    emoji: list[Emoji] = Field(default_factory=list)
    lemmas: list[str] = Field(default_factory=list)
    """The lemmas of the message's words, in order, for the index."""

    @classmethod
    def of(cls, message: Message, **findings: Any) -> Self:
        """An analysis with the message's own fields, and the given `status`, `facts` and so on."""
        return cls(**vars(message) | findings)

    @property
    def speaker(self) -> str:
        """The `head` that stands for whoever wrote this: the author, or the role where no author is named."""
        return self.author or self.role
