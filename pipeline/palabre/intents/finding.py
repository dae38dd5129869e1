"""Find one intent in one message: the first candidate that is sure enough, and that nothing vetoes."""

from collections.abc import Sequence

from palabre.intents.candidates import Candidate, candidates
from palabre.intents.classifier import probability
from palabre.intents.clauses import Clause
from palabre.intents.compiled import CompiledRule
from palabre.intents.confidence import THRESHOLD, verified_odds
from palabre.intents.evidence import Evidence
from palabre.intents.passage import Passage
from palabre.intents.vetoes import first_veto
from palabre.text import fold
from palabre_schemas import Fact, Intent

_WORDS_QUOTED = 12


def find(rule: CompiledRule, evidence: Evidence) -> Intent | str:
    """The intent, or the reason why the message does not have it."""
    passages = evidence.passages
    reason = "no clause matches it, and it is not like the examples"
    for candidate in candidates(rule, evidence):
        confidence, least = candidate.confidence, rule.settings.min_confidence
        if verifier_applies(rule, evidence, candidate):
            confidence = probability(
                verified_odds(rule.name, evidence, candidate.passage_index, candidate.source == "clause")
            )
            threshold = THRESHOLD if rule.own_threshold is None else rule.own_threshold
            least = max(least, min(threshold, THRESHOLD) if candidate.source == "clause" else threshold)
        if round(confidence, 2) < least:
            if candidate.source != "verifier":
                reason = f"its confidence is {confidence:.2f}, under {least:g}"
            continue
        if rejection := rejection_reason(rule, passages, candidate):
            reason = rejection
            continue
        for clause in rule.unless:
            if any(clause.facts_in(passage) is not None for passage in passages):
                return f"`unless` matches: {clause.source.text}"
        facts = list(candidate.facts)
        for clause in rule.all:
            found = [matched for matched in map(clause.facts_in, passages) if matched is not None]
            if not found:
                return f"`all` does not match: {clause.source.text}"
            facts += found[0]
        return _intent(rule, candidate, confidence, facts, passages[candidate.passage_index])
    return reason


def verifier_applies(rule: CompiledRule, evidence: Evidence, candidate: Candidate) -> bool:
    """Whether the verifier may rescore a candidate.

    It may not if the candidate depends on what it was not trained on or cannot see: the user's clauses, words and
    removed vetoes, or earlier messages.
    """
    if not evidence.is_verified(rule.name) or candidate.source == "reply" or candidate.from_user_clause:
        return False
    if candidate.source == "verifier":
        return True
    passages, passage = evidence.passages, evidence.passages[candidate.passage_index]
    links = (fold(one.head) for fact in candidate.facts for one in fact.arguments if one.confidence is not None)
    return not (
        any(all(head not in other.roots for other in passages) for head in links)
        or (candidate.source == "clause" and (passage.has_user_words or _completes_a_fact(passage, candidate.facts)))
        or first_veto(rule.lifted_vetoes, passages, candidate.passage_index, candidate.anchor, candidate.denied)
    )


def _completes_a_fact(passage: Passage, facts: Sequence[Fact]) -> bool:
    """Whether the sentence gives an earlier one its predicate, subject or object, and not a mere circumstance."""
    return passage.is_joined and any(
        fold(fact.predicate) in passage.roots
        or any(one.start is not None and one.function in ("subject", "object") for one in fact.arguments)
        for fact in facts
    )


def rejection_reason(rule: CompiledRule, passages: Sequence[Passage], candidate: Candidate) -> str | None:
    if veto := first_veto(rule.settings.vetoes, passages, candidate.passage_index, candidate.anchor, candidate.denied):
        return f"the veto `{veto}` holds"
    passage = passages[candidate.passage_index]
    parts = dict.fromkeys(passage.clause_at[index] for index in candidate.relies_on or [candidate.anchor])
    if excepted := next(filter(None, (_exception(rule, passage.parts[part]) for part in parts)), None):
        return f"`unless_in_clause` matches: {excepted.source.text}"
    return None


def _exception(rule: CompiledRule, part: Passage) -> Clause | None:
    return next((clause for clause in rule.unless_in_clause if clause.facts_in(part) is not None), None)


def _intent(rule: CompiledRule, candidate: Candidate, confidence: float, facts: list[Fact], passage: Passage) -> Intent:
    clause = passage.clause_at[candidate.anchor]
    words = [passage.tokens[index] for index in clause]
    tokens = [word.token for word in words if word.upos != "PUNCT"] or [words[0].token]
    spans = [(token.start, token.end) for token in tokens]
    arguments = [part for fact in candidate.facts for part in fact.arguments]
    spans += [(part.start, part.end) for part in arguments if part.start is not None and part.end is not None]
    return Intent(
        name=rule.name,
        facts=list(dict.fromkeys(fact.id for fact in facts)),
        confidence=round(confidence, 2),
        severity=rule.settings.severity,
        raised_by=f"{candidate.source}: {candidate.cause or _words_around(passage, candidate.anchor)}",
        start=min(start for start, _ in spans),
        end=max(end for _, end in spans),
    )


def _words_around(passage: Passage, anchor: int) -> str:
    near = [index for index in passage.clause_at[anchor] if abs(index - anchor) <= _WORDS_QUOTED // 2]
    tokens = [passage.tokens[index].token for index in near if passage.tokens[index].upos != "PUNCT" or index == anchor]
    return " ".join(passage.analysis.text[tokens[0].start : tokens[-1].end].split())
