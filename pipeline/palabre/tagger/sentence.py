"""What a syntax front end says of one sentence."""

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING

from msgspec import Struct, field

from palabre.text.token import Token

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray

ROOT = -1


class Word(Struct, frozen=True, gc=False):
    """A syntactic word of Universal Dependencies. `head` indexes the sentence's words, or is `ROOT`."""

    token: Token
    lemma: str
    upos: str
    head: int
    relation: str
    features: Mapping[str, str] = field(default_factory=dict)
    name_class: str | None = None  # person, place, organisation or product


class Alternatives(Struct, frozen=True, gc=False):
    """The choices that the model finds plausible for one word, as log probabilities, best first."""

    supertags: Mapping[str, float]
    heads: Mapping[int, float]
    relations: Mapping[str, float]


class TaggedSentence(Struct, frozen=True, eq=False):
    """The words form one tree. A front end that gives only a tree leaves `alternatives` empty."""

    words: Sequence[Word]
    alternatives: Sequence[Alternatives] = ()
    # Of length one, so that a dot product says how close two sentences are in meaning.
    embedding: "NDArray[np.float32] | None" = None

    def __eq__(self, other: object) -> bool:
        """An array has no plain equality, so the embedding is left out."""
        if not isinstance(other, TaggedSentence):
            return NotImplemented
        return (self.words, self.alternatives) == (other.words, other.alternatives)
