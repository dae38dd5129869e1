"""Cut stretches of tokens into sentences, and tag and parse them, in one pass of the network."""

import time
from bisect import bisect_left
from collections.abc import Sequence, Set
from itertools import accumulate, pairwise
from pathlib import Path

import numpy as np
from msgspec.structs import replace

from palabre.tagger.decoding import Decoder, Span
from palabre.tagger.inputs import MAX_WORDS
from palabre.tagger.labels import OPENS_SENTENCE
from palabre.tagger.network import SHIPPED_MODEL, Network, Scores
from palabre.tagger.nonsyntactic_tokens import (
    gathered,
    is_nonsyntactic,
    only_nonsyntactic,
    renumbered,
    shown_form,
    with_nonsyntactic,
)
from palabre.tagger.sentence import ROOT, Alternatives, TaggedSentence, Word
from palabre.text.boilerplate import find_boilerplate
from palabre.text.token import Token, TokenKind

# In a window that the stretch outruns, the last words lack their context and are read again in the next one.
_LONGEST_SENTENCE = 100
# Each window consumes at least this much, which keeps the time linear.
_SHORTEST_ADVANCE = 40
# Writers put an emoji, a link or a label where they would put a full stop, but a mention anywhere. In log odds.
_NONSYNTACTIC_BONUS = 2.0
_CONDITIONS = ("si", "quand", "lorsque", "tant", "dès")
_CLOSING_SIGNS = frozenset(".,;:!?…)]»")


class _Stretch:
    """A stretch, and how far it has been read."""

    def __init__(self, tokens: Sequence[Token], boilerplate: Set[Token] = frozenset()) -> None:
        self.tokens = [token for token in tokens if not is_nonsyntactic(token, boilerplate)]
        self.nonsyntactic = [token for token in tokens if is_nonsyntactic(token, boilerplate)]
        self.after_nonsyntactic = {
            after.start
            for before, after in pairwise(tokens)
            if is_nonsyntactic(before) or (before in boilerplate and before.kind is not TokenKind.MENTION)
        }
        self.position = 0
        self.sentences: list[TaggedSentence] = []

    def window(self) -> list[Token]:
        return self.tokens[self.position : self.position + MAX_WORDS]

    def finished(self, split: bool) -> list[TaggedSentence]:
        if not self.tokens:
            size = MAX_WORDS if split else max(len(self.nonsyntactic), 1)
            return [
                only_nonsyntactic(self.nonsyntactic[start : start + size])
                for start in range(0, len(self.nonsyntactic), size)
            ]
        sentences = self.sentences if split else [_joined(self.sentences)]
        starts = [token.start for token in self.nonsyntactic]
        cuts = [0, *(bisect_left(starts, sentence.words[0].token.start) for sentence in sentences[1:]), len(starts)]
        return [
            with_nonsyntactic(sentence, self.nonsyntactic[start:end])
            for sentence, (start, end) in zip(sentences, pairwise(cuts), strict=True)
        ]


class Tagger:
    """The model in `model_dir`, or the shipped one. Raises `ModelError` if the folder cannot be used."""

    def __init__(self, model_dir: Path | str | None = None, threads: int = 1, device: str = "auto") -> None:
        if threads < 1:
            raise ValueError(f"threads must be at least 1, not {threads}")
        self._network = Network(Path(model_dir or SHIPPED_MODEL), threads, device)
        self.device = self._network.device
        self._decoder = Decoder(self._network)
        self._opens = self._network.labels["break"].index(OPENS_SENTENCE)

    def tag(self, stretches: Sequence[Sequence[Token]], *, split: bool = True) -> list[list[TaggedSentence]]:
        """The sentences of each stretch: none for an empty one, and exactly one for any other without `split`."""
        return self._read([_Stretch(tokens) for tokens in stretches], split)

    def tag_groups(
        self, groups: Sequence[Sequence[Sequence[Token]]], *, split: bool = True
    ) -> list[list[TaggedSentence]]:
        """The sentences of each group of stretches, all tagged as one batch.

        A group is one text, whose boilerplate (labels, signatures, mentions that only address) is set aside.
        """
        texts = [
            [_Stretch(tokens, boilerplate) for tokens in gathered(group, boilerplate)]
            for group, boilerplate in zip(groups, map(find_boilerplate, groups), strict=True)
        ]
        tagged = iter(self._read([stretch for text in texts for stretch in text], split))
        return [[sentence for _ in text for sentence in next(tagged)] for text in texts]

    def network_seconds(self, stretches: Sequence[Sequence[Token]]) -> float:
        """The CPU time of the network alone on these stretches, which no pipeline can beat. For benchmarks."""
        forms = [_shown(_Stretch(tokens).tokens) for tokens in stretches]
        windows = [own[start : start + MAX_WORDS] for own in forms for start in range(0, len(own), MAX_WORDS)]
        batches = list(self._network.batches(windows))
        start = time.process_time()
        for batch in batches:
            self._network.scores(batch)
        return time.process_time() - start

    def _read(self, everything: Sequence[_Stretch], split: bool) -> list[list[TaggedSentence]]:
        unread = everything
        while unread := [stretch for stretch in unread if stretch.position < len(stretch.tokens)]:
            for batch in self._network.batches([_shown(stretch.window()) for stretch in unread]):
                self._advance([unread[index] for index in batch.indices], self._network.scores(batch), split)
        return [stretch.finished(split) for stretch in everything]

    def _advance(self, stretches: Sequence[_Stretch], scores: dict[str, Scores], split: bool) -> None:
        """Read the window of each stretch."""
        windows = [stretch.window() for stretch in stretches]
        odds = (scores["break"][:, self._opens] - scores["break"][:, 1 - self._opens]).tolist()
        spans = []
        for stretch, window, row in zip(stretches, windows, accumulate(map(len, windows), initial=0), strict=False):
            cuts = self._cuts(stretch, window, odds[row : row + len(window)], split)
            spans.append([Span(window, row, start, end) for start, end in pairwise(cuts)])
        decoded = iter(self._decoder.sentences(scores, [span for own in spans for span in own]))
        for stretch, own in zip(stretches, spans, strict=True):
            start = 0
            for span, sentence in zip(own, decoded, strict=False):
                if start != span.start:
                    [sentence] = self._decoder.sentences(scores, [span._replace(start=start)])
                if span is own[-1] or not _awaits_main_clause(sentence):
                    end = span.end
                    if span is not own[-1] and (mark := _trailing_condition(sentence)):
                        end = span.window.index(mark)
                        [sentence] = self._decoder.sentences(scores, [span._replace(start=start, end=end)])
                    stretch.sentences.append(sentence)
                    start = end
            stretch.position += start

    def _cuts(self, stretch: _Stretch, window: Sequence[Token], odds: Sequence[float], split: bool) -> list[int]:
        """Where the window's sentences begin, and where the last of them ends."""
        goes_on = stretch.position + len(window) < len(stretch.tokens)
        possible = {
            index: odds[index] + _NONSYNTACTIC_BONUS * (token.start in stretch.after_nonsyntactic)
            for index, (previous, token) in enumerate(pairwise(window), start=1)
            if (goes_on or odds[index] > -_NONSYNTACTIC_BONUS) and _can_open(previous, token)
        }
        end = len(window)
        if goes_on:
            late = [index for index in possible if _SHORTEST_ADVANCE <= index <= _LONGEST_SENTENCE]
            end = max(late, key=possible.__getitem__, default=_LONGEST_SENTENCE)
        return [0, *(index for index, score in possible.items() if split and score > 0 and index < end), end]


def _shown(tokens: Sequence[Token]) -> list[str]:
    return [shown_form(token) for token in tokens]


def _can_open(previous: Token, token: Token) -> bool:
    closes = token.kind is TokenKind.PUNCTUATION and token.form[0] in _CLOSING_SIGNS
    return not closes and token.start != previous.start and not previous.form.endswith("'")


def _awaits_main_clause(sentence: TaggedSentence) -> bool:
    """A break after `si je ne suis pas livré` would turn the threat that follows into a fact."""
    words = sentence.words
    marks = (word for word in words if word.relation == "mark" and words[word.head].head == ROOT)
    return words[-1].token.form[-1] not in ".!?" and any(mark.lemma in _CONDITIONS for mark in marks)


def _trailing_condition(sentence: TaggedSentence) -> Token | None:
    """The `si` of `j'ai payé, si ça marche pas`: with no stop after it, its clause belongs to the next sentence."""
    words = sentence.words
    if words[-1].token.form[-1] in ".!?":
        return None
    for index, (before, mark) in enumerate(pairwise(words), start=1):
        if mark.relation != "mark" or mark.lemma != "si" or before.token.form != ",":
            continue
        is_please = any(word.lemma == "plaire" for word in words[index : index + 4])
        if not is_please and _reaches_the_end(words, mark.head):
            return mark.token
    return None


def _reaches_the_end(words: Sequence[Word], head: int) -> bool:
    index = len(words) - 1 - (words[-1].upos == "PUNCT")
    while index not in (head, ROOT):
        index = words[index].head
    return index == head


def _joined(parts: Sequence[TaggedSentence]) -> TaggedSentence:
    """One tree from the parts of a sentence that is longer than a window."""
    if len(parts) == 1:
        return parts[0]
    root = next(index for index, word in enumerate(parts[0].words) if word.head == ROOT)
    words: list[Word] = list(parts[0].words)
    alternatives: list[Alternatives] = list(parts[0].alternatives)
    for part in parts[1:]:
        moved = {ROOT: root} | {index: len(words) + index for index in range(len(part.words))}
        for word, choices in renumbered(part, moved):
            was_root = word.relation == "root"
            words.append(replace(word, relation="parataxis") if was_root else word)
            alternatives.append(replace(choices, relations={"parataxis": 0.0}) if was_root else choices)
    embedding = np.sum([part.embedding for part in parts if part.embedding is not None], axis=0)
    return TaggedSentence(words, alternatives, embedding / np.sqrt(np.square(embedding).sum()))
