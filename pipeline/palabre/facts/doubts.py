"""Features that predict a wrong fact, taken from the tagger's scores, the parse and the spelling."""

from collections.abc import Sequence
from math import exp, inf
from typing import NamedTuple

from palabre.drs.meaning import Mention
from palabre.reading import SentenceReading
from palabre.tagger.sentence import ROOT, Alternatives, Word
from palabre.text import fold
from palabre.text.lexicon import readings
from palabre.text.token import TokenKind
from palabre_schemas import Modality

# Capped, because a derivation's cost grows with the sentence's length while a fact lies in one part of it.
_HIGHEST_COST = 3.0


class Doubts(NamedTuple):
    """Each runs from 0 (no doubt) to 1. A word's doubt is the probability that its supertag or its arc is wrong."""

    predicate: float
    arguments: float
    """The highest doubt among the arguments."""
    dependents: float
    """The highest among the predicate's dependents, which include its negations and auxiliaries."""
    governors: float
    """The highest among its ancestors, which give it its modality."""
    sentence: float
    """The mean over the sentence's words."""
    derivation: float
    """How far the grammar had to go from the tagger's first choices."""
    fragments: float
    unknown_word: float
    corrected_word: float
    imperative: float
    """The tagger gives no score for a mood, and a verb whose subject it missed looks like an order."""
    supplied_argument: float
    """An argument is implicit, in a fact that is not a request."""


class SentenceDoubts:
    """The doubts about the facts of one sentence, which must have the tagger's alternatives."""

    def __init__(self, text: str, sentence: SentenceReading) -> None:
        self._text, self._words, self._is_full = text, sentence.tagged.words, sentence.full
        self._of_word = list(map(_word_doubt, self._words, sentence.tagged.alternatives))
        self._under: dict[int, float] = {}
        for word, doubt in zip(self._words, self._of_word, strict=True):
            self._under[word.head] = max(doubt, self._under.get(word.head, 0.0))
        self._mean = sum(self._of_word) / len(self._words)
        cost = sentence.derivations[0].cost if sentence.derivations else 0.0
        self._cost = min(max(cost, 0.0) / _HIGHEST_COST, 1.0)

    def of(self, predicate: int, arguments: Sequence[Mention], modality: Sequence[Modality]) -> Doubts:
        """`predicate` is a word's index. That of a word borrowed from an earlier sentence is negative."""
        if predicate < 0:
            # For a short answer, use the reply's own root word.
            predicate = next(index for index, word in enumerate(self._words) if word.head == ROOT)
        token = self._words[predicate].token
        typed = self._text[token.start : token.end]
        own = [mention for mention in arguments if mention.word >= 0]
        spoken = [mention.word for mention in own if mention.start is not None]
        has_unspoken, is_request = len(spoken) < len(own), "requested" in modality
        return Doubts(
            predicate=self._of_word[predicate],
            arguments=max((self._of_word[index] for index in spoken), default=0.0),
            dependents=self._under.get(predicate, 0.0),
            governors=self._above(predicate),
            sentence=self._mean,
            derivation=self._cost,
            fragments=not self._is_full,
            unknown_word=token.kind is not TokenKind.WORD or not readings(token.form),
            corrected_word=typed != token.form and fold(typed) != fold(token.form),
            imperative=has_unspoken and is_request,
            supplied_argument=has_unspoken and not is_request,
        )

    def _above(self, index: int) -> float:
        doubt = 0.0
        while (index := self._words[index].head) != ROOT:
            doubt = max(doubt, self._of_word[index])
        return doubt


def _word_doubt(word: Word, choices: Alternatives) -> float:
    if word.upos == "PUNCT":
        return 0.0
    arc = choices.heads.get(word.head, -inf) + choices.relations.get(word.relation, -inf)
    return 1 - exp(arc + max(choices.supertags.values(), default=0.0))
