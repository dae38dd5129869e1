"""The labels under which a message is counted. Both stores keep exactly these, so their facets agree."""

from typing import get_args

from palabre.query.writing import exactly, quote_value
from palabre_schemas import Analysis
from palabre_schemas.analysis import DOUBTFUL_BELOW
from palabre_workers.stores.results import Count, Facet

FACETS: tuple[Facet, ...] = get_args(Facet)
_LONGEST_PART = 1000


def labels_of(analysis: Analysis) -> dict[Facet, set[str]]:
    """A message's labels in each facet. Composite labels join their parts with tabs. `fact` omits doubtful facts."""
    labels: dict[Facet, set[str]] = {
        "intent": {intent.name for intent in analysis.intents},
        "platform": {analysis.platform} if analysis.platform else set(),
        "author": {analysis.author} if analysis.author else set(),
        "role": {analysis.role},
        "predicate": set(),
        "object": set(),
        "fact": set(),
    }
    for fact in analysis.facts:
        predicate = f"{_part(fact.predicate)}\t{fact.negated:d}"
        labels["predicate"].add(predicate)
        things = [each for each in fact.arguments if each.resolved and each.head not in ("", analysis.speaker)]
        objects = [each for each in things if each.function == "object"]
        labels["object"].update(_part(each.head) for each in objects)
        if fact.is_doubtful:
            continue
        for thing in objects or [each for each in things if each.function == "subject"]:
            labels["fact"].add(f"{predicate}\t{thing.function}\t{_part(thing.head)}")
    return labels


def count_of(facet: Facet, label: str, count: int) -> Count:
    """A label and its count as the API returns them, with the query that selects it."""
    if facet == "object":
        return Count(value=label, count=count, query=f"fact(object:{exactly(label)})")
    if facet not in ("predicate", "fact"):
        return Count(value=label, count=count, query=f"{facet}:{quote_value(label)}")
    predicate, sign, *about = label.split("\t")
    function, argument = about or (None, None)
    conditions = [f"predicate:{exactly(predicate)}", f"negated:{'true' if sign == '1' else 'false'}"]
    conditions += [f"{function}:{exactly(argument)}", f"NOT confidence:<{DOUBTFUL_BELOW}"] if argument else []
    query = f"fact({' '.join(conditions)})"
    return Count(value=predicate, negated=sign == "1", function=function, argument=argument, count=count, query=query)


def _part(text: str) -> str:
    return text[:_LONGEST_PART].replace("\t", " ")
