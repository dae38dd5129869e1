"""The shipped verifier's embedding of sentences. It is slow, but a few examples teach far more with it."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from palabre.intents.passage import Passage
from palabre.reader import shipped_reader


def deep_embeddings(passages: Sequence[Passage]) -> list[NDArray[np.float32]]:
    verifier = shipped_reader().verifier
    assert verifier is not None
    return verifier.embed([[word.token for word in passage.tokens] for passage in passages])
