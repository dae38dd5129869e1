"""An alert: a rule that fired on a message, and why."""

from datetime import datetime
from typing import Literal

from pydantic import Field

from palabre_schemas.analysis import Fact, Severity
from palabre_schemas.record import Record


class Pronoun(Record):
    """A pronoun in an alert's facts, and what it stood for."""

    text: str
    start: int
    end: int
    head: str | None = None
    """Absent where no antecedent was found."""
    owner: str | None = None
    confidence: float | None = None


class CountedMessage(Record):
    """A message that counted towards a rule over time."""

    conversation_id: str
    message_id: str


class Alert(Record):
    """One firing of one rule, with the message, words and facts that raised it."""

    schema_version: Literal[1] = Field(default=1, validation_alias="schema", serialization_alias="schema")
    id: str
    """The same whenever this alert is raised again, so that a receiver can drop repeats."""
    kind: Literal["intent", "repeated", "spike", "unanswered"] = "intent"
    rule: str
    """The name of the intent, or of the rule over time."""
    intent: str | None = None
    """Absent for an `unanswered` rule that names none."""
    raised_by: str | None = None
    """The clause, reply or example that found the intent, or the words that the verifier found it in."""
    reason: str | None = None
    """What a rule over time saw."""
    severity: Severity = "medium"
    confidence: float | None = None
    raised_at: datetime | None = None
    """The event time at which the rule was met."""
    conversation_id: str
    message_id: str
    author: str | None = None
    platform: str | None = None
    sent_at: datetime | None = None
    text: str
    """The whole message."""
    words: str | None = None
    """The part of `text` that voices the intent, from `start` to `end`."""
    start: int | None = None
    end: int | None = None
    facts: list[Fact] = Field(default_factory=list)
    pronouns: list[Pronoun] = Field(default_factory=list)
    counted: list[CountedMessage] = Field(default_factory=list)
    """The last 20 messages that a `repeated` or `spike` rule counted."""
    link: str | None = None
    """The conversation's URL, where a template is set."""
    query: str
    """What `palabre search` takes to show the conversation."""
