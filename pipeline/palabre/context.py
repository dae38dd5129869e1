"""One conversation's context: it turns each message's reading into an analysis."""

from __future__ import annotations

from collections.abc import Mapping
from copy import deepcopy
from functools import cache
from typing import Any

from pydantic import JsonValue, TypeAdapter, ValidationError

from palabre.discourse import Discourse, ResolvedSentence
from palabre.discourse.memory import Memory
from palabre.drs.notation.fol import to_fol
from palabre.facts import extract_facts
from palabre.intents import Rules, load_rules
from palabre.reading import Reading, SentenceReading
from palabre.text.token import TokenKind
from palabre_schemas import Analysis, Message, Sentence
from palabre_schemas.record import require_version

STATE_VERSION = 1


class Context:
    """Give it the messages of one conversation, in order. `rules` default to the built-in ones."""

    def __init__(self, rules: Rules | None = None, time_zone: str = "Europe/Paris") -> None:
        self._rules = _built_in_rules() if rules is None else rules
        self._discourse = Discourse(time_zone)
        self._recent: dict[str, Any] = {}

    def update(self, message: Message, reading: Reading) -> Analysis:
        """Analyse the next message, edit or deletion. If this raises, the context is as it was."""
        if message.kind != "delete" and reading.text != message.text:
            raise ValueError("The reading is of another text than the message's: pass read([message.text])[0].")
        memory = self._discourse.memory
        try:
            return self._analyse(message, reading)
        except BaseException:
            self._discourse.memory = memory
            raise

    def to_state(self) -> dict[str, Any]:
        """Plain JSON data of bounded size, from which `from_state` resumes."""
        memory = _memory_format().dump_python(self._discourse.memory, mode="json", exclude_defaults=True)
        return {"version": STATE_VERSION, "memory": memory, "recent": deepcopy(self._recent)}

    @classmethod
    def from_state(
        cls, state: Mapping[str, Any], rules: Rules | None = None, time_zone: str = "Europe/Paris"
    ) -> Context:
        """Raises ValueError for a damaged state, and UnknownVersionError for one from a later release."""
        if not isinstance(state, Mapping):
            raise ValueError(f"A context's state must be what to_state returned, not a {type(state).__name__}.")
        require_version("A context's state", state.get("version"), STATE_VERSION)
        context = cls(rules, time_zone)
        try:
            context._discourse.memory = _memory_format().validate_python(state.get("memory"))
            context._recent = _recent_format().validate_python(state.get("recent"))
        except ValidationError as error:
            # Pydantic's own message would quote the conversation.
            place = ".".join(map(str, error.errors()[0]["loc"])) or "its top level"
            raise ValueError(f"A context's state is damaged at {place}.") from None
        return context

    def _analyse(self, message: Message, reading: Reading) -> Analysis:
        resolved = self._discourse.resolve(message, reading)
        if message.kind == "delete":
            reading = Reading(message.text, "no_text")
        words = (word for sentence in reading.sentences for word in sentence.tagged.words)
        analysis = Analysis.of(
            message,
            status=reading.status,
            reason=reading.reason,
            sentences=list(map(_sentence, reading.sentences, resolved)),
            facts=extract_facts(message, resolved),
            emoji=list(reading.emoji),
            lemmas=[word.lemma for word in words if word.token.kind != TokenKind.PUNCTUATION],
        )
        recent = dict(self._recent)
        analysis = analysis.model_copy(update={"intents": self._rules.intents(analysis, reading, recent)})
        self._recent = recent
        return analysis


def _sentence(reading: SentenceReading, resolved: ResolvedSentence) -> Sentence:
    fol = to_fol(resolved.meaning.box)
    return Sentence(start=reading.start, end=reading.end, derivation="full" if reading.full else "fragments", fol=fol)


@cache
def _built_in_rules() -> Rules:
    return load_rules(None)


@cache
def _memory_format() -> TypeAdapter[Memory]:
    return TypeAdapter(Memory)


@cache
def _recent_format() -> TypeAdapter[dict[str, JsonValue]]:
    return TypeAdapter(dict[str, JsonValue])
