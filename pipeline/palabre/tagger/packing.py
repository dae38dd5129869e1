"""Lay a batch out for the network: the pieces of all windows end to end, and their words likewise, with no padding.

Attention, the LSTMs and the choice of heads work a window at a time. For them, a `grid` lists the packed rows of each
window, padded with that window's first row, and `cells` says where each packed row is in the flattened grid.
"""

from collections.abc import Sequence
from itertools import chain

import numpy as np
from numpy.typing import NDArray

from palabre.tagger.inputs import END, LEXICON_BITS, MAX_WORDS, START, EncodedWord, Integers, piece_count

Inputs = dict[str, NDArray[np.generic]]

_IGNORED = np.float32(-1e4)
_BITS = np.arange(LEXICON_BITS)


def grid_width(words: Sequence[EncodedWord]) -> int:
    """Padding changes the order of sums, so the width of a window's grids depends on that window alone."""
    return padded_count(piece_count(words))


def padded_count(count: int) -> int:
    return count + -count % (8 if count <= 32 else 16)


def _layout(counts: Integers) -> tuple[Integers, Integers, Integers]:
    """The first row of each window, then the window of each row and its position there."""
    starts = counts.cumsum() - counts
    owners = np.arange(len(counts)).repeat(counts)
    return starts, owners, np.arange(len(owners)) - starts[owners]


def pack_pieces(counts: Integers, width: int) -> Inputs:
    """What an encoder needs besides the pieces themselves. `counts` is the number of pieces in each window."""
    starts, owners, positions = _layout(counts)
    columns = np.arange(width)
    is_piece = columns < counts[:, None]
    return {
        "piece_owners": owners,
        "piece_positions": positions,
        "piece_grid": starts[:, None] + columns * is_piece,
        "piece_bias": (~is_piece * _IGNORED)[:, None, None],
    }


def pack(windows: Sequence[Sequence[EncodedWord]], width: int) -> Inputs:
    """For a network with an encoder. `width` is the `grid_width` of each window."""
    pieces: list[int] = []
    for window in windows:
        pieces += [START, *[piece for word in window for piece in word.pieces], END]
    sizes = np.array([len(word.pieces) for window in windows for word in window], np.int64)
    starts, owners, _ = _layout(np.array([len(window) for window in windows], np.int64))
    last_pieces = sizes.cumsum() + 2 * owners
    return {
        "pieces": np.array(pieces, np.int64),
        **pack_pieces(np.add.reduceat(sizes, starts) + 2, width),
        "first_pieces": last_pieces - sizes + 1,
        "last_pieces": last_pieces,
        **_word_inputs(windows, min(width - 2, MAX_WORDS)),
    }


def word_width(words: Sequence[EncodedWord]) -> int:
    """The `grid_width` of a network with no encoder."""
    return min(padded_count(len(words)), MAX_WORDS)


def pack_words(windows: Sequence[Sequence[EncodedWord]], width: int) -> Inputs:
    """For a network with no encoder, which reads the first, second and last piece of each word."""
    pieces = [piece for window in windows for word in window for piece in word.main_pieces]
    return {"pieces": np.array(pieces, np.int64).reshape(-1, 3), **_word_inputs(windows, width)}


def _word_inputs(windows: Sequence[Sequence[EncodedWord]], width: int) -> Inputs:
    words = list(chain.from_iterable(windows))
    counts = np.array([len(window) for window in windows], np.int64)
    starts, owners, positions = _layout(counts)
    columns = np.arange(width)
    is_word = columns < counts[:, None]
    grid = starts[:, None] + columns * is_word
    return {
        "hashes": np.array([word.hashes for word in words], np.int64),
        "lexicon": (np.array([word.lexicon_bits for word in words])[:, None] >> _BITS & 1).astype(np.float32),
        "word_grid": grid,
        "word_mask": is_word[:, :, None].astype(np.float32),
        "word_cells": owners * len(columns) + positions,
        "word_positions": positions,
        "word_counts": counts[owners, None],
        # Among the candidates for head, row 0 is the root.
        "places": np.hstack([np.zeros_like(grid[:, :1]), grid + 1]),
        # The LSTMs read [steps, windows] and write [steps, directions, windows].
        "step_grid": grid.T[: counts.max()].copy(),
        "step_cells": (2 * positions[:, None] + (0, 1)) * len(windows) + owners[:, None],
        "lengths": counts,
    }
