"""One conversation's context: it turns each message's reading into an analysis."""

from __future__ import annotations

from collections.abc import Mapping
from copy import deepcopy
from functools import cache
from typing import Any

import msgspec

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


class _Stored(msgspec.Struct):
    memory: Memory
    recent: dict[str, Any]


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
        state = {"version": STATE_VERSION, "memory": self._discourse.memory, "recent": self._recent}
        return msgspec.json.decode(msgspec.json.encode(state), type=dict[str, Any])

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
            stored = msgspec.convert(state, _Stored, str_keys=True)
        except msgspec.ValidationError as error:
            # Report only the path: the rest of msgspec's message may quote the conversation.
            place = str(error).rpartition(" - at `$.")[2].rstrip("`") if " - at `$." in str(error) else "its top level"
            raise ValueError(f"A context's state is damaged at {place}.") from None
        context._discourse.memory, context._recent = stored.memory, deepcopy(stored.recent)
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
            facts=extract_facts(message, resolved, reading),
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
