"""Find one intent in one message: by a clause, else as a reply, else by its likeness to the examples."""

from collections.abc import Iterator, Sequence

from msgspec import Struct

from palabre.intents.classifier import Classifier
from palabre.intents.clauses import Clause
from palabre.intents.compiled import CompiledRule
from palabre.intents.evidence import Evidence
from palabre.intents.passage import Passage
from palabre.intents.replies import was_asked, was_said
from palabre.intents.vetoes import first_veto, is_denied
from palabre_schemas import Fact, Intent

_CLAUSE_CONFIDENCE = {True: 0.95, False: 0.85}  # By whether the sentence was read whole.
_REPLY_CONFIDENCE = 0.8
_ANCHORS_TRIED = 8


class Candidate(Struct, frozen=True):
    """A word of the sentence at `place` that seems to voice the intent."""

    place: int
    anchor: int
    facts: list[Fact]
    confidence: float
    raised_by: str
    denied: bool = False
    relies_on: Sequence[int] = ()
    """The words that likeness to the examples was judged on."""


def find(rule: CompiledRule, classifier: Classifier | None, evidence: Evidence) -> Intent | str:
    """The intent, or the reason why the message does not have it."""
    passages = evidence.passages
    reason = "no clause matches it, and it is not like the examples"
    for candidate in _candidates(rule, classifier, evidence):
        vetoes = rule.settings.vetoes
        veto = "denied" if candidate.denied and "denied" in vetoes else None
        veto = veto or first_veto(vetoes, passages, candidate.place, candidate.anchor)
        if veto:
            reason = f"the veto `{veto}` holds"
            continue
        passage = passages[candidate.place]
        parts = dict.fromkeys(passage.clause_at[index] for index in candidate.relies_on or [candidate.anchor])
        if excepted := next(filter(None, (_exception(rule, passage.parts[part]) for part in parts)), None):
            reason = f"`unless_in_clause` matches: {excepted.written.text}"
            continue
        for clause in rule.unless:
            if any(clause.facts_in(passage) is not None for passage in passages):
                return f"`unless` matches: {clause.written.text}"
        facts = list(candidate.facts)
        for clause in rule.all:
            found = [matched for matched in map(clause.facts_in, passages) if matched is not None]
            if not found:
                return f"`all` does not match: {clause.written.text}"
            facts += found[0]
        return _intent(rule, candidate, facts, passage)
    return reason


def _exception(rule: CompiledRule, part: Passage) -> Clause | None:
    return next((clause for clause in rule.unless_in_clause if clause.facts_in(part) is not None), None)


def _candidates(rule: CompiledRule, classifier: Classifier | None, evidence: Evidence) -> Iterator[Candidate]:
    yield from _by_clause(rule, classifier, evidence)
    yield from _by_reply(rule, evidence)
    if classifier is not None:
        yield from _by_example(rule, classifier, evidence)


def _by_clause(rule: CompiledRule, classifier: Classifier | None, evidence: Evidence) -> Iterator[Candidate]:
    for clause in rule.any or ([] if rule.replies else rule.all[:1]):
        if clause.needs is not None and clause.needs.isdisjoint(evidence.keys):
            continue
        for place, passage in enumerate(evidence.passages):
            facts = clause.facts_in(passage)
            if facts is None or (classifier and evidence.likeness(rule.name, place) < clause.floor):
                continue
            raised_by, confidence = f"clause: {clause.written.text}", _CLAUSE_CONFIDENCE[passage.sentence.full]
            for fact in facts[:_ANCHORS_TRIED]:
                links = [argument.confidence for argument in fact.arguments if argument.confidence is not None]
                yield Candidate(place, passage.word_at(fact.start), [fact], min([confidence, *links]), raised_by)
            for anchor in [] if facts else clause.words_in(passage)[:_ANCHORS_TRIED] or [0]:
                yield Candidate(place, anchor, _facts_at(passage, anchor), confidence, raised_by)


def _by_reply(rule: CompiledRule, evidence: Evidence) -> Iterator[Candidate]:
    for reply in rule.replies:
        raised_by = (
            f"reply: {reply.answer or (reply.when and reply.when.written.text)} after {reply.after.written.text}"
        )
        if reply.when is None:
            speaker = evidence.passages[0].analysis.speaker
            if was_asked(reply, speaker, evidence.recent) and evidence.answer and evidence.answer[2] == reply.answer:
                yield Candidate(*evidence.answer[:2], [], _REPLY_CONFIDENCE, raised_by)
        elif was_said(reply, evidence.recent):
            for place, passage in enumerate(evidence.passages):
                if (facts := reply.when.facts_in(passage)) is not None:
                    anchors = [passage.word_at(fact.start) for fact in facts] or reply.when.words_in(passage) or [0]
                    yield Candidate(place, anchors[0], facts, _REPLY_CONFIDENCE, raised_by)


def _by_example(rule: CompiledRule, classifier: Classifier, evidence: Evidence) -> Iterator[Candidate]:
    threshold = rule.settings.threshold
    for place, (passage, views) in enumerate(zip(evidence.passages, evidence.views, strict=True)):
        for view in views:
            confidence = view.confidences[rule.name]
            if confidence < threshold:
                continue
            if view.with_previous and evidence.likeness(rule.name, place - 1) >= threshold:
                continue  # That sentence was vetoed, and must not come back through this one.
            anchor = view.words[classifier.weight_by_word(view.vector, len(view.words)).argmax()]
            words = " ".join(passage.forms[view.words.start : view.words.stop])
            raised_by = f"example: {rule.closest_example(words)}"
            denied = is_denied(passage, anchor, classifier.denials)
            yield Candidate(place, anchor, _facts_at(passage, anchor), confidence, raised_by, denied, view.words)


def _facts_at(passage: Passage, anchor: int) -> list[Fact]:
    return [fact] if (fact := passage.fact_at(anchor)) else []


def _intent(rule: CompiledRule, candidate: Candidate, facts: list[Fact], passage: Passage) -> Intent:
    clause = passage.clause_at[candidate.anchor]
    words = [passage.tokens[index] for index in clause]
    tokens = [word.token for word in words if word.upos != "PUNCT"] or [words[0].token]
    spans = [(token.start, token.end) for token in tokens]
    arguments = [part for fact in candidate.facts for part in fact.arguments]
    spans += [(part.start, part.end) for part in arguments if part.start is not None and part.end is not None]
    return Intent(
        name=rule.name,
        facts=list(dict.fromkeys(fact.id for fact in facts)),
        confidence=round(candidate.confidence, 2),
        severity=rule.settings.severity,
        raised_by=candidate.raised_by,
        start=min(start for start, _ in spans),
        end=max(end for _, end in spans),
    )
