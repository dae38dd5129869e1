"""Vetoes reject a candidate that is negated, about someone else, already settled, or hypothetical.

Each looks at the anchor, which is the word that raised the intent, and at its fact. The cue words are terms of the
ontology (cues.yaml), so that a rule file can add to them.
"""

from collections import Counter
from collections.abc import Collection, Sequence

from palabre.intents.passage import Passage
from palabre.intents.vetoes.settled import is_settled
from palabre.intents.vetoes.someone_else import is_someone_elses
from palabre_schemas import Fact
from palabre_schemas.rule import Veto

_ANY_NEGATION = "-*"
_LIGHT_VERBS = ("être", "avoir", "faire")
_NO_DENIAL = frozenset(("attempted", "possible", "questioned", "conditional"))
_SENTENCES_AHEAD = 3


def denials_of(examples: Sequence[Sequence[Fact]]) -> frozenset[str]:
    """The signed predicates that say the opposite of these examples: `-résilier`, but `+recevoir`."""
    uses = Counter(signed for facts in examples for signed in {_signed(fact, fact.negated) for fact in facts})
    denials = {
        _signed(fact, not fact.negated)
        for facts in examples
        for fact in facts
        if fact.predicate not in _LIGHT_VERBS
        and uses[_signed(fact, fact.negated)] > max(len(examples) / 30, 10 * uses[_signed(fact, not fact.negated)])
    }
    never_negated = not any(fact.negated for facts in examples for fact in facts)
    return frozenset(denials | {_ANY_NEGATION} if never_negated else denials)


def is_denied(passage: Passage, anchor: int, denials: Collection[str]) -> bool:
    """Whether the fact has the opposite sign to the one that it has in the intent's examples."""
    fact = passage.fact_at(anchor)
    if fact is None or _NO_DENIAL.intersection(fact.modality):
        return False
    if fact.negated:
        return _signed(fact, True) in denials or _ANY_NEGATION in denials
    return _signed(fact, False) in denials and not passage.has("mot_negatif", passage.clause_at[anchor])


def _signed(fact: Fact, negated: bool) -> str:
    return f"{'-' if negated else '+'}{fact.predicate}"


def first_veto(
    vetoes: Collection[Veto], passages: Sequence[Passage], passage_index: int, anchor: int, denied: bool
) -> Veto | None:
    """The first veto that holds for a word of the sentence at `passage_index`.

    `denied` is the result of `is_denied`.
    """
    passage = passages[passage_index]
    if "denied" in vetoes and denied:
        return "denied"
    if "someone_else" in vetoes and is_someone_elses(passage, anchor):
        return "someone_else"
    if "hypothetical" in vetoes and passage.is_supposed(anchor):
        return "hypothetical"
    if "settled" in vetoes and is_settled(
        passage, anchor, passages[passage_index + 1 : passage_index + 1 + _SENTENCES_AHEAD]
    ):
        return "settled"
    return None
