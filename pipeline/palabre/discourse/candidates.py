"""The entities that a pronoun could stand for, each with the features that rank it."""

from __future__ import annotations

from collections.abc import Sequence
from math import log1p

from msgspec import Struct

from palabre.discourse.anaphor import CORE, Anaphor, Features
from palabre.discourse.doubts import find_doubts, is_eligible
from palabre.discourse.memory import Trace
from palabre.discourse.vocabulary import ANIMATE, Animacy, listed
from palabre.text import fold

_FARTHEST = 20
"""In sentences."""
_AGREEING = ("subject", "object", "dative", "possessive", "latter", "unspoken")


class Candidate(Struct, frozen=True):
    """`trace` is the entity's latest mention, and is None for the choice of no antecedent."""

    trace: Trace | None
    features: Features


def find_candidates(anaphor: Anaphor, traces: Sequence[Trace]) -> list[Candidate]:
    """The first candidate always stands for "no antecedent"."""
    chains: dict[str, list[Trace]] = {}
    for trace in reversed(traces):
        if anaphor.trace.sentence - trace.sentence <= _FARTHEST and trace.entity.id not in anaphor.excluded:
            chains.setdefault(trace.entity.id, []).append(trace)
    candidates = [Candidate(None, {f"none {anaphor.kind}": 1.0})]
    for chain in chains.values():
        if is_eligible(anaphor, chain) and (agreement := _agreement(anaphor, chain[0])) is not None:
            features = agreement | _salience(anaphor, chain, len(candidates) - 1) | _fit(anaphor, chain[0])
            features |= find_doubts(anaphor, chain)
            candidates.append(Candidate(chain[0], {name: value for name, value in features.items() if value}))
    return candidates


def _agreement(anaphor: Anaphor, trace: Trace) -> Features | None:
    """The agreement features, or None if the pronoun cannot refer to this mention."""
    own = anaphor.trace
    if not trace.entity.resolved and (anaphor.kind in _AGREEING) != (trace.origin in _AGREEING):
        return None
    if anaphor.kind != "same_noun" and own.number and trace.number and own.number != trace.number:
        is_collective = trace.sort == "organisation" or fold(trace.entity.head) in listed("collective")
        if is_collective and own.number == "Plur" and own.gender != "Fem":
            return {"collective": 1.0}
        return None
    if own.gender and trace.gender and own.gender != trace.gender:
        # People write `ils` for feminine plurals, and misspell the participle that gave `l'` its gender.
        is_excusable = own.gender == "Masc" and own.number == "Plur"
        return {"gender differs": 1.0} if is_excusable or own.determination == "elided" else None
    return {"gender agrees": bool(own.gender and trace.gender), "number unknown": bool(own.number and not trace.number)}


def _salience(anaphor: Anaphor, chain: Sequence[Trace], rank: int) -> Features:
    own, last = anaphor.trace, chain[0]
    distance = own.sentence - last.sentence
    near = [trace for trace in chain if trace.sentence == last.sentence]
    family = "possessive" if anaphor.kind == "possessive" else "pronoun"
    positions = {trace.position for trace in near}
    position = next((each for each in CORE if each in positions), last.position)
    return {
        f"{family} in same sentence": distance == 0,
        "previous sentence": distance == 1,
        "sentence distance": log1p(distance),
        f"{family} rank": log1p(rank),
        "mentions": log1p(len(chain) - 1),
        "times subject": log1p(sum(trace.position == "subject" for trace in chain)),
        f"was {position}": 1.0,
        "main clause": any(trace.main_clause for trace in near),
        "main subject": any(trace.main_clause and trace.position == "subject" for trace in near),
        "parallel": own.position in positions,
        "subject again": own.position == position == "subject" and distance <= 1,
        "same verb": own.verb is not None and any(trace.verb == own.verb for trace in chain),
        "times pronoun": log1p(sum(trace.kind in ("pronoun", "possessive") for trace in chain)),
        "subject continues": own.position == "subject" and position == "subject" and last.kind == "pronoun",
        "was pronoun": any(trace.kind in ("pronoun", "possessive") for trace in near),
        f"{family} of clause subject": last.entity.id in anaphor.subjects[:1],
        "follows": distance == 0 and last.start > own.start,
        f"{family} of higher subject": last.entity.id in anaphor.subjects[1:],
        "far": distance > 3,
        "same noun for person": anaphor.kind == "same_noun" and last.sort in ANIMATE,
        "latter rank": log1p(rank) if anaphor.kind == "latter" else 0.0,
        "latter of subject": anaphor.kind == "latter" and position == "subject",
        "inaccessible": last.entity.id in anaphor.hidden or (distance > 0 and not last.accessible),
        "bare noun": last.determination == "bare",
        "indefinite": last.determination == "indefinite",
        "owned by participant": (last.owner_id or "").startswith("@"),
        # News is about people; a customer's message is about things.
        "thing at issue": last.sort == "thing"
        and any(each.among_participants and each.position in CORE for each in chain),
        "bystander": last.sort == "person" and last.among_participants and position not in CORE,
        "light noun": fold(last.entity.head) in listed("light_nouns"),
        "name": last.origin == "name" and last.sort == "person",
        "value": last.origin == "value",
        "split": last.origin == "split",
        "unresolved": not last.entity.resolved,
    }


def _fit(anaphor: Anaphor, trace: Trace) -> Features:
    features, animacy, is_animate = {}, anaphor.animacy, trace.sort in ANIMATE
    # Pronouns lean towards people, unless their verb says otherwise.
    if is_animate and animacy != Animacy(animate=False, sure=True):
        features[f"{anaphor.kind} for {trace.sort}"] = 1.0
    if trace.sort in ("time", "place"):
        features[f"y for {trace.sort}" if anaphor.kind == "y" else trace.sort] = 1.0
    if animacy and trace.sort and animacy.animate != is_animate:
        features[f"verb {'needs' if animacy.sure else 'prefers'} {'animate' if animacy.animate else 'inanimate'}"] = 1.0
    elif animacy and animacy.sure and trace.sort:
        features["verb fits"] = 1.0
    return features
