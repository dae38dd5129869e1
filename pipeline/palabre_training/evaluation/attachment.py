"""Labelled attachment by the official UD scorer, on text as written and on text stripped as chat is."""

import io
from collections.abc import Iterable, Sequence

from msgspec.structs import replace
from udtools import udeval

from palabre.tagger.conllu import to_conllu
from palabre.tagger.sentence import ROOT, TaggedSentence
from palabre.text import fold

# A text, and a tree with spans into it.
Parsed = tuple[str, TaggedSentence]


def official_scores(gold: Iterable[Parsed], system: Iterable[Parsed]) -> dict[str, float]:
    """F1 in percent, under the scorer's own names: `Words`, `UPOS`, `UAS`, `LAS` and so on."""
    files = (io.StringIO("".join(to_conllu(*parsed) for parsed in side)) for side in (gold, system))
    scores = udeval.evaluate(*(udeval.load_conllu(file, "", {}) for file in files))
    return {name: 100 * score.f1 for name, score in scores.items()}


def stripped_text(text: str, gold: TaggedSentence) -> str:
    """With no accents, capitals or punctuation. Every other character keeps its place, so spans still hold."""
    letters = [folded if len(folded := fold(letter)) == 1 else letter.lower()[0] for letter in text]
    for word in gold.words:
        if word.upos == "PUNCT":
            letters[word.token.start : word.token.end] = " " * (word.token.end - word.token.start)
    return "".join(letters)


def on_words(stripped: str, sentence: TaggedSentence) -> Parsed:
    """The tree without the tokens that stripping has blanked."""
    words = sentence.words
    kept = [index for index, word in enumerate(words) if stripped[word.token.start : word.token.end].strip()]
    positions = {ROOT: ROOT} | {old: new for new, old in enumerate(kept)}
    heads = []
    for index in kept:
        head = words[index].head
        while head not in positions:
            head = words[head].head
        heads.append(positions[head])
    root = heads.index(ROOT)
    heads = [root if head == ROOT and index != root else head for index, head in enumerate(heads)]
    return stripped, TaggedSentence([replace(words[old], head=head) for old, head in zip(kept, heads, strict=True)])


def score_on_words(stripped: Sequence[str], gold: Sequence[Parsed], system: Sequence[Parsed]) -> float:
    sides = (
        [on_words(text, sentence) for text, (_, sentence) in zip(stripped, side, strict=True) if text.strip()]
        for side in (gold, system)
    )
    return official_scores(*sides)["LAS"]
