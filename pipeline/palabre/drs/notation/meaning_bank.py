"""Simple conditions as the Parallel Meaning Bank's concepts and links, which its two notations share."""

from __future__ import annotations

from collections.abc import Iterator

from msgspec import Struct

from palabre.drs.logic.formula import Constant, Term
from palabre.drs.logic.scope import unused_names
from palabre.drs.structure import Box, Cardinality, Equality, Named, Predicate, Referent, Relation, Tense, Value

NOW = Constant("now")


class Concept(Struct, frozen=True):
    word: str
    sense: str
    referent: Referent


class Link(Struct, frozen=True):
    role: str
    first: Term
    second: Term


class Content(Struct, frozen=True):
    referents: list[Referent]
    concepts: list[Concept]
    links: list[Link]


def helper_names(box: Box) -> Iterator[Referent]:
    """Fresh names for times and quantities, which have referents of their own in the Meaning Bank."""
    return unused_names("t", box)


def simple_content(box: Box, helpers: Iterator[Referent]) -> Content:
    """What a box says by itself, leaving out its inner boxes."""
    content = Content(list(box.referents), [], [])

    def describe(word: str, referent: Referent) -> None:
        # There is no word-sense disambiguation: 00 is a number that WordNet never uses.
        content.concepts.append(Concept(token(word), "v.00" if referent.startswith("e") else "n.00", referent))

    def helper(word: str, sense: str, holder: Referent) -> Referent:
        name = next(helpers)
        content.referents.append(name)
        content.concepts.append(Concept(word, sense, name))
        content.links.append(Link(word.capitalize(), holder, name))
        return name

    for condition in box.conditions:
        match condition:
            case Predicate(symbol, referent):
                describe(symbol, referent)
            case Relation(symbol, first, second):
                content.links.append(Link(token(symbol[:1].upper() + symbol[1:]), first, second))
            case Named(referent, text, kind) | Value(referent, kind, text):
                describe(kind, referent)
                content.links.append(
                    Link("Name" if isinstance(condition, Named) else "Value", referent, Constant(text))
                )
            case Equality(first, second, equal):
                content.links.append(Link("EQU" if equal else "NEQ", first, second))
            case Tense(referent, tense):
                order = {"past": "<", "present": "=", "future": ">"}[tense]
                time = helper("time", "n.08", referent)
                content.links.append(_compared(time, order, NOW, less="TPR"))
            case Cardinality(referent, "=", number):
                content.links.append(Link("Quantity", referent, Constant(number)))
            case Cardinality(referent, comparison, number):
                strict_bound = Constant(number + {">=": -1, "<=": 1}.get(comparison, 0))
                quantity = helper("quantity", "n.01", referent)
                content.links.append(_compared(quantity, comparison[0], strict_bound, less="LES"))
    return content


def _compared(referent: Referent, order: str, bound: Constant, *, less: str) -> Link:
    return Link(less, bound, referent) if order == ">" else Link("EQU" if order == "=" else less, referent, bound)


def token(text: str, space: str = "_") -> str:
    """Both notations split at spaces, quote with `"` and start a comment with `%`."""
    kept = "".join(each if each.isprintable() else " " for each in text)
    return space.join(kept.replace('"', "'").replace("%", "\N{FULLWIDTH PERCENT SIGN}").split()) or space
