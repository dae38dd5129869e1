"""Open a model folder and run its network, so that a result never depends on the rest of the batch."""

import json
from collections import defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from palabre.tagger.errors import ModelError as ModelError
from palabre.tagger.inputs import LEXICON_FILE, PIECES_FILE, InputEncoder, pad, piece_count
from palabre.tagger.sessions import device_of, open_session

Scores = NDArray[np.float32]

FORMAT = 1
JOINT = "joint"
SHIPPED_MODEL = Path(__file__).parent / "model"
DESCRIPTION_FILE = "model.json"
NETWORK_FILE = "network.onnx"
RELATIONS_FILE = "relations.npy"
_WIDTH_STEP = 4
_PIECES_PER_BATCH = {"cpu": 512, "cuda": 16_384}


def read_description(model_dir: Path, architectures: Sequence[str]) -> dict[str, Any]:
    try:
        description: dict[str, Any] = json.loads((model_dir / DESCRIPTION_FILE).read_text(encoding="utf-8"))
        version = description["format"]
    except (OSError, ValueError, KeyError, TypeError) as error:
        raise ModelError(f"{model_dir} is not a model folder: cannot read {DESCRIPTION_FILE} ({error})") from error
    if version != FORMAT:
        raise ModelError(f"The model in {model_dir} has format {version!r}; this release reads format {FORMAT}")
    if (architecture := description.get("architecture")) not in architectures:
        raise ModelError(f"The model in {model_dir} is {architecture}, where {' or '.join(architectures)} is required")
    return description


def _rounded_up(width: int) -> int:
    return width + -width % _WIDTH_STEP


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
        self._session = open_session(model_dir / NETWORK_FILE, threads, device)
        self.device = device_of(self._session)
        self._outputs = [output.name for output in self._session.get_outputs()]

    def run(self, windows: Sequence[Sequence[str]]) -> Iterator[tuple[int, dict[str, Scores]]]:
        """Each window's index and its scores, in any order. Rows past the window's last word are padding."""
        rows = [self._encoder.encode(forms) for forms in windows]
        # Padding changes the order of sums, so a window is padded to a shape that depends on it alone.
        by_shape: dict[tuple[int, int], list[int]] = defaultdict(list)
        for index, words in enumerate(rows):
            by_shape[_rounded_up(piece_count(words)), _rounded_up(len(words))].append(index)
        for (piece_width, word_width), indices in by_shape.items():
            size = max(1, _PIECES_PER_BATCH[self.device] // piece_width)
            for start in range(0, len(indices), size):
                batch = indices[start : start + size]
                outputs = self._session.run(None, pad([rows[index] for index in batch], piece_width, word_width))
                for row, index in enumerate(batch):
                    yield index, {name: output[row] for name, output in zip(self._outputs, outputs, strict=True)}

    def relations(self, scores: dict[str, Scores], words: Sequence[int], places: Sequence[int]) -> Scores:
        """Relation scores [words, relations] under the heads at `places`, where place 0 is the root."""
        dependents, heads = scores["relation_dependents"][words], scores["relation_heads"][places]
        half = dependents.shape[1] // 2
        pair = np.hstack(
            [np.maximum(dependents[:, :half] + heads[:, :half], 0), dependents[:, half:] * heads[:, half:]]
        )
        # einsum, because BLAS would start threads of its own.
        weighted: Scores = np.einsum("wh,rh->wr", pair, self._relation_weights[:, :-1]) + self._relation_weights[:, -1]
        return weighted
