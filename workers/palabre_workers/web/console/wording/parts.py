"""The pieces of a sentence, and how they are put together."""

import re
from collections.abc import Sequence
from typing import Literal, NamedTuple

from palabre.text import fold

_NEGATION = re.compile(r"\b(cannot\b|not\b|ne\b|n’|pas\b)")
_CONTRACTIONS = {" à le ": " au ", " de le ": " du "}


class Part(NamedTuple):
    """A piece of a sentence: a `link` word that the console adds, or a word of the fact.

    A translated one keeps its `french`.
    """

    text: str
    kind: Literal["link", "negation", "predicate", "term", "name"] = "link"
    french: str | None = None


def starts_with_vowel(word: str) -> bool:
    """An `h` counts, as it is mute in most French words."""
    return fold(word).startswith(tuple("aeiouh"))


def joined(parts: Sequence[Part], *, elide: bool) -> list[Part]:
    """Merge neighbouring link words and, in French, write `n’a`, `s’est`, `l’offre` and `au`."""
    merged: list[Part] = []
    for part in filter(lambda part: part.text, parts):
        if merged and part.kind == merged[-1].kind == "link":
            merged[-1] = Part(re.sub("  +", " ", merged[-1].text + part.text))
        else:
            merged.append(part)
    for index, part in enumerate(merged):
        if elide and part.kind == "link":
            text = re.sub(r"\b([dns])e (?=[aeéêuy])", r"\1’", part.text)
            if index + 1 < len(merged) and starts_with_vowel(merged[index + 1].text):
                text = re.sub(r"\b(?:([dnsl])e|(l)a) $", r"\1\2’", text)
            for long, short in _CONTRACTIONS.items():
                text = text.replace(long, short)
            merged[index] = Part(text)
    # A name such as `lea` stays as it is written.
    if merged[0].kind != "name":
        merged[0] = merged[0]._replace(text=merged[0].text[0].upper() + merged[0].text[1:])
    return [piece for part in merged for piece in _around_negation(part)]


def _around_negation(part: Part) -> list[Part]:
    if part.kind != "link":
        return [part]
    return [Part(text, "negation" if index % 2 else "link") for index, text in enumerate(_NEGATION.split(part.text))]
