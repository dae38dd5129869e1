"""Reattach the hours, ranges and deadlines that the model attaches to the nearest word."""

from itertools import pairwise

from palabre.ccg.units import Unit, UnitTree
from palabre.values import Moment


def _moment(unit: Unit) -> Moment | None:
    return unit.value.data if unit.value and isinstance(unit.value.data, Moment) else None


def ranges(tree: UnitTree) -> None:
    """The two ends of `de 9h à 11h` modify the same word, and those of `entre 9h et 11h` are conjuncts."""
    for start, end in pairwise([unit for unit in tree.units if _moment(unit)]):
        first, last = _moment(start), _moment(end)
        if not (first and first.until and last and last.since):
            continue
        index = tree.units.index(start)
        links = tree.units[index + 1 : tree.units.index(end)]
        if end in start.ancestors():
            tree.promote(start, end, "nmod")
        opener = tree.units[index - 1] if index else None
        if opener and opener.form in ("de", "d'", "entre") and not opener.children:
            opener.upos = "ADP"
            opener.attach(start, "case")
        if start.head and start.head.upos == "VERB" and start.dependents("case") and start.relation == "object":
            start.relation = "obl"
        elif start.relation == "appos":
            start.relation = "nmod"
        if [link.form for link in links] == ["et"]:
            end.attach(start, "conj")
        elif start.relation in ("obl", "nmod"):
            end.attach(start.head, start.relation)
        else:
            end.attach(start, "nmod")
        for link in links:
            if link.relation != "fixed" and not any(map(_moment, link.children)):
                link.attach(end, "cc" if link.form == "et" else "case" if link.form[0].isalpha() else "punct")


def stray_hours(tree: UnitTree) -> None:
    """In `le 19 avant 14h` and `chez moi à 14h`, move the hour from the day or the pronoun to its governor."""
    for hour in tree.units:
        host = hour.head
        if not (host and host.head and hour.value and hour.value.kind == "time" and host.precedes(hour)):
            continue
        is_day = host.value is not None and host.value.kind == "date"
        if hour.relation == "conj":
            # In `demain à 9h ou à 14h` the first `à` was merged into its value, so drop the second to match.
            if _moment(host) and not host.dependents("case"):
                tree.silence(*(word for word in hour.dependents("case") if word.form in ("à", "vers")))
        elif (is_day or host.upos == "PRON") and host.relation in ("obl", "object", "nmod", "conj"):
            hour.attach(host.head, "nmod" if host.relation == "nmod" else "obl")


def deadlines(tree: UnitTree) -> None:
    """Before a date, `d'ici` is a preposition and names no place."""
    for de, here, date in zip(tree.units, tree.units[1:], tree.units[2:], strict=False):
        if (de.form, here.form) != ("d'", "ici") or not _moment(date):
            continue
        preposition = tree.merge([de, here])
        if preposition in date.ancestors():
            tree.promote_with_dependents(date, preposition, "case")
        preposition.attach(date, "case")
        preposition.lemma, preposition.upos = preposition.form, "ADP"
        if date.relation in ("advmod", "object"):
            date.relation = "obl"
