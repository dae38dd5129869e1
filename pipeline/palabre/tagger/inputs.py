"""Turn word forms into the arrays that the network reads, in the same way for training and for tagging."""

import zlib
from collections.abc import Sequence
from functools import lru_cache
from pathlib import Path

import numpy as np
from msgspec import Struct
from numpy.typing import NDArray
from tokenizers import Tokenizer

from palabre.text import fold

Integers = NDArray[np.int64]

START, PADDING, END, UNKNOWN, MASK = range(5)
# With at most this many pieces a word, the longest window fits the encoder's 512 positions.
MAX_PIECES = 4
MAX_WORDS = 120
HASH_BUCKETS = 8192
HASH_COUNT = 4
LEXICON_BITS = 32
PIECES_FILE = "pieces.json"
LEXICON_FILE = "lexicon.npz"
_LONGEST_FORM = 40


def checksum(text: str) -> int:
    return zlib.crc32(text.encode())


def _shape(form: str) -> str:
    signs = ("9" if c.isdigit() else "A" if c.isupper() else "a" if c.isalpha() else c for c in form)
    return "".join(dict.fromkeys(signs))[:4]


class EncodedWord(Struct, frozen=True):
    pieces: Sequence[int]
    main_pieces: tuple[int, int, int]  # The first, the second and the last.
    hashes: Sequence[int]
    lexicon_bits: int


class InputEncoder:
    """Reads the piece vocabulary and the lexicon of a model folder."""

    def __init__(self, model_dir: Path) -> None:
        self._tokenizer = Tokenizer.from_file(str(model_dir / PIECES_FILE))
        with np.load(model_dir / LEXICON_FILE) as lexicon:
            self._checksums = np.cumsum(lexicon["checksum_steps"], dtype=np.uint32)
            self._bits = lexicon["bits"]
        self._cached = lru_cache(maxsize=50_000)(self._encode)

    def encode(self, forms: Sequence[str]) -> list[EncodedWord]:
        half = _LONGEST_FORM // 2
        return [self._cached(form if len(form) <= _LONGEST_FORM else form[:half] + form[-half:]) for form in forms]

    def _encode(self, form: str) -> EncodedWord:
        form = form.encode(errors="replace").decode()
        folded = fold(form)
        # Capitals shatter a word into letters; the shape keeps the fact that it was shouted.
        spelling = form.lower() if form.isupper() and len(form) > 3 else form
        pieces = self._tokenizer.encode(spelling, add_special_tokens=False).ids or [UNKNOWN]
        if len(pieces) > MAX_PIECES:
            pieces = [*pieces[: MAX_PIECES - 1], pieces[-1]]
        keys = (f"shape {_shape(form)}", f"two {form[-2:].lower()}", f"three {folded[-3:]}", f"five {folded[-5:]}")
        hashes = [checksum(key) % HASH_BUCKETS for key in keys]
        return EncodedWord(pieces, (pieces[0], pieces[:2][-1], pieces[-1]), hashes, self._look_up(folded))

    def _look_up(self, folded: str) -> int:
        key = np.uint32(checksum(folded))
        position = int(self._checksums.searchsorted(key))
        found = position < len(self._checksums) and self._checksums[position] == key
        return int(self._bits[position]) if found else 0


def piece_count(words: Sequence[EncodedWord]) -> int:
    return 2 + sum(len(word.pieces) for word in words)


def pad(rows: Sequence[Sequence[EncodedWord]], piece_width: int, word_width: int) -> dict[str, Integers]:
    """The network's inputs: `pieces` is [rows, piece_width], `lengths` [rows], the others [rows, word_width, ...]."""
    pieces = np.full((len(rows), piece_width), PADDING, dtype=np.int64)
    edges = np.zeros((len(rows), word_width, 2), dtype=np.int64)
    hashes = np.zeros((len(rows), word_width, HASH_COUNT), dtype=np.int64)
    bits = np.zeros((len(rows), word_width, 1), dtype=np.int64)
    for row, words in enumerate(rows):
        sequence, spans = [START], []
        for word in words:
            spans.append((len(sequence), len(sequence) + len(word.pieces) - 1))
            sequence.extend(word.pieces)
        pieces[row, : len(sequence) + 1] = [*sequence, END]
        edges[row, : len(words)] = spans
        hashes[row, : len(words)] = [word.hashes for word in words]
        bits[row, : len(words), 0] = [word.lexicon_bits for word in words]
    return {
        "pieces": pieces,
        "edges": edges,
        "hashes": hashes,
        "lexicon": (bits >> np.arange(LEXICON_BITS)) & 1,
        "lengths": np.array([len(words) for words in rows], dtype=np.int64),
    }
