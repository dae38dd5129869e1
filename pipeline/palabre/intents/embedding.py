"""Sentence embeddings from the shipped verifier: slower than the tagger's, but far better with few examples."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from palabre.intents.passage import Passage
from palabre.reader import shipped_reader


def deep_embeddings(passages: Sequence[Passage]) -> list[NDArray[np.float32]]:
    verifier = shipped_reader().verifier
    assert verifier is not None
    return verifier.embed([[word.token for word in passage.tokens] for passage in passages])
