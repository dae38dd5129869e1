"""Run a network of format 1, whose inputs and outputs are padded, as if they were packed."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from palabre.tagger.inputs import EncodedWord, piece_count

_WIDTH_STEP = 4


def padded_widths(words: Sequence[EncodedWord]) -> tuple[int, int]:
    """In pieces and in words."""
    pieces = piece_count(words)
    return pieces + -pieces % _WIDTH_STEP, len(words) + -len(words) % _WIDTH_STEP


def without_padding(scores: dict[str, NDArray[np.float32]], counts: Sequence[int]) -> dict[str, NDArray[np.float32]]:
    is_word = np.arange(scores["arcs"].shape[1]) < np.array(counts)[:, None]
    heads = scores.pop("relation_heads")
    packed = {name: array[is_word] for name, array in scores.items()}
    return packed | {"relation_heads": np.vstack([heads[0, :1], heads[:, 1:][is_word]])}
