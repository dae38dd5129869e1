"""Parse a tagged sentence: search its supertags, else convert its tree, else parse it as fragments."""

from collections.abc import Mapping, Sequence
from typing import TypeVar

from msgspec import Struct

from palabre.ccg.category import Category, is_modifier, parse_category
from palabre.ccg.conversion import assign_categories, convert
from palabre.ccg.derivation import MULTIWORD_TAG, PUNCTUATION_TAG, SILENT_TAG, Derivation
from palabre.ccg.fragments import read_by_chunks, read_in_fragments
from palabre.ccg.recursion import on_empty_stack
from palabre.ccg.reshaping import reshape
from palabre.ccg.search import Choices, search
from palabre.ccg.units import Unit, UnitTree, grammatical_relation
from palabre.tagger.labels import SILENT_SUPERTAG
from palabre.tagger.sentence import ROOT, Alternatives, TaggedSentence

_Choice = TypeVar("_Choice")

# The category that the predicted tree implies is always a candidate, at no more than this cost.
_IMPLIED_CATEGORY_COST = 1.0
# Added to choices that depart from the predicted tree, so that the grammar's own small costs cannot cause a departure.
_DEPARTURE_COST = 1.0
_BEAM = 6.0
# The tagger's sentences are far shorter. Only a caller that turns sentence splitting off can exceed this.
_MAX_WORDS = 400


class Parse(Struct, frozen=True):
    """If `full`, ranked derivations of the whole sentence. Otherwise one derivation for each fragment."""

    derivations: Sequence[Derivation]
    full: bool


def parse(sentence: TaggedSentence, n_best: int = 1) -> Parse:
    if sum(word.relation not in ("punct", "discourse") for word in sentence.words) > _MAX_WORDS:
        return Parse(read_by_chunks(sentence.words), full=False)
    try:
        return _parse(sentence, n_best)
    except RecursionError:
        return on_empty_stack(lambda: _parse_or_chunk(sentence, n_best))


def _parse_or_chunk(sentence: TaggedSentence, n_best: int) -> Parse:
    try:
        return _parse(sentence, n_best)
    except RecursionError:
        return Parse(read_by_chunks(sentence.words), full=False)


def _parse(sentence: TaggedSentence, n_best: int) -> Parse:
    tree = reshape(sentence.words)
    if sentence.alternatives and (found := search(tree.units, _choices(tree, sentence.alternatives), n_best)):
        return Parse(found, full=True)
    if derivation := convert(tree):
        return Parse([derivation], full=True)
    return Parse(read_in_fragments(tree), full=False)


def _choices(tree: UnitTree, alternatives: Sequence[Alternatives]) -> Choices:
    position = {word: index for index, unit in enumerate(tree.units) for word in unit.words} | {ROOT: ROOT}
    implied = assign_categories(tree)
    return Choices(
        [_categories(unit, alternatives[unit.word], implied[unit], tree) for unit in tree.units],
        [_heads(unit, alternatives[unit.word], tree, position) for unit in tree.units],
        [_relations(unit, alternatives[unit.word], tree) for unit in tree.units],
    )


def _costs(log_probabilities: Mapping[_Choice, float]) -> dict[_Choice, float]:
    best = max(log_probabilities.values(), default=0.0)
    return {choice: best - score for choice, score in log_probabilities.items() if best - score <= _BEAM}


def _is_reshaped(unit: Unit, tree: UnitTree) -> bool:
    """Whether reshaping changed the tree around this unit. If so, the model's supertags are trusted less."""
    parts = (unit, *unit.children, *([unit.head] if unit.head and unit.relation == "case" else []))
    if any(tree.words[clause.word].head not in unit.words for clause in unit.dependents("complement")):
        return True
    return any(
        part.relation != grammatical_relation(tree.words[part.word].relation) or part.upos != tree.words[part.word].upos
        for part in parts
    )


def _categories(unit: Unit, alternatives: Alternatives, implied: Category, tree: UnitTree) -> dict[Category, float]:
    if unit.value and unit.value.kind != "number":
        return {implied: 0.0}
    unused = (PUNCTUATION_TAG, SILENT_TAG, MULTIWORD_TAG, SILENT_SUPERTAG)
    costs = _costs({parse_category(tag): score for tag, score in alternatives.supertags.items() if tag not in unused})
    if _is_reshaped(unit, tree):
        return {category: cost + _DEPARTURE_COST for category, cost in costs.items()} | {implied: 0.0}
    # A function word that the tree leaves as a mere modifier is likelier to be misattached.
    is_stray = unit.relation in ("det", "case", "aux") and is_modifier(implied)
    ceiling = _BEAM if is_stray else _IMPLIED_CATEGORY_COST
    return costs | {implied: min(costs.get(implied, ceiling), ceiling)}


def _heads(unit: Unit, alternatives: Alternatives, tree: UnitTree, position: Mapping[int, int]) -> dict[int, float]:
    """The reshaped tree's arc replaces the predicted one at no cost. The model's other heads cost extra."""
    others = {
        position[head]: cost + _DEPARTURE_COST
        for head, cost in reversed(_costs(alternatives.heads).items())
        if head in position and head not in unit.words and head != tree.words[unit.word].head
    }
    return others | {position[unit.head.word] if unit.head else ROOT: 0.0}


def _relations(unit: Unit, alternatives: Alternatives, tree: UnitTree) -> dict[str, float]:
    others = {
        grammatical_relation(label): cost + _DEPARTURE_COST / 2
        for label, cost in reversed(_costs(alternatives.relations).items())
        if label != tree.words[unit.word].relation
    }
    return others | {unit.relation: 0.0}
