"""Parse a tagged sentence: search its supertags, else convert its tree, else parse it as fragments."""

from collections.abc import Iterable, Mapping, Sequence
from typing import TypeVar

from msgspec import Struct

from palabre.ccg.category import Category, is_modifier, parse_category
from palabre.ccg.conversion import assign_categories, convert
from palabre.ccg.derivation import MULTIWORD_TAG, PUNCTUATION_TAG, SILENT_TAG, Derivation
from palabre.ccg.fragments import read_by_chunks, read_in_fragments
from palabre.ccg.recursion import on_empty_stack
from palabre.ccg.reshaping import reshape
from palabre.ccg.search import Choices, Search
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
# The longest valid text takes about half of this if it is prose, and many times more if its words are shuffled.
_PAIRS_PER_TEXT = 150_000


class Parse(Struct, frozen=True):
    """If `full`, ranked derivations of the whole sentence. Otherwise one derivation for each fragment."""

    derivations: Sequence[Derivation]
    full: bool
    pairs_tried: int = 0
    """The work of searching the supertags."""


def parse_text(sentences: Iterable[TaggedSentence]) -> list[Parse]:
    """Once a text's searches have used up their budget, its other sentences are converted from their trees."""
    parses, pairs_left = [], _PAIRS_PER_TEXT
    for sentence in sentences:
        parses.append(parse(sentence if pairs_left > 0 else TaggedSentence(sentence.words)))
        pairs_left -= parses[-1].pairs_tried
    return parses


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
    tree, pairs_tried = reshape(sentence.words), 0
    if sentence.alternatives:
        search = Search(tree.units, _choices(tree, sentence.alternatives), n_best)
        found, pairs_tried = search.run(), search.pairs_tried
        if found:
            return Parse(found, True, pairs_tried)
    if derivation := convert(tree):
        return Parse([derivation], True, pairs_tried)
    return Parse(read_in_fragments(tree), False, pairs_tried)


def _choices(tree: UnitTree, alternatives: Sequence[Alternatives]) -> Choices:
    position = {word: index for index, unit in enumerate(tree.units) for word in unit.words} | {ROOT: ROOT}
    implied, reshaped = assign_categories(tree), _reshaped_units(tree)
    return Choices(
        [_categories(unit, alternatives[unit.word], implied[unit], unit in reshaped) for unit in tree.units],
        [_heads(unit, alternatives[unit.word], tree, position) for unit in tree.units],
        [_relations(unit, alternatives[unit.word], tree) for unit in tree.units],
    )


def _costs(log_probabilities: Mapping[_Choice, float]) -> dict[_Choice, float]:
    if len(log_probabilities) <= 1:
        return dict.fromkeys(log_probabilities, 0.0)
    best = max(log_probabilities.values())
    return {choice: best - score for choice, score in log_probabilities.items() if best - score <= _BEAM}


def _reshaped_units(tree: UnitTree) -> set[Unit | None]:
    """The units around which reshaping changed the tree. The model's supertags for them are trusted less."""
    reshaped: set[Unit | None] = set()
    for unit in tree.units:
        word = tree.words[unit.word]
        if unit.relation != grammatical_relation(word.relation) or unit.upos != word.upos:
            reshaped.update((unit, unit.head, *unit.dependents("case")))
        elif unit.relation == "complement" and unit.head and word.head not in unit.head.words:
            reshaped.add(unit.head)
    return reshaped


def _categories(unit: Unit, alternatives: Alternatives, implied: Category, is_reshaped: bool) -> dict[Category, float]:
    if unit.value and unit.value.kind != "number":
        return {implied: 0.0}
    unused = (PUNCTUATION_TAG, SILENT_TAG, MULTIWORD_TAG, SILENT_SUPERTAG)
    costs = _costs({parse_category(tag): score for tag, score in alternatives.supertags.items() if tag not in unused})
    if is_reshaped:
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
