"""Restate comparisons and opposite adjectives as degrees on a scale, which the solver compares as numbers."""

from typing import NamedTuple

from msgspec.structs import replace

from palabre.drs.logic.uses import Uses, in_every_box, linked, uses_in, without, word_lists, words_on
from palabre.drs.structure import Box, Condition, Predicate, Referent, Relation, Tense

_PREFIX = "degree\t"
_COMPARING = ("plus", "moins", "aussi")


class Degree(NamedTuple):
    """`test` is `>` or `>=` for two things, and `high` or `low` for one.

    `among` is the noun whose things it is compared with, or is empty for all things.
    """

    test: str
    scale: str
    among: str = ""

    @property
    def symbol(self) -> str:
        return _PREFIX + "\t".join(self)


def degree_of(symbol: str) -> Degree | None:
    return Degree(*symbol.removeprefix(_PREFIX).split("\t", 2)) if symbol.startswith(_PREFIX) else None


def with_degrees(box: Box) -> Box:
    uses = uses_in(box)
    said = {word for referent in list(uses) for word in words_on(referent, uses)}
    for state in [referent for referent in uses if referent.startswith("e")]:
        words, subjects = words_on(state, uses), linked(state, "subject", uses)
        if not words or len(subjects) != 1 or linked(state, "object", uses):
            continue
        standards = [use for use in uses[state] if isinstance(use, Relation) and use.symbol == "que"]
        comparing = [word for word in words[1:] if word in _COMPARING and (standards or word != "aussi")]
        tenses = [use.tense for use in uses[state] if isinstance(use, Tense)]
        is_plain = len(uses[state]) == 2 + len(comparing) + len(standards) + len(tenses) and set(tenses) <= {"present"}
        if comparing and standards and is_plain:
            # `un pilote plus habile que Paul` is more skilful as a pilot; size and speed have one scale for all.
            nouns = [] if tenses or words[0] in _opposites() else words_on(subjects[0], uses)[:1]
            adjective_as_noun = " ".join([words[0], *nouns])
            box = _restated(box, state, _comparisons(adjective_as_noun, comparing[0], subjects[0], standards), uses)
        elif comparing:  # `plus cher` does not say `cher`.
            adjective = Predicate(words[0], state)
            box = _replaced(box, {adjective: [replace(adjective, symbol=f"{comparing[0]} {words[0]}")]})
        elif is_plain and not standards and words[0] in _opposites():
            nouns = [] if tenses else words_on(subjects[0], uses)[:1]
            # A `grande souris` is `grande`, unless the text also calls something `petit`.
            classes = nouns if nouns and _opposites()[words[0]] in said else [*nouns, ""]
            scale, is_high = _scale(words[0])
            levels = [
                Predicate(Degree("high" if is_high else "low", scale, each).symbol, subjects[0]) for each in classes
            ]
            box = _restated(box, state, {Predicate(words[0], state): [*levels]}, uses)
    return box


def _opposites() -> dict[str, str]:
    stated: dict[str, str] = word_lists()["opposites"]
    return stated | {low: high for high, low in stated.items()}


def _scale(adjective: str) -> tuple[str, bool]:
    """The adjective that names the scale, and whether this one is at its high end."""
    is_low = adjective in word_lists()["opposites"].values()
    return (_opposites()[adjective], False) if is_low else (adjective, True)


def _comparisons(
    adjective: str, word: str, subject: Referent, standards: list[Relation]
) -> dict[Condition, list[Condition]]:
    scale, is_high = _scale(adjective)
    symbol = Degree(">=" if word == "aussi" else ">", scale).symbol
    order = 1 if is_high == (word != "moins") else -1
    return {each: [Relation(symbol, *(subject, each.second)[::order])] for each in standards}


def _restated(box: Box, state: Referent, changes: dict[Condition, list[Condition]], uses: Uses) -> Box:
    """Make the changes, and drop whatever else is said of the state."""
    box = _replaced(box, {use: changes.get(use, []) for use in uses[state]})
    return in_every_box(box, lambda inner: without(inner, [], state))


def _replaced(box: Box, changes: dict[Condition, list[Condition]]) -> Box:
    def change(inner: Box) -> Box:
        return Box(inner.referents, tuple(new for old in inner.conditions for new in changes.get(old, [old])))

    return in_every_box(box, change)
