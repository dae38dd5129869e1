"""Finish a sentence's box: resolve controlled subjects and resumptive pronouns, keep one tense an event, renumber."""

from collections import Counter
from collections.abc import Iterator, Mapping

from msgspec.structs import replace

from palabre.ccg.units import Unit
from palabre.drs.composition.quantifiers import assign_default_scope
from palabre.drs.composition.workspace import NOBODY, Workspace
from palabre.drs.meaning import Meaning, Mention
from palabre.drs.structure import (
    Box,
    Condition,
    Implication,
    Presupposition,
    Referent,
    Relation,
    Tense,
    all_conditions,
    inner_boxes,
    map_inner_boxes,
    referents_of,
    rename,
)

_RESUMPTIVE_LEMMAS = ("il", "le", "lui", "en", "y", "ce", "ça")


def finish(box: Box, workspace: Workspace) -> Meaning:
    resumed = dict(_resumptive_pronouns(workspace))
    _keep_spans_of_pronouns(box, resumed, workspace)

    def final_referent(referent: Referent) -> Referent:
        for _ in range(len(workspace.placeholders)):
            if referent not in workspace.placeholders:
                break
            referent = workspace.placeholders[referent]()
        return resumed.get(referent, referent)

    box = rename(_without(box, workspace.displaced.union(resumed)), final_referent)
    box = _closed(box, frozenset(_presupposed(box)), _tenses(box))
    box = assign_default_scope(box, workspace)
    names = _numbered(box)
    return Meaning(
        rename(box, names.__getitem__),
        {names[x]: _renamed(mention, names) for x, mention in workspace.mentions.items() if x in names},
        {
            names[e]: replace(said, spans={names[x]: span for x, span in said.spans.items() if x in names})
            for e, said in workspace.eventualities.items()
            if e in names
        },
    )


def _renamed(mention: Mention, names: Mapping[Referent, Referent]) -> Mention:
    if not mention.open_scope:
        return mention
    return replace(mention, open_scope=frozenset(names[x] for x in mention.open_scope if x in names))


def _resumptive_pronouns(workspace: Workspace) -> Iterator[tuple[Referent, Referent]]:
    """`ce livre, je l'aime`: the first pronoun of the clause that agrees with the dislocated phrase is that phrase."""
    taken: set[Unit] = set()
    for unit, x in workspace.dislocations:
        mention = workspace.mentions.get(x)
        if not mention or mention.person != 3 or not unit.head:
            continue
        if mention.kind == "noun" and not unit.dependents("det", "nummod", "case"):
            continue  # A bare noun is a heading, not a topic.
        clause = next((above for above in unit.ancestors() if above.dependents("subject")), unit.head)
        candidates = sorted(set(clause.subtree()) - set(unit.subtree()) - taken, key=lambda other: other.word)
        pronouns = [other for other in candidates if other.lemma in _RESUMPTIVE_LEMMAS and other in workspace.referents]
        for pronoun in pronouns:
            y = workspace.referents[pronoun]
            if pronoun.upos == "PRON" and _agree(mention, workspace.mentions[y]):
                taken.add(pronoun)
                yield y, x
                break


def _agree(phrase: Mention, pronoun: Mention) -> bool:
    pairs = ((phrase.gender, pronoun.gender), (phrase.number, pronoun.number))
    if pronoun.head in ("ce", "ça"):
        return not phrase.head.startswith("@")  # An @mention before `c'est` is the addressee, not the topic.
    return all(one == other for one, other in pairs if one and other)


def _keep_spans_of_pronouns(box: Box, resumed: Mapping[Referent, Referent], workspace: Workspace) -> None:
    for role in all_conditions(box) if resumed else ():
        if isinstance(role, Relation) and role.second in resumed and (said := workspace.eventualities.get(role.first)):
            word = workspace.mentions[role.second].word
            spans = {**said.spans, resumed[role.second]: workspace.span(word, word)}
            workspace.eventualities[role.first] = replace(said, spans=spans)


def _without(box: Box, referents: set[Referent]) -> Box:
    if not referents:
        return box
    kept = (c for c in box.conditions if not (isinstance(c, Presupposition) and c.referent in referents))
    conditions = tuple(map_inner_boxes(c, lambda inner: _without(inner, referents)) for c in kept)
    return Box(tuple(x for x in box.referents if x not in referents), conditions)


def _presupposed(box: Box) -> Iterator[Referent]:
    """The referents that a box's own presuppositions bring into it."""
    for condition in box.conditions:
        if isinstance(condition, Presupposition):
            yield from condition.box.referents
            yield from _presupposed(condition.box)


def _tenses(box: Box) -> dict[Referent, Tense]:
    """Choose one tense for each event.

    In `doit avoir payé` and `va être livré`, the other tense overrides the present.
    """
    tenses: dict[Referent, Tense] = {}
    for condition in all_conditions(box):
        if isinstance(condition, Tense) and tenses.setdefault(condition.referent, condition).tense == "present":
            tenses[condition.referent] = condition
    return tenses


def _closed(box: Box, accessible: frozenset[Referent], tenses: Mapping[Referent, Tense]) -> Box:
    """Drop conditions on inaccessible referents, such as a controller that is under a quantifier of its own."""
    accessible = accessible.union(box.referents, _presupposed(box)) - {NOBODY}
    conditions: list[Condition] = []
    for condition in box.conditions:
        if not accessible.issuperset(referents_of(condition)):
            continue
        if isinstance(condition, Tense) and tenses[condition.referent] is not condition:
            continue
        inner = accessible
        if isinstance(condition, Implication):
            antecedent = _closed(condition.antecedent, inner, tenses)
            inner = inner.union(antecedent.referents, _presupposed(antecedent))
            conditions.append(
                Implication(antecedent, _closed(condition.consequent, inner, tenses), condition.conditional)
            )
        else:
            conditions.append(map_inner_boxes(condition, lambda part: _closed(part, accessible, tenses)))
    return Box(box.referents, tuple(conditions))


def _numbered(box: Box) -> dict[Referent, Referent]:
    boxes = (box, *(inner for condition in all_conditions(box) for inner in inner_boxes(condition)))
    counts: Counter[str] = Counter()
    names = {}
    for referent in sorted({x for one in boxes for x in one.referents}, key=lambda x: int(x[1:])):
        counts[referent[0]] += 1
        names[referent] = f"{referent[0]}{counts[referent[0]]}"
    return names
