"""Recompute what the store does not keep of a message: its DRS, derivation and graph."""

from collections.abc import Sequence
from dataclasses import dataclass

from palabre.discourse import Discourse, ResolvedSentence
from palabre.drs import scope
from palabre.drs.notation.fol import to_fol
from palabre.facts import extract_facts
from palabre.graphs import graph_of, to_penman
from palabre.reading import SentenceReading
from palabre_schemas import Analysis, Fact, Message
from palabre_workers.analysis.analyser import Analyser
from palabre_workers.web.console.drawings.boxes import DrawnBox, draw_box
from palabre_workers.web.console.drawings.derivation import DrawnDerivation, draw_derivation
from palabre_workers.web.console.drawings.graph import DrawnGraph, draw_graph

MOST_EARLIER_MESSAGES = 50
_MOST_EARLIER_CHARACTERS = 10_000
_MOST_SENTENCES = 12
_MOST_CHARACTERS = 4000


@dataclass(frozen=True)
class DrawnSentence:
    """`referents` gives the word behind each referent of the box. `other_formulas` are the other scope readings."""

    text: str
    full: bool
    box: DrawnBox
    referents: dict[str, str]
    formula: str
    other_formulas: list[str]
    derivations: list[DrawnDerivation]
    graph: DrawnGraph
    penman: str


@dataclass(frozen=True)
class Replay:
    """`agrees` is whether it gave the stored formulas and facts. `left_out` counts the sentences that are not drawn."""

    message_id: str
    sentences: list[DrawnSentence]
    agrees: bool
    left_out: int
    context_cut: bool


def replay(analyser: Analyser, earlier: Sequence[Analysis], stored: Analysis, *, from_start: bool = True) -> Replay:
    """Read `stored` after as many of the `earlier` messages as the bounds allow."""
    kept = [sentence for sentence in stored.sentences[:_MOST_SENTENCES] if sentence.end <= _MOST_CHARACTERS]
    left_out = len(stored.sentences) - len(kept)
    text = stored.text[: kept[-1].end if kept else 0] if left_out else stored.text
    context = _latest(earlier)
    messages = [*(_message(each, each.text) for each in context), _message(stored, text)]
    readings = analyser.read([message.text for message in messages])
    discourse = Discourse(analyser.time_zone)
    resolved = [discourse.resolve(message, reading) for message, reading in zip(messages, readings, strict=True)][-1]
    sentences = [_drawn(text, *pair) for pair in zip(readings[-1].sentences, resolved, strict=True)]
    same_formulas = [each.formula for each in sentences] == [each.fol for each in kept]
    stored_facts = [fact for fact in stored.facts if fact.start < len(text)]
    same_facts = _comparable(extract_facts(messages[-1], resolved)) == _comparable(stored_facts)
    return Replay(
        stored.message_id,
        sentences,
        same_formulas and same_facts,
        left_out,
        not from_start or len(context) < len(earlier),
    )


def _latest(earlier: Sequence[Analysis]) -> Sequence[Analysis]:
    start, size = len(earlier), 0
    while start > max(0, len(earlier) - MOST_EARLIER_MESSAGES):
        size += len(earlier[start - 1].text)
        if size > _MOST_EARLIER_CHARACTERS:
            break
        start -= 1
    return earlier[start:]


def _message(analysis: Analysis, text: str) -> Message:
    """The message to read again. An edit is treated as an ordinary message."""
    names = ("conversation_id", "message_id", "author", "role", "sent_at", "reply_to", "platform")
    return Message(text=text, **{name: getattr(analysis, name) for name in names})


def _comparable(facts: Sequence[Fact]) -> list[object]:
    """What to compare of facts. Entity ids are left out, as they differ when a replay starts mid-conversation."""
    return [
        (fact.predicate, fact.negated, [(each.function, each.head, each.owner) for each in fact.arguments])
        for fact in facts
    ]


def _drawn(text: str, reading: SentenceReading, resolved: ResolvedSentence) -> DrawnSentence:
    graph = graph_of(text, reading)
    events = {referent: event.predicate for referent, event in resolved.meaning.eventualities.items()}
    return DrawnSentence(
        text=text[reading.start : reading.end],
        full=reading.full,
        box=draw_box(resolved.meaning.box),
        referents=events | {referent: entity.head for referent, entity in resolved.entities.items()},
        formula=to_fol(resolved.meaning.box),
        other_formulas=[to_fol(box) for box in scope.readings(resolved.meaning)[1:]],
        derivations=[draw_derivation(each, reading.tagged.words, whole=reading.full) for each in reading.derivations],
        graph=draw_graph(graph),
        penman=to_penman(graph),
    )
