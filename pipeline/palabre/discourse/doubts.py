"""Filters and features that count against an antecedent even if it is the only candidate.

In messages, many pronouns have no antecedent at all. A `chain` is an entity's mentions, latest first.
"""

from collections.abc import Sequence

from palabre.discourse.anaphor import CORE, Anaphor, Features
from palabre.discourse.memory import Trace
from palabre.discourse.vocabulary import ANIMATE, Animacy, grouped, listed
from palabre.text import fold


def is_eligible(anaphor: Anaphor, chain: Sequence[Trace]) -> bool:
    last = chain[0]
    if last.origin == "pronoun":  # `où`, `lequel`, `certains`: no head that a fact could show.
        return fold(last.entity.head) in listed("indefinite_people")
    if last.origin == "name" and all(trace.position == "apposition" for trace in chain):  # `un compte Voltix`
        return False
    if not any(trace.position == "subject" or (trace.owner_id or "").startswith("@") for trace in chain):
        head = fold(last.entity.head)
        if (last.number == "Plur" and head in listed("the_public")) or (
            head in listed("light_nouns") and last.position != "object"
        ):
            return False
    if last.sentence == anaphor.trace.sentence and last.start > anaphor.trace.start and last.sort not in ANIMATE:
        return False  # A pronoun seldom points forward to a thing: `dès leur pose, les volets…`
    if anaphor.kind == "y":
        is_motion = fold(anaphor.trace.verb or "") in listed("verbs_of_place")
        return last.sort in ("place", "organisation") if is_motion else _is_everyday(last)
    if anaphor.kind in ("neuter", "unspoken"):
        return anaphor.trace.sentence - last.sentence <= 1 and _is_sure_topic(anaphor, last)
    return True


def _is_sure_topic(anaphor: Anaphor, trace: Trace) -> bool:
    """`ça` and a missing subject usually mean the situation. Tell the cases that do not: `ma box ⏎ ne marche plus`."""
    if anaphor.kind == "unspoken" and trace.position == "alone" and trace.determination is None:
        return True
    is_topic = trace.position == "alone" or _was_got(trace) or (anaphor.kind, trace.position) == ("unspoken", "subject")
    is_device = trace.number != "Plur" and fold(trace.entity.head) in listed("devices")
    return is_topic and is_device and fold(anaphor.trace.verb or "") in listed("verbs_of_working")


def _was_got(trace: Trace) -> bool:
    return trace.position == "object" and fold(trace.verb or "") in listed("verbs_of_getting")


def _is_everyday(trace: Trace) -> bool:
    """A thing that customers write about, as against an abstraction or an unknown word."""
    head = fold(trace.entity.head)
    return grouped("sorts").get(head) == "thing" or head in listed("devices")


def find_doubts(anaphor: Anaphor, chain: Sequence[Trace]) -> Features:
    last, own = chain[0], anaphor.trace
    if not last.entity.resolved:
        return {"they again": own.number == last.number == "Plur"}
    is_wanted = anaphor.animacy == Animacy(animate=last.sort in ANIMATE, sure=True)
    is_sole = anaphor.has_one_topic and own.sentence - last.sentence == 1 and last.position != "complement"
    is_sole = is_sole and fold(last.entity.head) not in listed("light_nouns")
    if is_sole and anaphor.kind in CORE and own.number != "Plur" and not anaphor.acts:
        return {"sole topic": 1.0}
    is_stale = anaphor.recent is not None and last.message_id not in anaphor.recent
    is_named = last.origin == "name" and last.sort == "person"
    stays = is_named or own.gender == "Fem" or (is_wanted and bool(last.owner_id or last.verb == own.verb))
    doubts: Features = {"stale": is_stale and not stays}
    if last.sort not in ANIMATE:
        return doubts | _doubts_on_thing(anaphor, chain, is_wanted)
    # The tagger often takes an unknown word for the name of a person or a company.
    is_minor = not any(each.position in (*CORE, "oblique", "complement") for each in chain)
    is_company_before = anaphor.kind == "possessive" and last.sort != "person" and own.sentence > last.sentence
    return doubts | {
        "minor name": last.origin == "name" and is_minor,
        "minor owner": is_company_before and last.position != "subject",
    }


def _doubts_on_thing(anaphor: Anaphor, chain: Sequence[Trace], is_wanted: bool) -> Features:
    last, own = chain[0], anaphor.trace
    positions = {trace.position for trace in chain}
    was_subject = "subject" in positions
    was_got = any(map(_was_got, chain))
    is_at_issue = was_subject or was_got or bool(last.owner_id or last.entity.members)
    is_owned = any(each.owner_id for each in chain)
    distance = own.sentence - last.sentence
    # `il` and `le` have so many other uses that linking them to a thing needs more evidence.
    is_held = was_got or (is_owned and not positions.isdisjoint(CORE)) or last.topical
    goes_on = last.position == "subject" and own.position in ("subject", "possessor") and not anaphor.acts
    is_backed = (distance <= 1 and (is_held or goes_on)) or (is_wanted and distance <= 2 * _is_everyday(last))
    is_vague = not (is_at_issue or _is_everyday(last))
    is_minor = not last.topical and not any(
        each.position in (*CORE, "alone") for each in chain if each.sentence == last.sentence
    )
    # A feminine pronoun is never impersonal, the company or a clause, so it nearly always has an antecedent.
    is_far = distance > (own.gender == "Fem")
    may_be_clause = own.gender != "Fem" and own.number != "Plur" and anaphor.kind in CORE and not is_wanted
    may_be_company = own.gender != "Fem" and own.number == "Plur" and anaphor.kind in ("subject", "possessive")
    return {
        "masculine thing": own.gender != "Fem"
        and last.gender != "Fem"
        and own.number != "Plur"
        and not (is_backed or (is_owned and is_wanted)),
        "feminine thing": own.gender == last.gender == "Fem",
        "vague thing": is_vague and (own.position not in positions or may_be_clause),
        "vague thing far back": is_vague and is_far,
        "minor thing far back": is_minor and is_far,
        "thing for a clause": may_be_clause
        and (is_minor or (is_far and (anaphor.kind == "object" or not is_at_issue))),
        "inert thing acts": anaphor.acts and not was_subject and fold(last.entity.head) not in listed("devices"),
        "thing for the company": may_be_company and not (is_wanted or was_got or was_subject),
        "plural for minor thing": own.number == "Plur" and positions.isdisjoint(CORE),
        "thing as outside owner": anaphor.kind == "possessive"
        and last.entity.id not in anaphor.subjects[:1]
        and not is_wanted,
    }
