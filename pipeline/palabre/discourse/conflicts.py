"""Find the sentences of a conversation that cannot both hold. Needs the `logic` extra."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise

from msgspec import Struct
from msgspec.structs import replace

from palabre.discourse.conversation import Discourse
from palabre.discourse.merging import chained_boxes
from palabre.discourse.participants import UNKNOWN_ADDRESSEE, is_participant, participant
from palabre.discourse.resolved import ResolvedSentence
from palabre.discourse.rewriting import without
from palabre.drs.logic.prover import contradict
from palabre.drs.structure import Box, Cardinality, Named, Not, Predicate, all_conditions
from palabre.reading import Reading, SentenceReading
from palabre_schemas import Message

MOST_RIVALS = 30
"""A sentence is tried against this many earlier ones for each of its predicates."""
_COMPANY = "company"


class Statement(Struct, frozen=True):
    """One sentence of a message."""

    message: Message
    start: int
    end: int

    @property
    def text(self) -> str:
        return self.message.text[self.start : self.end]


def find_conflicts(
    messages: Sequence[Message], readings: Sequence[Reading], time_zone: str = "Europe/Paris"
) -> Iterator[tuple[Statement, Statement]]:
    """Pairs in the order of their later sentence. The messages are as they now stand, with no edit or deletion."""
    said = _statements(messages, readings, time_zone)
    boxes = chained_boxes(sentence for _, sentence in said)
    denies = list(map(_denies, boxes))
    by_predicate: defaultdict[tuple[str, bool], list[int]] = defaultdict(list)
    for later, (statement, sentence) in enumerate(said):
        predicates = {each.predicate for each in sentence.meaning.eventualities.values()}
        # Two sentences that deny nothing can always both hold.
        keys = [
            (name, rival_denies)
            for name in predicates
            for rival_denies in (True, False)
            if rival_denies or denies[later]
        ]
        for earlier in sorted({each for key in keys for each in by_predicate[key][-MOST_RIVALS:]}):
            if contradict(boxes[earlier], boxes[later]):
                yield said[earlier][0], statement
        for name in predicates:
            by_predicate[name, denies[later]].append(later)


def _denies(box: Box) -> bool:
    return any(
        isinstance(each, Not)
        or (isinstance(each, Cardinality) and (each.comparison in ("<", "<=") or each.number == 0))
        for each in all_conditions(box)
    )


def _statements(
    messages: Sequence[Message], readings: Sequence[Reading], time_zone: str
) -> list[tuple[Statement, ResolvedSentence]]:
    discourse = Discourse(time_zone)
    company = {participant(message.speaker).id for message in messages if message.role != "customer"}
    customer = next((participant(message.speaker).id for message in messages if message.role == "customer"), "@")
    said = []
    for message, reading in zip(messages, readings, strict=True):
        parties = dict.fromkeys(company, _COMPANY)
        parties[UNKNOWN_ADDRESSEE] = _COMPANY if message.role == "customer" else customer
        said += [
            (
                Statement(message, sentence.start, sentence.end),
                _between_parties(_plain_denial(resolved, sentence), parties),
            )
            for resolved, sentence in zip(discourse.resolve(message, reading), reading.sentences, strict=True)
        ]
    return said


def _plain_denial(resolved: ResolvedSentence, sentence: SentenceReading) -> ResolvedSentence:
    """Drop `toujours` from `toujours pas`, a full negation. Only word order tells it from `pas toujours`."""
    if ("toujours", "pas") not in pairwise(word.lemma for word in sentence.tagged.words):
        return resolved
    box = without(resolved.meaning.box, lambda each: isinstance(each, Predicate) and each.symbol == "toujours")
    return replace(resolved, meaning=replace(resolved.meaning, box=box))


def _between_parties(sentence: ResolvedSentence, parties: dict[str, str]) -> ResolvedSentence:
    """Treat all agents and bots as one company, so that their `nous` is the customer's `vous`."""
    people = {referent for referent, entity in sentence.entities.items() if is_participant(entity)}
    box = without(sentence.meaning.box, lambda each: isinstance(each, Named) and each.referent in people)
    entities = {
        referent: replace(entity, id=parties.get(entity.id, entity.id))
        for referent, entity in sentence.entities.items()
    }
    return ResolvedSentence(replace(sentence.meaning, box=box), entities)
