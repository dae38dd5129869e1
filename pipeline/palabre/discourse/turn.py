"""Resolve one message against a memory, and leave in it what later messages need."""

from itertools import pairwise
from zoneinfo import ZoneInfo

from msgspec.structs import replace

from palabre.discourse import answers, continuation, questions
from palabre.discourse.binding import Binder, BindingContext
from palabre.discourse.memory import Memory, Turn
from palabre.discourse.participants import called_addressee, default_addressee, name_the_addressee
from palabre.discourse.quotations import as_reported, by_sentence, find_quotations
from palabre.discourse.ranking import Ranker
from palabre.discourse.reactions import may_react, react
from palabre.discourse.replies import read_reply
from palabre.discourse.resolved import ResolvedSentence
from palabre.discourse.rewriting import describe, rewrite
from palabre.discourse.sentence_index import SentenceIndex
from palabre.discourse.times import is_dated, narrated_events, normalised_values
from palabre.drs.structure import Equality, Relation, TenseName
from palabre.reading import Reading, SentenceReading
from palabre.values import ValueMention, normalise
from palabre_schemas import Message

# A sentence of three words that borrows from an earlier one costs as much as that one, so a message has only so many.
# Later ones are read by themselves.
_MOST_BORROWINGS = 200


class TurnResolver:
    def __init__(
        self, message: Message, memory: Memory, ranker: Ranker, zone: ZoneInfo, earlier_ids: dict[str, str]
    ) -> None:
        self._message, self._memory, self._zone = message, memory, zone
        self._context = BindingContext(message, memory, ranker, default_addressee(message, memory.turns), earlier_ids)
        question = memory.question
        # An edit answers again the question that its original answered.
        is_open = question and question.answered_by in (None, message.message_id if message.kind == "edit" else None)
        self._question = question if question and is_open and answers.may_answer(question, message) else None
        self._borrowings_left = _MOST_BORROWINGS
        self._has_asked = self._has_narrated = False

    def resolve(self, reading: Reading) -> list[ResolvedSentence]:
        message, memory = self._message, self._memory
        quotations = by_sentence(find_quotations(reading), reading.sentences)
        name_the_addressee(memory, message.speaker)
        memory.turns.append(Turn(message.message_id, message.speaker, message.role, memory.sentences))
        resolved = []
        for number, sentence in enumerate(reading.sentences):
            if reading.unread and sentence.start == reading.unread.end:
                memory.lose_the_thread()
                self._question = None
            self._context.quotations = quotations[number]
            resolved.append(self._sentence(sentence, is_first=not number))
        return resolved

    def _sentence(self, own: SentenceReading, *, is_first: bool) -> ResolvedSentence:
        message, memory = self._message, self._memory
        last = memory.last if self._borrowings_left > 0 else None
        joined = continuation.join_with_previous(last, message, own, is_first=is_first) if last else None
        self._borrowings_left -= joined is not None
        whole, earlier_traces = joined or (own, {})
        sentence = SentenceIndex(whole)
        self._context.addressee = called_addressee(sentence, message, memory.turns) or self._context.addressee
        resolved, binder = self._bind(whole, sentence, earlier_traces)
        memory.last = continuation.remember_sentence(sentence, binder.traces, message)
        # A sentence that mentions nothing (`Bonjour.`, `Merci !`) does not add to the distance between mentions.
        memory.sentences += any(trace.origin != "participant" for trace in binder.traces.values())
        resolved = self._in_dialogue(sentence, resolved)
        return continuation.within_message(resolved, sentence, own) if joined else resolved

    def _bind(
        self, reading: SentenceReading, sentence: SentenceIndex, earlier_traces: continuation.EarlierTraces
    ) -> tuple[ResolvedSentence, Binder]:
        binder = Binder(
            sentence, self._context, normalised_values(sentence, self._message.sent_at, self._zone), earlier_traces
        )
        additions = {referent: describe(referent, trace) for referent, trace in binder.traces.items()}
        for referent, antecedent in binder.antecedents.items():
            # The equality is enough, except for a participant, whose name must stay in each fact's own formula.
            described = additions[referent] if binder.traces[referent].origin == "participant" else []
            additions[referent] = [*described, Equality(referent, antecedent)]
        narrated = narrated_events(sentence)
        for earlier, later in pairwise(narrated):
            additions[later] = [Relation("before", earlier, later)]
        entities = {
            referent: trace.entity for referent, trace in binder.traces.items() if referent not in binder.dropped
        }
        mentions = {referent: reading.meaning.mentions[referent] for referent in entities}
        box = rewrite(reading.meaning.box, additions, binder.dropped)
        box = as_reported(box, sentence, self._context.quotations)
        goes_on = self._has_narrated and bool(narrated) and not is_dated(sentence, narrated[0])
        self._has_narrated = bool(narrated)
        meaning = replace(reading.meaning, box=box, mentions=mentions)
        return ResolvedSentence(meaning, entities, narrated, goes_on), binder

    def _in_dialogue(self, sentence: SentenceIndex, resolved: ResolvedSentence) -> ResolvedSentence:
        """Read a short reply against what came before, and store what the next reply may refer to.

        A question stays open across greetings, and is closed by any other sentence.
        """
        message, memory, question = self._message, self._memory, self._question
        answered = None
        may_borrow = (question or memory.statements) and self._borrowings_left > 0
        reply = read_reply(sentence, resolved, self._value_at, memory.new_id) if may_borrow else None
        if reply and (question or may_react(memory.statements, reply)):
            self._borrowings_left -= 1
            answered = answers.answer(question, reply, message.speaker) if question else None
            answered = answered or react(memory.statements, reply, message.speaker)
        if question and (answered or sentence.eventualities):
            self._question, memory.question = None, replace(question, answered_by=message.message_id)
        if questions.asks(resolved):
            # After two questions in one message, a `oui` would be ambiguous, so neither stays open.
            asked = None if self._has_asked else questions.open_question(sentence, resolved, message, memory.statements)
            memory.question, self._question, self._has_asked = asked, None, True
        is_said = answered or sentence.tenses
        if is_said and (statement := questions.statement(sentence, answered or resolved, message)):
            memory.add_statement(statement)
        return answered or resolved

    def _value_at(self, value: ValueMention, tense: TenseName | None) -> str | None:
        return normalise(value, self._message.sent_at, self._zone, tense)
