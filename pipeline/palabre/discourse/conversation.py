"""Resolve the messages of one conversation, in order."""

from __future__ import annotations

from zoneinfo import ZoneInfo, ZoneInfoNotFoundError

from msgspec.structs import replace

from palabre.discourse.memory import Memory
from palabre.discourse.ranking import Ranker
from palabre.discourse.resolved import ResolvedSentence
from palabre.discourse.turn import TurnResolver
from palabre.reading import Reading
from palabre_schemas import Message


class Discourse:
    """`memory` is replaced, never changed in place, and only once a whole message is resolved."""

    def __init__(self, time_zone: str = "Europe/Paris", ranker: Ranker | None = None) -> None:
        try:
            self._zone = ZoneInfo(time_zone)
        except (ZoneInfoNotFoundError, ValueError, OSError):
            raise ValueError(f"Unknown time zone {time_zone!r}: give an IANA name such as Europe/Paris.") from None
        self.memory = Memory()
        self._ranker = ranker or Ranker()

    def resolve(self, message: Message, reading: Reading) -> list[ResolvedSentence]:
        """One resolved sentence for each of the reading's. A deletion has none."""
        memory = self.memory.copy()
        if message.kind == "delete":
            memory.forget(message.message_id)
            resolved = []
        elif message.kind == "edit":
            resolved = self._edit(message, reading, memory)
        else:
            resolved = TurnResolver(message, memory, self._ranker, self._zone, {}).resolve(reading)
        memory.trim()
        self.memory = memory
        return resolved

    def _edit(self, message: Message, reading: Reading, memory: Memory) -> list[ResolvedSentence]:
        """Read the new text where the old one stood, seeing only what came before it."""
        turns = memory.turns
        place = next((index for index, turn in enumerate(turns) if turn.message_id == message.message_id), None)
        own = (trace.entity for trace in memory.traces if trace.message_id == message.message_id)
        earlier_ids = {entity.head: entity.id for entity in own if entity.confidence is None}
        memory.forget(message.message_id)
        if place == len(turns) - 1:
            memory.sentences = turns[place].sentence
            return TurnResolver(message, memory, self._ranker, self._zone, earlier_ids).resolve(reading)
        # If the original is no longer in memory, or has not arrived yet, the edit is read with no context.
        first = 0 if place is None else turns[place].sentence
        before = [trace for trace in memory.traces if trace.sentence < first]
        past = Memory(list(before), turns[: place or 0], entities=memory.entities, sentences=first)
        if memory.question and memory.question.answered_by == message.message_id:
            past.question = memory.question
        resolved = TurnResolver(message, past, self._ranker, self._zone, earlier_ids).resolve(reading)
        memory.entities = past.entities
        if place is not None:
            last = max(first, turns[place + 1].sentence - 1)
            new = (trace for trace in past.traces if trace.message_id == message.message_id)
            moved = [replace(trace, sentence=min(trace.sentence, last)) for trace in new]
            memory.traces = before + moved + memory.traces[len(before) :]
            memory.turns = turns
        return resolved
