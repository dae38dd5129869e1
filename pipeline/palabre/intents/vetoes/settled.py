"""The `settled` veto: the matter has since been solved or given up, or happened long ago."""

from collections.abc import Sequence

from palabre.intents.passage import Passage
from palabre_schemas import Argument, Fact

_STILL_WANTED = frozenset(("desired", "requested", "required"))
# The greatest distance in words from a negation, and from any other cue, to the word that it is about.
_NEAR, _REACH = 3, 30


def is_settled(passage: Passage, anchor: int, following: Sequence[Passage]) -> bool:
    """`following` are the next sentences of the message."""
    fact = passage.fact_at(anchor)
    past = fact is not None and fact.tense == "past"
    if fact is not None and not past and (fact.tense == "future" or _STILL_WANTED.intersection(fact.modality)):
        return False
    after = range(anchor + 1, min(len(passage.tokens), anchor + _REACH))
    before = range(max(0, anchor - _REACH), anchor)
    lasts = passage.has("cela_dure", [*passage.clause_at[anchor], *after]) or any(
        later.has("cela_dure", range(len(later.tokens))) for later in following
    )
    if lasts:
        return False
    if _says_solved(passage, after) or any(_says_solved(later, range(len(later.tokens))) for later in following):
        return True
    if fact is None or not past:
        return False
    if _is_past_state(passage, anchor) and _turned_out_well(passage, after):
        return True
    solved_first = _says_solved(passage, before) and "mais" not in passage.roots[before.start : anchor]
    return solved_first or _is_long_ago(passage, fact)


def _is_past_state(passage: Passage, anchor: int) -> bool:
    """`je voulais`, `ça ne marchait pas`, `j'ai cru`: a state that may have ended, where `j'ai perdu` is an event."""
    return any(
        passage.tokens[index].features.get("Tense") == "Imp" or passage.roots[index] in ("croire", "penser")
        for index in passage.clause_at[anchor]
    )


def _turned_out_well(passage: Passage, indexes: range) -> bool:
    turn = next((index for index in indexes if "revirement" in passage.terms_at[index]), None)
    return turn is not None and not passage.has("mot_negatif", range(turn, indexes.stop))


def _says_solved(passage: Passage, indexes: range) -> bool:
    for index in indexes:
        if "affaire_reglee" in passage.terms_at[index] and not passage.is_supposed(index):
            fact = passage.fact_at(index)
            doubted = fact is not None and (bool(fact.modality) or fact.tense == "future")
            around = [other for other in passage.clause_at[index] if abs(other - index) < _NEAR]
            negated = fact is not None and fact.negated and passage.word_at(fact.start) >= index
            if not (doubted or negated or passage.has("mot_negatif", around)):
                return True
    return False


def _is_long_ago(passage: Passage, fact: Fact) -> bool:
    if any(argument.function == "depuis" for argument in fact.arguments):
        return False
    if passage.has("temps_revolu", passage.clause_at[passage.word_at(fact.start)]):
        return True
    return any(_is_an_earlier_year(passage, argument) for argument in fact.arguments)


def _is_an_earlier_year(passage: Passage, argument: Argument) -> bool:
    """`en 2019`, `il y a trois ans`, `à l'époque`. A day or a month of last year may be only weeks ago."""
    if "temps_revolu" in passage.argument_terms(argument):
        return True
    if argument.function != "time":
        return False
    sent_at, year = passage.analysis.sent_at, (argument.value or "")[:4]
    is_a_year = argument.head in ("an", "année")
    if sent_at and year.isdecimal():
        return sent_at.year - int(year) >= (1 if is_a_year else 2)
    return is_a_year and passage.roots[passage.word_at(argument.start or 0)] != "ce"
