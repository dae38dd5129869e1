"""A rule file: intents, the words that they use, and rules over time. docs/rules.md is its manual."""

import re
from datetime import timedelta
from typing import Annotated, Literal, Self

from pydantic import BeforeValidator, ConfigDict, Field, PlainSerializer, WithJsonSchema, model_validator

from palabre_schemas.analysis import Severity
from palabre_schemas.message import Role
from palabre_schemas.record import Record

RULES_VERSION = 1
Veto = Literal["denied", "someone_else", "settled", "hypothetical"]

_DURATION = r"^(?:0|(\d{1,6}) ?([smhdw]))$"
_SECONDS = {"s": 1, "m": 60, "h": 3600, "d": 86_400, "w": 604_800}
_LONGEST_DURATION = timedelta(days=366)


def _duration(given: object) -> timedelta:
    if isinstance(given, timedelta):
        return given
    found = re.match(_DURATION, str(given))
    if not found:
        raise ValueError("write a duration as 45s, 30m, 12h, 7d or 2w")
    duration = timedelta(seconds=int(found[1]) * _SECONDS[found[2]] if found[1] else 0)
    if duration > _LONGEST_DURATION:
        raise ValueError("a duration is at most 366d")
    return duration


Duration = Annotated[
    timedelta,
    BeforeValidator(_duration),
    PlainSerializer(lambda duration: f"{int(duration.total_seconds())}s", when_used="json"),
    WithJsonSchema({"anyOf": [{"type": "string", "pattern": _DURATION}, {"const": 0}]}),
]
Window = Annotated[Duration, Field(gt=timedelta(0))]
RuleName = Annotated[str, Field(pattern=r"^[a-z][a-z0-9_]{0,63}$")]
Text = Annotated[str, Field(min_length=1, max_length=5000)]


class _Strict(Record):
    # People write these files: a misspelt key must not be ignored.
    model_config = ConfigDict(extra="forbid", frozen=True, str_strip_whitespace=True)


class _Alerting(_Strict):
    description: str = ""
    enabled: bool = True
    severity: Severity = "medium"
    quiet_period: Duration = Field(default_factory=timedelta)
    """After an alert, the rule raises no other for so long in that conversation (for a spike: anywhere)."""


class Reply(_Strict):
    """An intent that a message voices only through the one before it."""

    after: Text
    """A query on the question that is answered or, with `when`, on one of the last two messages."""
    answer: Literal["yes", "no"] | None = None
    when: Text | None = None
    """A query on this message."""

    @model_validator(mode="after")
    def _require_one(self) -> Self:
        if (self.answer is None) == (self.when is None):
            raise ValueError("a reply needs either `answer` or `when`")
        return self


class Rule(_Alerting):
    """How one intent is recognised. Its name is its key in the file."""

    replace: bool = False
    """Drop the built-in rule of this name, instead of adding to it."""
    roles: list[Role] = Field(default=["customer"], min_length=1)
    any: list[Text] = Field(default_factory=list)
    """Queries, of which one must match a sentence."""
    all: list[Text] = Field(default_factory=list)
    """Queries that must each match the message."""
    unless: list[Text] = Field(default_factory=list)
    """Queries, of which none may match the message."""
    unless_in_clause: list[Text] = Field(default_factory=list)
    """Queries, of which none may match the part of the sentence that raises the intent."""
    replies: list[Reply] = Field(default_factory=list)
    vetoes: list[Veto] = Field(default=["denied", "someone_else", "settled"])
    examples: list[Text] = Field(default_factory=list)
    counter_examples: list[Text] = Field(default_factory=list)
    threshold: float = Field(default=0.6, gt=0, le=1)
    """The confidence from which the examples, or the verifier, raise the intent. At 1 neither does."""
    min_confidence: float = Field(default=0, ge=0, le=1)
    """The least confidence at which anything raises the intent, be it a clause or a reply."""
    floor: float = Field(default=0, ge=0, lt=1)
    """The `any` of this file is overruled where likeness to the examples is lower than this."""


class Repeated(_Alerting):
    """`count` messages of one conversation have the intent, within a window of event time."""

    kind: Literal["repeated"]
    intent: RuleName
    count: int = Field(ge=2, le=1000)
    within: Window


class Spike(_Alerting):
    """The intent is voiced in so many different conversations, within a window of event time."""

    kind: Literal["spike"]
    intent: RuleName
    conversations: int = Field(ge=2, le=10_000)
    within: Window


class Unanswered(_Alerting):
    """A customer's message has had no answer for a time."""

    kind: Literal["unanswered"]
    after: Window
    intent: RuleName | None = None
    """Only a message with this intent starts the wait."""
    answered_by: list[Literal["agent", "bot"]] = Field(default=["agent"], min_length=1)


RuleOverTime = Annotated[Repeated | Spike | Unanswered, Field(discriminator="kind")]


class RuleFile(_Strict):
    """One YAML file of rules."""

    version: Literal[1]
    inherit: list[Literal["intents", "ontology"]] = Field(default=["intents", "ontology"])
    """What is kept of the built-in pack. Its intents need its ontology."""
    ontology: dict[Text, list[Text]] = Field(default_factory=dict)
    """Each term, with the words, phrases and other terms that it covers. `-word` takes a built-in one away."""
    conditions: dict[RuleName, Text] = Field(default_factory=dict)
    """Pieces of query, which others use as `$name`."""
    intents: dict[RuleName, Rule] = Field(default_factory=dict)
    over_time: dict[RuleName, RuleOverTime] = Field(default_factory=dict)
    background: list[Text] = Field(default_factory=list)
    """Ordinary messages, which voice no intent."""

    @model_validator(mode="after")
    def _require_ontology(self) -> Self:
        if "intents" in self.inherit and "ontology" not in self.inherit:
            raise ValueError("the built-in intents need the built-in ontology: add `ontology` to `inherit`")
        return self
