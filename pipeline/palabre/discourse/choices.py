"""Resolve an alternative such as `mardi ou jeudi` to the option that a reply picks, by name or by rank."""

from msgspec.structs import replace

from palabre.discourse.drafts import Draft
from palabre.discourse.replies import Reply
from palabre.discourse.resolved import ResolvedSentence
from palabre.discourse.rewriting import undeclared, without
from palabre.discourse.vocabulary import grouped
from palabre.drs.logic.uses import in_every_box
from palabre.drs.structure import Box, Disjunction, Predicate, Relation, all_conditions, referents_of, rename
from palabre.text import fold


def find_choice(box: Box) -> Disjunction | None:
    return next((each for each in all_conditions(box) if isinstance(each, Disjunction)), None)


def choose(draft: Draft, reply: Reply) -> ResolvedSentence | None:
    choice = find_choice(draft.body)
    if choice is None or not reply.words or not (chosen := _chosen(draft, reply, _options(choice))):
        return None
    taken = sum(chosen, Box())

    def with_choice_made(box: Box) -> Box:
        others = tuple(each for each in box.conditions if each != choice)
        return replace(box, conditions=others) + taken if choice in box.conditions else box

    draft.body = in_every_box(draft.body, with_choice_made)
    members = [each for each in taken.conditions if isinstance(each, Relation) and each.symbol == "member"]
    if len(members) == 1:  # Replace the group of options by the chosen one.
        group, member = members[0].first, members[0].second
        body = undeclared(without(draft.body, lambda each: each == members[0]), {group})
        draft.body = rename(body, lambda referent: member if referent == group else referent)
    for phrase in reply.given:
        if old := draft.named_by(phrase):
            draft.substitute(old, phrase)
    spoken = [index for index, word in enumerate(reply.sentence.words) if fold(word.lemma) in reply.words]
    return draft.finish(spoken[0], spoken[-1])


def _options(choice: Disjunction) -> list[Box]:
    options = []
    for side in (choice.left, choice.right):
        inner = next((each for each in side.conditions if isinstance(each, Disjunction)), None)
        options += _options(inner) if inner else [side]
    return options


def _chosen(draft: Draft, reply: Reply, options: list[Box]) -> list[Box]:
    names = [_names(draft, option) for option in options]
    said = reply.words | {phrase.entity.value for phrase in reply.given if phrase.entity.value}
    # Only the words that tell an option from the others count.
    named = [option for option, own in zip(options, names, strict=True) if said & (own - set.intersection(*names))]
    if named:
        things = {fold(phrase.entity.head) for phrase in reply.given if phrase.mention.kind in ("noun", "name")}
        return named if len(named) == 1 and things <= names[options.index(named[0])] else []
    ranks = {grouped("ranks").get(word) for word in reply.words - {"le", "la", "les", "l'"}}
    picks = {"first": options[:1], "second": options[1:2], "last": options[-1:], "both": options}
    return picks.get(ranks.pop() or "", []) if len(ranks) == 1 else []


def _names(draft: Draft, option: Box) -> set[str]:
    conditions = list(all_conditions(option))
    things = {referent for each in conditions for referent in referents_of(each)[-1:]}
    described = (each for each in all_conditions(draft.given + draft.body) if isinstance(each, Predicate))
    entities = [draft.entities[thing] for thing in things if thing in draft.entities]
    return {
        *(
            fold(each.symbol)
            for each in described
            if each in conditions or (each.referent in things and each.referent in draft.entities)
        ),
        *(fold(entity.head) for entity in entities),
        *(entity.value for entity in entities if entity.value),
    }
