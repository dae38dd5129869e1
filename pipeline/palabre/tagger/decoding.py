"""Read sentences off the network's scores. Arrays are worked on for a whole batch, and each row on its own."""

import math
from collections.abc import Sequence
from functools import lru_cache
from itertools import accumulate, pairwise
from typing import NamedTuple, TypeVar

import numpy as np
from msgspec.structs import replace

from palabre.tagger.inputs import MAX_WORDS, Integers
from palabre.tagger.labels import EXPANSIONS, FEATURES, FUSED, NONE, OUTSIDE
from palabre.tagger.lemmas import bare_form, conventional_lemma
from palabre.tagger.network import Network, Scores
from palabre.tagger.sentence import ROOT, Alternatives, TaggedSentence, Word
from palabre.tagger.spanning_tree import best_heads, is_tree
from palabre.text.lemmas import lemmatise
from palabre.text.token import Token, TokenKind

Choice = TypeVar("Choice")

_BEAM = math.log(1e-3)
_SUPERTAG_BEAM = math.log(1e-4)
_MAX_SUPERTAGS = 8
_MAX_HEADS = 5
_MAX_RELATIONS = 5
_IMPOSSIBLE = -1e4
_HEADS = list(range(ROOT, MAX_WORDS))
_CONTRACTIONS = {halves: whole for whole, halves in EXPANSIONS.items()}
_ACCENTED_CONTRACTIONS = {"devoir": "dû", "dès": "dès"}
_UNINFLECTED_KINDS = (TokenKind.URL, TokenKind.EMAIL, TokenKind.MENTION)
_LONGEST_REMEMBERED = 40


class Span(NamedTuple):
    """The sentence `window[start:end]`, of a window whose scores begin at `first_row`."""

    window: Sequence[Token]
    first_row: int
    start: int
    end: int


def _ranked(scores: Scores, choices: Sequence[Choice], limit: int, beam: float = _BEAM) -> list[dict[Choice, float]]:
    """For each row, the plausible choices and their log probabilities, best first."""
    gaps = scores - scores.max(axis=1, keepdims=True)
    # The floor keeps the exponentials clear of subnormal numbers, which are slow.
    totals = np.log(np.exp(np.maximum(gaps, -60)).sum(axis=1))
    rows, columns = np.divmod(np.flatnonzero(gaps >= beam), gaps.shape[1])
    plausible = gaps[rows, columns]
    order = np.lexsort((-plausible, rows))
    ranked: list[dict[Choice, float]] = [{} for _ in range(len(scores))]
    entries = (rows.tolist(), columns[order].tolist(), (plausible[order] - totals[rows]).tolist())
    for row, column, score in zip(*entries, strict=True):
        if len(found := ranked[row]) < limit:
            found[choices[column]] = score
    return ranked


class Decoder:
    def __init__(self, network: Network) -> None:
        self._network = network
        self._labels = network.labels
        self._root = self._labels["relation"].index("root")
        self._fused = [index for index, relation in enumerate(self._labels["relation"]) if relation == FUSED]
        self._name_classes = [None if name in (OUTSIDE, NONE) else name[2:] for name in self._labels["name"]]
        lemmas = {lemma: index for index, lemma in enumerate(self._labels["lemma"])}
        self._lemma_choices = {
            form: [lemmas[lemma] for lemma in (NONE, *choices) if lemma in lemmas]
            for form, choices in network.lemmas_of_forms.items()
        }
        self._remembered_features = lru_cache(maxsize=4096)(self._features)
        self._remembered_lemmas = lru_cache(maxsize=20_000)(self._lemmas)

    def sentences(self, scores: dict[str, Scores], spans: Sequence[Span]) -> list[TaggedSentence]:
        kept = [self._fuse(scores, span) for span in spans]
        bounds = list(pairwise(accumulate(map(len, kept), initial=0)))
        rows = np.array([span.first_row + index for span, own in zip(spans, kept, strict=True) for index in own])
        heads, head_choices = _trees(_own_arcs(scores["arcs"], rows, kept), bounds)
        firsts = np.repeat([start for start, _ in bounds], [len(own) for own in kept])
        places = np.array(heads)
        relations = self._relations(scores, rows, np.where(places == ROOT, 0, rows[firsts + places] + 1))
        tokens = [token for own in kept for token in own.values()]
        words = self._words(scores, rows, tokens, heads, relations)
        supertags = _ranked(scores["supertag"][rows], self._labels["supertag"], _MAX_SUPERTAGS, _SUPERTAG_BEAM)
        alternatives = list(map(Alternatives, supertags, head_choices, relations))
        sentences = []
        for span, own, (start, end) in zip(spans, kept, bounds, strict=True):
            if len(own) < span.end - span.start:
                words[start:end] = [
                    word if word.token is span.window[index] else _accented(word)
                    for index, word in zip(own, words[start:end], strict=True)
                ]
            embedding = scores["embedding"][span.first_row + span.start : span.first_row + span.end].sum(axis=0)
            embedding /= math.sqrt(np.square(embedding).sum())
            sentences.append(TaggedSentence(words[start:end], alternatives[start:end], embedding))
        return sentences

    def _fuse(self, scores: dict[str, Scores], span: Span) -> dict[int, Token]:
        """The tokens by index in the window, with `de` and `les` made `des` again where that is one word."""
        tokens = span.window[span.start : span.end]
        kept = dict(enumerate(tokens, span.start))
        for index, (first, second) in enumerate(pairwise(tokens), span.start + 1):
            if first.start != second.start:
                continue
            whole, row = _CONTRACTIONS.get((first.form.lower(), second.form.lower())), span.first_row + index
            if not whole or scores["arcs"][row].argmax() != index:
                continue
            if self._network.relations(scores, np.array([row]), np.array([row])).argmax() in self._fused:
                kept[index - 1] = replace(first, form=first.form[0] + whole[1:])
                del kept[index]
        return kept

    def _relations(self, scores: dict[str, Scores], rows: Integers, places: Integers) -> list[dict[str, float]]:
        relations = self._network.relations(scores, rows, places)
        relations[:, [self._root, *self._fused]] = _IMPOSSIBLE
        relations[places == 0, self._root] = -_IMPOSSIBLE
        return _ranked(relations, self._labels["relation"], _MAX_RELATIONS)

    def _words(
        self,
        scores: dict[str, Scores],
        rows: Integers,
        tokens: Sequence[Token],
        heads: Sequence[int],
        relations: Sequence[dict[str, float]],
    ) -> list[Word]:
        tags, names, *values = (scores[task].argmax(axis=1)[rows].tolist() for task in ("upos", "name", *FEATURES))
        columns = (rows.tolist(), tokens, heads, relations, tags, names, zip(*values, strict=True))
        lemma_scores, upos_labels, words = scores["lemma"], self._labels["upos"], []
        for row, token, head, choices, tag, name, features in zip(*columns, strict=True):
            upos, relation = upos_labels[tag], next(iter(choices))
            look_up = self._remembered_lemmas if len(token.form) <= _LONGEST_REMEMBERED else self._lemmas
            lemmas = look_up(token.form, token.kind, upos, relation.startswith("nsubj"), features)
            lemma = lemmas if isinstance(lemmas, str) else lemmas[max(lemmas, key=lemma_scores[row].item)]
            named = self._remembered_features(features).copy()
            words.append(Word(token, lemma, upos, head, relation, named, self._name_classes[name]))
        return words

    def _features(self, labels: tuple[int, ...]) -> dict[str, str]:
        values = ((feature, self._labels[feature][label]) for feature, label in zip(FEATURES, labels, strict=True))
        return {feature: value for feature, value in values if value != NONE}

    def _lemmas(
        self, form: str, kind: TokenKind, upos: str, is_subject: bool, features: tuple[int, ...]
    ) -> str | dict[int, str]:
        """The lemma, or, where the network must choose, the lemma for each of its labels."""
        if kind in _UNINFLECTED_KINDS:
            return form
        plain = form.lstrip("#") if kind is TokenKind.HASHTAG else form
        listed = lemmatise(plain, upos, self._remembered_features(features))
        usual = conventional_lemma(plain, listed, upos, "nsubj" if is_subject else "dep")
        choices = self._lemma_choices.get(bare_form(form), ()) if upos != "PROPN" else ()
        lemmas = {label: usual if (lemma := self._labels["lemma"][label]) == NONE else lemma for label in choices}
        return lemmas if set(lemmas.values()) - {usual} else usual


def _accented(word: Word) -> Word:
    form = _ACCENTED_CONTRACTIONS.get(word.lemma)
    return replace(word, token=replace(word.token, form=form)) if form else word


def _own_arcs(arcs: Scores, rows: Integers, kept: Sequence[dict[int, Token]]) -> Scores:
    """Scores [words, places] in which each sentence has its own words as places 1, 2..., and no others."""
    width, counts = arcs.shape[1], [len(own) for own in kept]
    columns = np.array([[ROOT, *own] + [ROOT] * (width - 1 - len(own)) for own in kept]).repeat(counts, axis=0) + 1
    own_arcs: Scores = arcs.take(rows[:, None] * width + columns)
    own_arcs[:, 1:][columns[:, 1:] == 0] = -np.inf
    return own_arcs


def _trees(arcs: Scores, bounds: Sequence[tuple[int, int]]) -> tuple[list[int], list[dict[int, float]]]:
    """The head of each word in its sentence's best tree, and its plausible heads."""
    places: list[int] = arcs.argmax(axis=1).tolist()
    ranked = _ranked(arcs, _HEADS, _MAX_HEADS)
    for start, end in bounds:
        if is_tree(places[start:end]):
            continue
        places[start:end] = best_heads(arcs[start:end, : end - start + 1])
        for row in range(start, end):
            if (head := places[row] - 1) not in (choices := ranked[row]):
                # The tree can force a head that the word alone would not pick.
                if len(choices) == _MAX_HEADS:
                    choices.popitem()
                choices[head] = max(choices.values()) + float(arcs[row, head + 1] - arcs[row].max())
    return [place - 1 for place in places], ranked
