"""One conversation's context: it turns each message's reading into an analysis."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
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
from palabre_schemas import Analysis, Fact, Message, Sentence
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
        return update_all([(self, message, reading)])[0]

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


def update_all(updates: Sequence[tuple[Context, Message, Reading]]) -> list[Analysis]:
    """What `Context.update` gives on each in turn, only sooner. If this raises, every context is as it was."""
    if any(message.kind != "delete" and reading.text != message.text for _, message, reading in updates):
        raise ValueError("The reading is of another text than the message's: pass read([message.text])[0].")
    before = [(context, context._discourse.memory, dict(context._recent)) for context, _, _ in updates]
    try:
        return _analysed(updates)
    except BaseException:
        for context, memory, recent in before:
            context._discourse.memory, context._recent = memory, recent
        raise


def _analysed(updates: Sequence[tuple[Context, Message, Reading]]) -> list[Analysis]:
    # One stage at a time keeps its code and tables in the processor's cache. No stage reads what a later one stores.
    contexts, messages = [one[0] for one in updates], [one[1] for one in updates]
    readings = [Reading(message.text, "no_text") if message.kind == "delete" else one for _, message, one in updates]
    resolved = [context._discourse.resolve(message, reading) for context, message, reading in updates]
    facts = list(map(extract_facts, messages, resolved, readings))
    analyses = list(map(_analysis, messages, readings, resolved, facts))
    for context, analysis, reading, sentences in zip(contexts, analyses, readings, resolved, strict=True):
        joined = {one.start for one, own in zip(reading.sentences, sentences, strict=True) if own.is_joined}
        analysis.intents = context._rules.intents(analysis, reading, context._recent, joined)
    return analyses


def _analysis(message: Message, reading: Reading, resolved: Sequence[ResolvedSentence], facts: list[Fact]) -> Analysis:
    punctuation = TokenKind.PUNCTUATION
    return Analysis.of(
        message,
        status=reading.status,
        reason=reading.reason,
        unread=reading.unread,
        sentences=list(map(_sentence, reading.sentences, resolved)),
        facts=facts,
        emoji=list(reading.emoji),
        lemmas=[word.lemma for one in reading.sentences for word in one.tagged.words if word.token.kind != punctuation],
    )


def _sentence(reading: SentenceReading, resolved: ResolvedSentence) -> Sentence:
    fol = to_fol(resolved.meaning.box)
    return Sentence(start=reading.start, end=reading.end, derivation="full" if reading.full else "fragments", fol=fol)


@cache
def _built_in_rules() -> Rules:
    return load_rules(None)
