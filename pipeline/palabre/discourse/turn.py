"""Resolve one message against a memory, and leave in it what later messages need."""

from itertools import pairwise
from zoneinfo import ZoneInfo

from msgspec.structs import replace

from palabre.discourse import answers, continuation, questions
from palabre.discourse.binding import Binder, Setting
from palabre.discourse.memory import Memory, Turn
from palabre.discourse.participants import called_addressee, default_addressee, name_the_addressee
from palabre.discourse.quotations import Quotation, as_reported, find_quotations
from palabre.discourse.ranking import Ranker
from palabre.discourse.reactions import react
from palabre.discourse.replies import read_reply
from palabre.discourse.resolved import ResolvedSentence
from palabre.discourse.rewriting import describe, rewrite
from palabre.discourse.sentence_index import SentenceIndex
from palabre.discourse.times import is_dated, narrated_events, normalised_values
from palabre.drs.structure import Equality, Relation, TenseName
from palabre.reading import Reading, SentenceReading
from palabre.values import ValueMention, normalise
from palabre_schemas import Message


class TurnResolver:
    def __init__(
        self, message: Message, memory: Memory, ranker: Ranker, zone: ZoneInfo, earlier_ids: dict[str, str]
    ) -> None:
        self._message, self._memory, self._zone = message, memory, zone
        self._setting = Setting(message, memory, ranker, default_addressee(message, memory.turns), earlier_ids)
        question = memory.question
        # An edit answers again the question that its original answered.
        is_open = question and question.answered_by in (None, message.message_id if message.kind == "edit" else None)
        self._question = question if question and is_open and answers.may_answer(question, message) else None
        self._quotations: list[Quotation] = []
        self._has_asked = self._has_narrated = False

    def resolve(self, reading: Reading) -> list[ResolvedSentence]:
        message, memory = self._message, self._memory
        self._quotations = find_quotations(reading)
        name_the_addressee(memory, message.speaker)
        memory.turns.append(Turn(message.message_id, message.speaker, message.role, memory.sentences))
        return [self._sentence(sentence, is_first=not number) for number, sentence in enumerate(reading.sentences)]

    def _sentence(self, sentence: SentenceReading, *, is_first: bool) -> ResolvedSentence:
        message, memory = self._message, self._memory
        joined = continuation.completed(memory.last, message, sentence, is_first=is_first) if memory.last else None
        whole, settled = joined or (sentence, {})
        survey = SentenceIndex(whole)
        self._setting.quotations = [each for each in self._quotations if each.touches(sentence.start, sentence.end)]
        self._setting.addressee = called_addressee(survey, message, memory.turns) or self._setting.addressee
        resolved, binder = self._bind(whole, survey, settled)
        memory.last = continuation.keep(survey, binder.traces, message)
        # `Bonjour.` and `Merci !` do not push what was said further away.
        memory.sentences += any(trace.origin != "participant" for trace in binder.traces.values())
        resolved = self._in_dialogue(survey, resolved)
        return continuation.within_message(resolved, survey, sentence) if joined else resolved

    def _bind(
        self, sentence: SentenceReading, survey: SentenceIndex, settled: continuation.Settled
    ) -> tuple[ResolvedSentence, Binder]:
        binder = Binder(survey, self._setting, normalised_values(survey, self._message.sent_at, self._zone), settled)
        additions = {referent: describe(referent, trace) for referent, trace in binder.traces.items()}
        for referent, antecedent in binder.antecedents.items():
            # The equality says it all, but for a participant, whose name a fact's own formula should keep.
            described = additions[referent] if binder.traces[referent].origin == "participant" else []
            additions[referent] = [*described, Equality(referent, antecedent)]
        narrated = narrated_events(survey)
        for earlier, later in pairwise(narrated):
            additions[later] = [Relation("before", earlier, later)]
        entities = {
            referent: trace.entity for referent, trace in binder.traces.items() if referent not in binder.dropped
        }
        mentions = {referent: sentence.meaning.mentions[referent] for referent in entities}
        box = rewrite(sentence.meaning.box, additions, binder.dropped)
        box = as_reported(box, survey, self._setting.quotations)
        goes_on = self._has_narrated and bool(narrated) and not is_dated(survey, narrated[0])
        self._has_narrated = bool(narrated)
        meaning = replace(sentence.meaning, box=box, mentions=mentions)
        return ResolvedSentence(meaning, entities, narrated, goes_on), binder

    def _in_dialogue(self, survey: SentenceIndex, resolved: ResolvedSentence) -> ResolvedSentence:
        """Read a short reply against what came before, and keep what the next one may take up.

        A question stays open through greetings, and no longer.
        """
        message, memory, question = self._message, self._memory, self._question
        answered = None
        if (question or memory.statements) and (reply := read_reply(survey, resolved, self._value_at, memory.new_id)):
            answered = answers.answer(question, reply, message.speaker) if question else None
            answered = answered or react(memory.statements, reply, message.speaker)
        if question and (answered or survey.eventualities):
            self._question, memory.question = None, replace(question, answered_by=message.message_id)
        if questions.asks(resolved):
            # One `oui` cannot be shared out among two questions.
            asked = None if self._has_asked else questions.open_question(survey, resolved, message, memory.statements)
            memory.question, self._question, self._has_asked = asked, None, True
        is_said = answered or survey.tenses
        if is_said and (statement := questions.statement(survey, answered or resolved, message)):
            memory.add_statement(statement)
        return answered or resolved

    def _value_at(self, value: ValueMention, tense: TenseName | None) -> str | None:
        return normalise(value, self._message.sent_at, self._zone, tense)
