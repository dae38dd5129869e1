"""Propose words that may express an intent: from a clause, a reply, similarity to the examples, or the verifier."""

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from typing import Literal

from msgspec import Struct

from palabre.intents.classifier import probability
from palabre.intents.compiled import CompiledRule
from palabre.intents.evidence import Evidence
from palabre.intents.passage import Passage
from palabre.intents.replies import was_asked, was_said
from palabre.intents.vetoes import is_denied
from palabre_schemas import Fact

_CLAUSE_CONFIDENCE = {True: 0.95, False: 0.85}  # By whether the sentence has a full derivation.
_REPLY_CONFIDENCE = 0.8
_ANCHORS_TRIED = 8
_NEGLIGIBLE = -5.0  # Below these log odds, the verifier's anchor is meaningless.


class Candidate(Struct, frozen=True):
    """The word `anchor` of the sentence at `passage_index`. `confidence` is that of the rules, without the verifier."""

    source: Literal["clause", "reply", "example", "verifier"]
    cause: str
    passage_index: int
    anchor: int
    facts: list[Fact]
    confidence: float
    denied: bool = False
    relies_on: Sequence[int] = ()
    """The words that were compared with the examples."""
    from_user_clause: bool = False
    """Whether a clause that the user wrote found it."""


def candidates(rule: CompiledRule, evidence: Evidence) -> Iterator[Candidate]:
    """The candidates that give the clearest explanation come first."""
    yield from _by_clause(rule, evidence)
    yield from _by_reply(rule, evidence)
    if rule.learns and evidence.has_classifier(rule.name):
        yield from _by_example(rule, evidence)
        if evidence.is_verified(rule.name):
            yield from _by_verifier(rule, evidence)


def _corrected_similarity(rule: CompiledRule, evidence: Evidence, passage_index: int) -> float:
    return probability(evidence.similarity(rule.name, passage_index) + evidence.correction(rule.name, passage_index))


def _by_clause(rule: CompiledRule, evidence: Evidence) -> Iterator[Candidate]:
    has_floor = rule.learns and evidence.has_classifier(rule.name)
    for clause in rule.any or ([] if rule.replies else rule.all[:1]):
        if clause.required_keys is not None and clause.required_keys.isdisjoint(evidence.keys):
            continue
        for passage_index, passage in enumerate(evidence.passages):
            facts = clause.facts_in(passage)
            if facts is None or (
                has_floor and clause.floor and _corrected_similarity(rule, evidence, passage_index) < clause.floor
            ):
                continue
            confidence = _CLAUSE_CONFIDENCE[passage.sentence.full]
            found = [
                (passage.word_at(fact.start), [fact], min([confidence, *_links(fact)]))
                for fact in facts[:_ANCHORS_TRIED]
            ]
            for anchor in [] if facts else clause.words_in(passage)[:_ANCHORS_TRIED] or [0]:
                found.append((anchor, _facts_at(passage, anchor), confidence))
            for details in found:
                yield Candidate(
                    "clause", clause.source.text, passage_index, *details, from_user_clause=not clause.source.built_in
                )


def _links(fact: Fact) -> list[float]:
    return [argument.confidence for argument in fact.arguments if argument.confidence is not None]


def _by_reply(rule: CompiledRule, evidence: Evidence) -> Iterator[Candidate]:
    for reply in rule.replies:
        cause = f"{reply.answer or (reply.when and reply.when.source.text)} after {reply.after.source.text}"
        if reply.when is None:
            speaker = evidence.passages[0].analysis.speaker
            if was_asked(reply, speaker, evidence.recent) and evidence.answer and evidence.answer[2] == reply.answer:
                yield Candidate("reply", cause, *evidence.answer[:2], [], _REPLY_CONFIDENCE)
        elif was_said(reply, evidence.recent):
            for passage_index, passage in enumerate(evidence.passages):
                if (facts := reply.when.facts_in(passage)) is not None:
                    anchors = [passage.word_at(fact.start) for fact in facts] or reply.when.words_in(passage) or [0]
                    yield Candidate("reply", cause, passage_index, anchors[0], facts, _REPLY_CONFIDENCE)


def _by_example(rule: CompiledRule, evidence: Evidence) -> Iterator[Candidate]:
    threshold = rule.settings.threshold
    matrices = (evidence.built_in, evidence.taught)
    classifiers = [matrix.classifiers[rule.name] for matrix in matrices if rule.name in matrix.classifiers]
    for passage_index, passage in enumerate(evidence.passages):
        correction = evidence.correction(rule.name, passage_index)
        for view in evidence.views(rule.name, passage_index):
            confidence = probability(view.log_odds[rule.name] - view.penalty + correction)
            if confidence < threshold:
                continue
            if view.with_previous and _corrected_similarity(rule, evidence, passage_index - 1) >= threshold:
                continue  # That sentence was vetoed, and must not come back through this one.
            first, *others = (one.weight_by_word(view.vector, len(view.words)) for one in classifiers)
            anchor = view.words[sum(others, first).argmax()]
            example = rule.closest_example(" ".join(passage.forms[view.words.start : view.words.stop]))
            denied = is_denied(passage, anchor, classifiers[0].denials)
            yield Candidate(
                "example", example, passage_index, anchor, _facts_at(passage, anchor), confidence, denied, view.words
            )


def _by_verifier(rule: CompiledRule, evidence: Evidence) -> Iterator[Candidate]:
    starts = [passage.sentence.start for passage in evidence.passages]
    verdicts = (verdict for verdict in evidence.verdicts(rule.name) if verdict.log_odds > _NEGLIGIBLE)
    for verdict in sorted(verdicts, key=lambda verdict: -verdict.log_odds):
        passage_index = bisect_right(starts, verdict.anchor, 1) - 1
        passage = evidence.passages[passage_index]
        anchor = passage.word_at(verdict.anchor)
        denied = is_denied(passage, anchor, evidence.built_in.classifiers[rule.name].denials)
        yield Candidate("verifier", "", passage_index, anchor, _facts_at(passage, anchor), 0, denied)


def _facts_at(passage: Passage, anchor: int) -> list[Fact]:
    return [fact] if (fact := passage.fact_at(anchor)) else []
