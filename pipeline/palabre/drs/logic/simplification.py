"""Remove from a DRS what has no logical effect, and mark the words that cancel an event or make a number exact."""

from functools import partial

from msgspec.structs import replace

from palabre.drs.logic.uses import Uses, in_every_box, linked, uses_in, without, word_lists, words_on
from palabre.drs.structure import (
    Box,
    Cardinality,
    Condition,
    Not,
    Predicate,
    Proposition,
    Referent,
    Relation,
    Tense,
    rename,
)

EXACT = "exact count"
"""Marks a referent whose number is also an upper bound."""
FEW = "peu de"
DISTRIBUTIVE = ("subject", "object", "à")


def simplify(box: Box) -> Box:
    for step in (
        _vacuous_and_exact_words,
        _existentials,
        _cancelled_events,
        _clauses_that_hold,
        _proportions,
        _distributed,
    ):
        box = in_every_box(box, partial(step, uses=uses_in(box)))
    return box


def _vacuous_and_exact_words(box: Box, uses: Uses) -> Box:
    lists = word_lists()
    for word in [each for each in box.conditions if isinstance(each, Predicate)]:
        is_exact = word.symbol in lists["exact"]
        if not is_exact and word.symbol not in lists["vacuous"]:
            continue
        referent, subjects = word.referent, linked(word.referent, "subject", uses)
        if words_on(referent, uses)[0] != word.symbol:  # An adverb or a determiner, after the word that it is on.
            box = without(box, [word]) + (_exactly(referent, uses) if is_exact else Box())
        elif len(subjects) == 1 and len(uses[referent]) == 2:  # An adjective beside its noun.
            box = without(box, uses[referent], referent) + (_exactly(subjects[0], uses) if is_exact else Box())
    return box


def _exactly(referent: Referent, uses: Uses) -> Box:
    counts = [use for use in uses[referent] if isinstance(use, Cardinality)]
    if not referent.startswith("x") or any(count.comparison != "=" for count in counts):
        return Box()
    return Box((), (Predicate(EXACT, referent), *([] if counts else [Cardinality(referent, "=", 1)])))


def _existentials(box: Box, uses: Uses) -> Box:
    """`il y a un client qui paie` says no more than `un client paie`."""
    for event in box.referents:
        words, things = words_on(event, uses), linked(event, "object", uses) + linked(event, "subject", uses)
        tenses = [use for use in uses[event] if isinstance(use, Tense)]
        is_existential = words == ["exister"] or (words == ["avoir"] and not linked(event, "subject", uses))
        if is_existential and len(things) == 1 and len(uses[event]) == 2 + len(tenses):
            # `il y avait un colis` does not say that there is one, but a clause on the thing has its own tense.
            clauses = (use.first for use in uses[things[0]] if isinstance(use, Relation) and use.first != event)
            has_clause = any(isinstance(use, Tense) for clause in clauses for use in uses[clause])
            if has_clause or all(tense.tense == "present" for tense in tenses):
                box = without(box, uses[event], event)
    return box


def _cancelled_events(box: Box, uses: Uses) -> Box:
    def marked(condition: Condition) -> Condition:
        if isinstance(condition, Predicate) and condition.symbol not in word_lists()["event_cancelling"]:
            cancelling = [
                word for word in words_on(condition.referent, uses) if word in word_lists()["event_cancelling"]
            ]
            return replace(condition, symbol=" ".join([*cancelling, condition.symbol]))
        return condition

    return Box(box.referents, tuple(map(marked, box.conditions)))


def _clauses_that_hold(box: Box, uses: Uses) -> Box:
    """`a réussi à payer` and `l'a vu payer` give `a payé`, and `il est faux que` denies."""
    for clause in [each for each in box.conditions if isinstance(each, Proposition)]:
        hosts = [use.first for use in uses[clause.label] if isinstance(use, Relation) and use.symbol == "content"]
        if len(hosts) != 1 or hosts[0] not in box.referents:
            continue
        words, told = words_on(hosts[0], uses), uses[hosts[0]]
        if words == ["faux"] and not linked(hosts[0], "subject", uses):
            box = without(without(box, [clause, *told], hosts[0]), [], clause.label) + Box((), (Not(clause.box),))
        elif words[:1] and words[0] in word_lists()["bring_about"]:
            untensed = [e for e in clause.box.referents if e.startswith("e") and linked(e, "subject", uses)]
            untensed = [e for e in untensed if not any(isinstance(use, Tense) for use in uses[e])]
            tenses = tuple(replace(use, referent=e) for e in untensed for use in told if isinstance(use, Tense))
            box += Box((), (Not(Box((), (Not(clause.box + Box((), tenses)),))),))
    return box


def _proportions(box: Box, uses: Uses) -> Box:
    """Tie a proportion to its whole noun phrase: `la plupart des clients belges` says nothing of most clients."""
    for word in [each for each in box.conditions if isinstance(each, Predicate)]:
        if word.symbol not in (*word_lists()["proportions"], FEW) or not word.referent.startswith("x"):
            continue
        share, wholes = word.referent, linked(word.referent, "owner", uses) + linked(word.referent, "de", uses)
        whole = wholes[0] if wholes and words_on(share, uses)[0] == word.symbol else share
        ties = (use for use in uses[whole] if isinstance(use, Relation))
        others = [tie.first if tie.second == whole else tie.second for tie in ties]
        # The main clause is no part of the noun phrase. Only its tense tells it from an adjective.
        others = [
            x for x in others if x != share and (whole != share or not any(isinstance(u, Tense) for u in uses[x]))
        ]
        nouns = [noun for noun in words_on(whole, uses) if noun != word.symbol]
        described = " ".join(sorted({*nouns, *(each for other in others for each in words_on(other, uses))}))
        symbol = FEW if word.symbol == FEW else f"{word.symbol} ({described})"
        box = without(box, [word]) + Box((), (Predicate(symbol, share),))
        if whole != share:
            box += Box((), (*(Predicate(noun, share) for noun in nouns), Cardinality(share, ">=", 2)))
    return box


def _distributed(box: Box, uses: Uses) -> Box:
    """Distribute an event over a group that has no other condition: `Léa et Paul ont payé`, and likewise `ou`."""
    for group in box.referents:
        members = [u for u in uses[group] if isinstance(u, Relation) and (u.symbol, u.first) == ("member", group)]
        others = [use for use in uses[group] if use not in members]
        if len(members) < 2 or len(others) != 1 or not isinstance(role := others[0], Relation):
            continue
        event, told = role.first, uses[role.first]
        is_local = event in box.referents and all(use in box.conditions for use in told)
        if role.symbol in DISTRIBUTIVE and role.second == group and is_local:
            box = without(without(box, told, group), [], event)
            box = in_every_box(box, partial(_for_each_member, members=members, event=Box((event,), tuple(told))))
            # A member may be a group itself.
            return _distributed(box, uses_in(box))
    return box


def _for_each_member(box: Box, members: list[Relation], event: Box) -> Box:
    for member in [each for each in members if each in box.conditions]:
        names = {event.referents[0]: f"{event.referents[0]}_{member.second}", member.first: member.second}
        box = without(box, [member]) + _renamed(event, names)
    return box


def _renamed(box: Box, names: dict[Referent, Referent]) -> Box:
    return rename(box, lambda name: names.get(name, name))
