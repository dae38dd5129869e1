"""Bind each mention of a sentence to an entity of the conversation."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from msgspec.structs import replace

from palabre.discourse import descriptions, participants, pronouns
from palabre.discourse.anaphor import Anaphor
from palabre.discourse.candidates import find_candidates
from palabre.discourse.memory import Memory, Trace
from palabre.discourse.quotations import Quotation, parties
from palabre.discourse.ranking import Ranker
from palabre.discourse.resolved import Entity
from palabre.discourse.sentence_index import SentenceIndex
from palabre.discourse.times import Values
from palabre.discourse.traces import (
    acts,
    apposed,
    expected_animacy,
    group_trace,
    has_one_topic,
    later_subject,
    new_trace,
    one_person,
    split_antecedents,
    stray_subject,
    subjects_above,
)
from palabre.drs.structure import Referent
from palabre.values.mention import TIME_KINDS
from palabre_schemas import Message

_DEEPEST_CHAIN = 30
"""The longest chain of owners and group members that is bound recursively."""
_OWNER_SENTENCES = 3


@dataclass(slots=True)
class BindingContext:
    """The message being resolved. `earlier_ids` are the ids by head of the text that an edit replaces."""

    message: Message
    memory: Memory
    ranker: Ranker
    addressee: Entity | None
    earlier_ids: dict[str, str]
    quotations: Sequence[Quotation] = ()
    quoted_parties: dict[Quotation, tuple[Trace | None, Trace | None]] = field(default_factory=dict)
    """The speaker and hearer of each quotation, kept because a quotation may span several sentences."""


class Binder:
    """Binds a sentence's mentions on construction.

    `traces` gets each referent's trace, `dropped` the referents that are not real arguments (impersonal `il`), and
    `antecedents` those bound within the sentence. `earlier_traces` are those of the words that came from an earlier
    message, by word index.
    """

    def __init__(
        self, sentence: SentenceIndex, context: BindingContext, values: Values, earlier_traces: Mapping[int, Trace]
    ) -> None:
        self.sentence = sentence
        self.context = context
        self.memory = context.memory
        self.values = values
        self._earlier_traces = earlier_traces
        self.traces: dict[Referent, Trace] = {}
        self.antecedents: dict[Referent, Referent] = {}
        self.dropped: set[Referent] = set()
        self._waiting: set[Referent] = set()
        self._first_referent: dict[str, Referent] = {}
        for referent in sorted(sentence.mentions, key=self._order):
            if sentence.triggers.get(referent) == "pronoun" and pronouns.is_impersonal(sentence, referent):
                self.dropped.add(referent)
            else:
                self._bind(referent)
                self._lend_noun(referent)
        for quotation in context.quotations:
            self._quoted_parties(quotation)

    def _lend_noun(self, referent: Referent) -> None:
        """In `j'en veux une autre`, drop `en` and give its antecedent's noun to the object."""
        lender = self.traces.get(referent)
        if lender and lender.origin == "noun" and (counted := pronouns.counted_with(self.sentence, referent)):
            own = new_trace(self.sentence, counted, lender.message_id, lender.sentence)
            entity = Entity("", lender.entity.head, confidence=lender.entity.confidence)
            trace = replace(own, entity=entity, kind="pronoun", origin="noun", gender=lender.gender, sort=lender.sort)
            self.traces[counted] = self._introduce(trace)
            self.memory.add_trace(self.traces[counted])
            self.dropped.add(referent)

    def _order(self, referent: Referent) -> tuple[int, bool]:
        """A group comes after its last member."""
        mentions, members = self.sentence.mentions, self.sentence.members.get(referent, ())
        return max(mentions[each].word for each in (referent, *members) if each in mentions), bool(members)

    def _bind(self, referent: Referent) -> Trace | None:
        if referent not in self.sentence.mentions or referent in self._waiting or len(self._waiting) > _DEEPEST_CHAIN:
            return None
        if referent not in self.traces:
            self._waiting.add(referent)
            mention = self.sentence.mentions[referent]
            earlier = None if mention.kind in ("unspoken", "group") else self._earlier_traces.get(mention.word)
            trace = self.traces[referent] = earlier or self._identify(referent)
            self._waiting.remove(referent)
            first = self._first_referent.setdefault(trace.entity.id, referent)
            if first != referent and self._sees(referent, first):
                self.antecedents[referent] = first
            if not earlier and self._is_worth_remembering(referent, trace):
                self.memory.add_trace(trace)
        return self.traces[referent]

    def _is_worth_remembering(self, referent: Referent, trace: Trace) -> bool:
        if trace.origin in ("participant", "nothing") or trace.entity.id.startswith("t"):
            return False
        # `rien`, `personne` and question words are pronouns that presuppose nothing.
        return trace.kind != "pronoun" or referent in self.sentence.triggers or trace.accessible

    def _sees(self, referent: Referent, antecedent: Referent) -> bool:
        sentence, path = self.sentence, self.sentence.declared.get(antecedent, ())
        if sentence.place_of_use(referent)[: len(path)] == path:
            return True
        # A subject is accessible from its subordinate clauses: the pronoun keeps them from being accommodated above it.
        above = sentence.ancestors(sentence.mentions[referent].word)
        return (
            sentence.position(antecedent) == "subject"
            and sentence.word(antecedent).head in above[:4]
            and not any(sentence.words[index].relation in ("conj", "parataxis") for index in above)
        )

    def _identify(self, referent: Referent) -> Trace:
        sentence, mention = self.sentence, self.sentence.mentions[referent]
        trace = new_trace(sentence, referent, self.context.message.message_id, self.memory.sentences)
        trigger = sentence.triggers.get(referent)
        if trigger in ("speaker", "addressee"):
            quotation = next((each for each in self.context.quotations if each.holds(sentence.word(referent))), None)
            if quotation:
                return self._quoted(referent, trace, quotation)
            return replace(trace, entity=self._participant(referent), origin="participant")
        if referent in self.values:
            return self._value(trace, *self.values[referent])
        if mention.kind == "group":
            members = [member for each in sentence.members.get(referent, ()) if (member := self._bind(each))]
            return self._introduce(group_trace(trace, members))
        trace = self._with_owner(referent, trace)
        if whose := pronouns.owner_of_pronoun(sentence, referent):
            trace = self._owned_by(whose, trace)
        if inner := apposed(sentence, referent):
            return self._apposition(referent, trace, inner)
        if mention.kind == "name":
            return self._name(trace)
        if pronouns.lacks_its_noun(sentence, referent):
            # The lemma of `la mienne` is masculine.
            trace = replace(
                trace, kind="pronoun", gender=pronouns.article_gender(sentence, referent), sort=None, traits=()
            )
            return self._pronoun(referent, trace)
        if mention.kind != "noun" and trigger in ("pronoun", "reflexive", "demonstrative"):
            return self._pronoun(referent, trace)
        if trigger in ("definite", "demonstrative"):
            known = descriptions.same_description(trace, self.memory.traces)
            if known and known.entity.id not in self._coargument_ids(referent):
                return _continue(known, trace, 0.9)
        return self._introduce(trace)

    def _introduce(self, trace: Trace, letter: str = "e") -> Trace:
        entity_id = self.context.earlier_ids.pop(trace.entity.head, None) or self.memory.new_id(letter)
        return replace(trace, entity=replace(trace.entity, id=entity_id))

    def _participant(self, referent: Referent) -> Entity:
        head = self.sentence.mentions[referent].head
        if self.sentence.triggers[referent] == "addressee":
            is_familiar = self.sentence.form(referent) in participants.FAMILIAR
            unknown = Entity(participants.UNKNOWN_ADDRESSEE, "tu" if is_familiar else "vous", resolved=False)
            return self.context.addressee or unknown
        if participants.is_someone_else(self.sentence, referent):
            return Entity(self.memory.new_id(), head, resolved=False)
        return participants.participant(
            self.context.message.speaker, 0.7 if self.sentence.form(referent) == "on" else None
        )

    def _quoted_parties(self, quotation: Quotation) -> tuple[Trace | None, Trace | None]:
        if quotation not in self.context.quoted_parties and (found := parties(self.sentence, quotation)):
            speaker, hearer = (self._bind(each) if each and each not in self.dropped else None for each in found)
            # A thing that displays text is not the quotation's `je`, and a quoted `on` is never the author.
            if speaker and (
                speaker.sort == "thing"
                or (speaker.origin == "participant" and self.sentence.form(found[0] or "") == "on")
            ):
                speaker = None
            self.context.quoted_parties[quotation] = speaker, hearer
        return self.context.quoted_parties.get(quotation, (None, None))

    def _quoted(self, referent: Referent, trace: Trace, quotation: Quotation) -> Trace:
        """`je` is whoever is quoted, and `vous` whoever they spoke to: the customer, unless another is named."""
        message, (speaker, hearer) = self.context.message, self._quoted_parties(quotation)
        author, is_speaker = participants.participant(message.speaker), self.sentence.triggers[referent] == "speaker"
        if known := speaker if is_speaker else hearer:
            is_participant = known.origin == "participant"
            return (
                replace(trace, entity=known.entity, origin="participant")
                if is_participant
                else _continue(known, trace, 0.9)
            )
        if is_speaker:
            return self._introduce(replace(trace, entity=replace(trace.entity, resolved=False), origin="nothing"))
        is_to_author = message.role == "customer" and not (speaker and speaker.entity.id == author.id)
        entity = replace(author, confidence=0.8) if is_to_author else self._participant(referent)
        return replace(trace, entity=entity, origin="participant")

    def _value(self, trace: Trace, kind: str, value: str | None) -> Trace:
        trace = replace(trace, entity=replace(trace.entity, kind=kind, value=value))
        if kind in TIME_KINDS:
            return self._introduce(trace, "t")
        for known in reversed(self.memory.traces):
            if value and (known.entity.kind, known.entity.value) == (kind, value):
                return replace(trace, entity=replace(trace.entity, id=known.entity.id))
        return self._introduce(trace)

    def _name(self, trace: Trace) -> Trace:
        name = trace.entity.head
        speaker = participants.participant_named(name, self.memory.turns)
        if speaker or name.startswith("@"):
            return replace(trace, entity=replace(trace.entity, id=participants.participant(speaker or name[1:]).id))
        if known := descriptions.same_name(name, self.memory.traces):
            same = _continue(known, trace, 0.95)
            return replace(same, entity=replace(same.entity, head=name))
        return self._introduce(trace)

    def _apposition(self, referent: Referent, outer: Trace, inner: Referent) -> Trace:
        other = self._with_owner(inner, new_trace(self.sentence, inner, outer.message_id, outer.sentence))
        noun = self.sentence.word(inner if outer.kind == "name" else referent)
        trace = self._name(one_person(outer, other, noun.token.form))
        if inner not in self.traces:
            self.traces[inner], self.antecedents[inner] = replace(other, entity=trace.entity), referent
        return trace

    def _with_owner(self, referent: Referent, trace: Trace) -> Trace:
        """`la carte de Paul` has an owner; `la carte de crédit` and `le train de Lyon` have none."""
        possessor = self.sentence.owners.get(referent)
        owner = self._bind(possessor) if possessor and possessor not in self.values else None
        if owner is None or owner.determination == "bare":
            return trace
        if owner.sort == "time" or (owner.sort == "place" and owner.kind == "name"):
            return trace
        return replace(trace, entity=replace(trace.entity, owner=owner.entity.head), owner_id=owner.entity.id)

    def _owned_by(self, whose: str, trace: Trace) -> Trace:
        """`la sienne` belongs to the only third person of the last sentences."""
        recent = (each for each in self.memory.traces if trace.sentence - each.sentence <= _OWNER_SENTENCES)
        people = {each.entity.id: each.entity for each in recent if each.sort == "person" and each.number != "Plur"}
        owner = {
            "speaker": participants.participant(self.context.message.speaker),
            "addressee": self.context.addressee,
            "other": people.popitem()[1] if len(people) == 1 else None,
        }[whose]
        return replace(trace, entity=replace(trace.entity, owner=owner.head), owner_id=owner.id) if owner else trace

    def _coargument_ids(self, referent: Referent) -> set[str]:
        others = (self.traces[other].entity for other in self.sentence.coarguments(referent) if other in self.traces)
        return {each.id for entity in others for each in (entity, *entity.members)}

    def _pronoun(self, referent: Referent, trace: Trace) -> Trace:
        sentence = self.sentence
        kind = pronouns.pronoun_class(sentence, referent)
        unresolved = replace(trace, entity=replace(trace.entity, resolved=False), origin=kind)
        if kind == "unspoken" and (stray := self._bind(stray_subject(sentence, referent) or "")):
            return _continue(stray, trace, 0.8)
        if pronouns.stands_for_no_thing(sentence, referent, kind):
            return self._introduce(replace(unresolved, origin="nothing"))
        if subject := later_subject(sentence, referent):
            self._bind(subject)
        if counted := pronouns.counted_with(sentence, referent):
            trace = replace(trace, gender=sentence.mentions[counted].gender)
        anaphor = self._anaphor(referent, kind, trace)
        traces = self.memory.traces
        if trace.number == "Plur" and kind != "same_noun":
            traces = [*split_antecedents(traces, trace.sentence), *traces]
        known, confidence = self.context.ranker.choose(anaphor, find_candidates(anaphor, traces))
        if known is None:
            return self._introduce(unresolved)
        if known.origin == "split" and known.kind == "group":
            known = self._introduce(known)
        if known.origin == "noun" and pronouns.takes_only_the_noun(sentence, referent, kind):
            entity = replace(trace.entity, head=known.entity.head, confidence=round(confidence, 2))
            trace = replace(trace, entity=entity, origin="noun", sort=known.sort, gender=known.gender)
            same = descriptions.same_description(trace, traces) if trace.owner_id else None
            return _continue(same, trace, confidence) if same and same.owner_id else self._introduce(trace)
        return _continue(known, trace, confidence)

    def _anaphor(self, referent: Referent, kind: str, trace: Trace) -> Anaphor:
        sentence, context = self.sentence, self.context
        subjects = [self.traces[each].entity.id for each in subjects_above(sentence, referent) if each in self.traces]
        excluded = {participants.participant(context.message.speaker).id}
        excluded.update([context.addressee.id] if context.addressee else [])
        if not sentence.dependents(sentence.mentions[referent].word, "case"):
            excluded |= self._coargument_ids(referent)
        if described := self.traces.get(sentence.referent_at.get(sentence.word(referent).head, "")):
            excluded.update([described.entity.id] if described.position != "attribute" else [])
        recent = (each for each in self.memory.traces if each.sentence == trace.sentence and not each.accessible)
        firsts = ((each.entity.id, self._first_referent.get(each.entity.id)) for each in recent)
        hidden = {entity_id for entity_id, first in firsts if first and not self._sees(referent, first)}
        animacy = None if kind in ("en", "y") else expected_animacy(sentence, referent)
        turns = self.memory.turns
        is_dialogue = any(turn.speaker != context.message.speaker for turn in turns)
        messages = [turn.message_id for turn in turns[-2:]] if is_dialogue else None
        does, one_topic = acts(sentence, referent), has_one_topic(self.memory.traces, trace.sentence)
        return Anaphor(kind, trace, animacy, excluded, hidden, subjects, does, messages, one_topic)


def _continue(known: Trace, trace: Trace, confidence: float) -> Trace:
    """Link a new mention to a known entity, merging the features of both."""
    owner = trace.entity.owner or known.entity.owner
    entity = replace(known.entity, owner=owner, confidence=round(confidence, 2) if known.entity.resolved else None)
    is_same_number = known.number in (None, trace.number) or trace.number is None
    return replace(
        trace,
        entity=entity,
        origin=known.origin,
        gender=(known.gender or trace.gender) if is_same_number else known.gender,
        number=known.number or trace.number,
        sort=known.sort or trace.sort,
        owner_id=trace.owner_id or known.owner_id,
        traits=known.traits or trace.traits,
    )
