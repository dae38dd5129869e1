"""The entities that a pronoun could stand for, each with the features that rank it."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from math import log1p

from msgspec import Struct

from palabre.discourse.memory import Trace
from palabre.discourse.vocabulary import ANIMATE, Want, grouped, listed
from palabre.text import fold

Features = dict[str, float]
_FARTHEST = 20
"""In sentences."""
_CORE = ("subject", "object")
_AGREEING = ("subject", "object", "dative", "possessive", "latter", "unspoken")


class Anaphor(Struct, frozen=True):
    """A pronoun as ranking sees it. `wants` is the animacy that its verb asks for.

    `excluded` entities are ruled out by grammar; `hidden` ones are declared in a box that it cannot see;
    `subjects` are those of the clauses above it, nearest first. It `acts` where it is the subject of a verb of doing.
    """

    kind: str
    trace: Trace
    wants: Want | None
    excluded: Collection[str]
    hidden: Collection[str]
    subjects: Sequence[str]
    acts: bool = False


class Candidate(Struct, frozen=True):
    """`trace` is the entity's latest mention, and is None for the choice of no antecedent."""

    trace: Trace | None
    features: Features


def find_candidates(anaphor: Anaphor, traces: Sequence[Trace]) -> list[Candidate]:
    """The first is always the choice of no antecedent."""
    chains: dict[str, list[Trace]] = {}
    for trace in reversed(traces):
        if anaphor.trace.sentence - trace.sentence <= _FARTHEST and trace.entity.id not in anaphor.excluded:
            chains.setdefault(trace.entity.id, []).append(trace)
    candidates = [Candidate(None, {f"none {anaphor.kind}": 1.0})]
    for chain in chains.values():
        if _is_eligible(anaphor, chain) and (agreement := _agreement(anaphor, chain[0])) is not None:
            features = agreement | _salience(anaphor, chain, len(candidates) - 1) | _fit(anaphor, chain[0])
            features |= _doubts(anaphor, chain)
            candidates.append(Candidate(chain[0], {name: value for name, value in features.items() if value}))
    return candidates


def _is_eligible(anaphor: Anaphor, chain: Sequence[Trace]) -> bool:
    last = chain[0]
    if last.origin == "pronoun":  # `où`, `lequel`, `certains`: no head that a fact could show.
        return fold(last.entity.head) in listed("indefinite_people")
    if last.origin == "name" and all(trace.position == "apposition" for trace in chain):  # `un compte Voltix`
        return False
    if not any(trace.position == "subject" or trace.owner_id for trace in chain):
        head = fold(last.entity.head)
        if (last.number == "Plur" and head in listed("the_public")) or (
            head in listed("light_nouns") and last.position != "object"
        ):
            return False
    if anaphor.kind == "y":
        return last.sort != "person" and (last.sort in ("place", "organisation") or _is_everyday(last))
    if anaphor.kind in ("neuter", "unspoken"):
        return anaphor.trace.sentence - last.sentence <= 1 and _is_sure_topic(anaphor, last)
    return True


def _is_sure_topic(anaphor: Anaphor, trace: Trace) -> bool:
    """`ça` and a missing subject mostly mean the situation. Not so in `ma box ⏎ ne marche plus`."""
    if anaphor.kind == "unspoken" and trace.position == "alone" and trace.determination is None:
        return True
    is_topic = trace.position in ("subject", "alone") or fold(trace.verb or "") in listed("verbs_of_getting")
    is_device = trace.number != "Plur" and fold(trace.entity.head) in listed("devices")
    return is_topic and is_device and fold(anaphor.trace.verb or "") in listed("verbs_of_working")


def _is_everyday(trace: Trace) -> bool:
    """A thing that customers write about, as against an abstraction or an unknown word."""
    head = fold(trace.entity.head)
    return grouped("sorts").get(head) == "thing" or head in listed("devices")


def _agreement(anaphor: Anaphor, trace: Trace) -> Features | None:
    """None where the two cannot be the same thing."""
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
    position = next((each for each in _CORE if each in positions), last.position)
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
        and any(each.among_participants and each.position in _CORE for each in chain),
        "bystander": last.sort == "person" and last.among_participants and position not in _CORE,
        "light noun": fold(last.entity.head) in listed("light_nouns"),
        "name": last.origin == "name" and last.sort in ANIMATE,
        "value": last.origin == "value",
        "split": last.origin == "split",
        "unresolved": not last.entity.resolved,
    }


def _fit(anaphor: Anaphor, trace: Trace) -> Features:
    features, wants, is_animate = {}, anaphor.wants, trace.sort in ANIMATE
    # Pronouns lean towards people, unless their verb says otherwise.
    if is_animate and wants != Want(animate=False, sure=True):
        features[f"{anaphor.kind} for {trace.sort}"] = 1.0
    if trace.sort in ("time", "place"):
        features[f"y for {trace.sort}" if anaphor.kind == "y" else trace.sort] = 1.0
    if wants and trace.sort and wants.animate != is_animate:
        features[f"verb {'needs' if wants.sure else 'prefers'} {'animate' if wants.animate else 'inanimate'}"] = 1.0
    elif wants and wants.sure and trace.sort:
        features["verb fits"] = 1.0
    return features


def _doubts(anaphor: Anaphor, chain: Sequence[Trace]) -> Features:
    """What makes a thing an unlikely antecedent even where it has no rival: the pronoun may have none in the text."""
    last, own = chain[0], anaphor.trace
    if not last.entity.resolved:
        return {"they again": own.number == last.number == "Plur"}
    if last.sort in ANIMATE:
        return {}
    positions = {trace.position for trace in chain}
    is_wanted = anaphor.wants == Want(animate=False, sure=True)
    # `j'ai un souci avec ma box` and `le numéro de ma commande` bring the second noun up.
    is_topic = last.topical or any(each.position in _CORE for each in chain if each.sentence == last.sentence)
    is_theirs = any(each.position == "object" and fold(each.verb or "") in listed("verbs_of_getting") for each in chain)
    is_vague = not (_is_everyday(last) or is_theirs or last.owner_id or last.entity.members or "subject" in positions)
    may_be_company = own.number == "Plur" and own.gender != "Fem" and anaphor.kind in ("subject", "possessive")
    # A feminine pronoun is never impersonal, nor the company, nor a clause: its noun was nearly always said.
    is_far = own.sentence - last.sentence > (own.gender == "Fem")
    return {
        "vague thing": is_vague and own.position not in positions,
        "vague thing far back": is_vague and is_far,
        "minor thing far back": is_far and not is_topic and last.position != "alone",
        "thing for a clause": anaphor.kind == "object" and own.number != "Plur" and is_far and not is_wanted,
        "inert thing acts": anaphor.acts
        and "subject" not in positions
        and fold(last.entity.head) not in listed("devices"),
        "thing for the company": may_be_company and not (is_wanted or is_theirs or "subject" in positions),
        "plural for minor thing": own.number == "Plur" and positions.isdisjoint(_CORE),
        "thing as outside owner": anaphor.kind == "possessive"
        and last.entity.id not in anaphor.subjects
        and not is_wanted,
    }
