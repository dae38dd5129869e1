"""Open a model folder and run its network, so that a result never depends on the rest of the batch."""

import json
import math
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np
from msgspec import Struct
from numpy.typing import NDArray

from palabre.tagger.errors import ModelError as ModelError
from palabre.tagger.inputs import LEXICON_FILE, PIECES_FILE, EncodedWord, InputEncoder, Integers, pad
from palabre.tagger.packing import grid_width, pack, pack_words, word_width
from palabre.tagger.padded import padded_widths, without_padding
from palabre.tagger.sessions import device_of, open_session

Scores = NDArray[np.float32]

# Format 1 pads its inputs, format 2 packs them, and format 3 packs words alone, having no encoder.
# The published supertaggers are all of format 1.
PADDED_FORMAT, PACKED_FORMAT, WORD_FORMAT = 1, 2, 3
JOINT = "joint"
SHIPPED_MODEL = Path(__file__).parent / "model"
DESCRIPTION_FILE = "model.json"
NETWORK_FILE = "network.onnx"
RELATIONS_FILE = "relations.npy"
_PIECES_PER_BATCH = {"cpu": 512, "cuda": 16_384}
# For each format, the widths to which a window is padded, and what lays a batch out to those widths.
_LAYOUTS: dict[int, tuple[Callable[[Sequence[EncodedWord]], tuple[int, ...]], Callable[..., Mapping[str, Any]]]] = {
    PADDED_FORMAT: (padded_widths, pad),
    PACKED_FORMAT: (lambda words: (grid_width(words),), pack),
    WORD_FORMAT: (lambda words: (word_width(words),), pack_words),
}


def read_description(model_dir: Path, architectures: Sequence[str]) -> dict[str, Any]:
    try:
        description: dict[str, Any] = json.loads((model_dir / DESCRIPTION_FILE).read_text(encoding="utf-8"))
        version = description["format"]
    except (OSError, ValueError, KeyError, TypeError) as error:
        raise ModelError(f"{model_dir} is not a model folder: cannot read {DESCRIPTION_FILE} ({error})") from error
    if version not in (PADDED_FORMAT, PACKED_FORMAT, WORD_FORMAT):
        raise ModelError(f"The model in {model_dir} has format {version!r}; this release reads formats 1 to 3")
    if (architecture := description.get("architecture")) not in architectures:
        raise ModelError(f"The model in {model_dir} is {architecture}, where {' or '.join(architectures)} is required")
    return description


def batches_by_width(
    widths: Sequence[tuple[int, ...]], order: Iterable[int], device: str
) -> Iterator[tuple[tuple[int, ...], list[int]]]:
    """Group the indices of windows that have the same `widths`, of which the first sets the size of a batch."""
    groups: dict[tuple[int, ...], list[int]] = defaultdict(list)
    for index in order:
        groups[widths[index]].append(index)
    for shared, indices in groups.items():
        size = math.ceil(len(indices) / math.ceil(len(indices) * shared[0] / _PIECES_PER_BATCH[device]))
        for start in range(0, len(indices), size):
            yield shared, indices[start : start + size]


class Batch(Struct, frozen=True):
    """Windows that run together: their indices, their numbers of words, and the network's inputs."""

    indices: Sequence[int]
    counts: Sequence[int]
    inputs: Mapping[str, NDArray[np.generic]]


class Network:
    def __init__(self, model_dir: Path, threads: int, device: str = "cpu") -> None:
        description = read_description(model_dir, [JOINT])
        for name in (NETWORK_FILE, RELATIONS_FILE, PIECES_FILE, LEXICON_FILE):
            if not (model_dir / name).is_file():
                raise ModelError(f"The model in {model_dir} lacks {name}")
        self.labels: dict[str, list[str]] = description["labels"]
        # The closed-class lemmas that each bare form stood for in training.
        self.lemmas_of_forms: dict[str, list[str]] = description["lemmas_of_forms"]
        try:
            self._encoder = InputEncoder(model_dir)
            self._relation_weights: Scores = np.load(model_dir / RELATIONS_FILE)
        except Exception as error:  # tokenizers raises a bare Exception.
            raise ModelError(f"The model in {model_dir} has a damaged file: {error}") from error
        self._format = description["format"]
        self._packed = self._format != PADDED_FORMAT
        self._session = open_session(model_dir / NETWORK_FILE, threads, device, fused=self._packed)
        self.device = device_of(self._session)
        self._outputs = [output.name for output in self._session.get_outputs()]

    def batches(self, windows: Sequence[Sequence[str]]) -> Iterator[Batch]:
        """Every window once, in any order. Windows go together only if each would be padded alike on its own."""
        rows = [self._encoder.encode(forms) for forms in windows]
        widths_of, lay_out = _LAYOUTS[self._format]
        order = sorted(range(len(rows)), key=lambda index: len(rows[index]))
        for widths, chosen in batches_by_width(list(map(widths_of, rows)), order, self.device):
            words = [rows[index] for index in chosen]
            yield Batch(chosen, [len(own) for own in words], lay_out(words, *widths))

    def scores(self, batch: Batch) -> dict[str, Scores]:
        """A row for each word, window after window.

        `relation_heads` has a first row more, for the root. In `arcs`, column 0 is the root and column n + 1 is word n
        of the same window.
        """
        scores = dict(zip(self._outputs, self._session.run(self._outputs, batch.inputs), strict=True))
        return scores if self._packed else without_padding(scores, batch.counts)

    def relations(self, scores: dict[str, Scores], rows: Integers, places: Integers) -> Scores:
        """Relation scores [rows, relations] under the heads at `places`, which are rows of `relation_heads`."""
        dependents, heads = scores["relation_dependents"][rows], scores["relation_heads"][places]
        half = dependents.shape[1] // 2
        pair = np.hstack(
            [np.maximum(dependents[:, :half] + heads[:, :half], 0), dependents[:, half:] * heads[:, half:]]
        )
        # einsum, because BLAS would start threads of its own.
        weighted: Scores = np.einsum("wh,rh->wr", pair, self._relation_weights[:, :-1]) + self._relation_weights[:, -1]
        return weighted
