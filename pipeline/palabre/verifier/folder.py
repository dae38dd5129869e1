"""The verifier's files in a model folder. It has no table of pieces, and reads the tagger's where it lies."""

import json
import zlib
from pathlib import Path

import msgspec
import numpy as np
from numpy.typing import NDArray

from palabre.tagger.errors import ModelError
from palabre.tagger.inputs import Integers
from palabre.tagger.network import NETWORK_FILE

FORMAT = 1
DESCRIPTION_FILE, VERIFIER_FILE, GATE_FILE = "verifier.json", "verifier.onnx", "gate.onnx"


class StoredArray(msgspec.Struct, frozen=True):
    """Where an array's bytes are in the tagger's network file."""

    offset: int
    dtype: str
    shape: tuple[int, int]
    crc32: int

    def read(self, model_dir: Path) -> NDArray[np.generic]:
        array = np.fromfile(model_dir / NETWORK_FILE, self.dtype, self.shape[0] * self.shape[1], offset=self.offset)
        if zlib.crc32(array.data) != self.crc32:
            raise ModelError(
                f"The verifier in {model_dir} was trained for another {NETWORK_FILE}: "
                f"train it again, or remove {DESCRIPTION_FILE} to do without it"
            )
        return array.reshape(self.shape)


class Description(msgspec.Struct, frozen=True):
    """`table` is the pieces' vectors, then any scales of its rows. `gate_threshold` is in log odds."""

    format: int
    intents: list[str]
    table: list[StoredArray]
    gate_threshold: float


class PieceTable:
    def __init__(self, model_dir: Path, factors: list[StoredArray]) -> None:
        self._values, *self._scales = (factor.read(model_dir) for factor in factors)

    def __len__(self) -> int:
        return len(self._values)

    def vectors(self, pieces: Integers) -> NDArray[np.float32]:
        vectors = self._values[pieces].astype(np.float32)
        for scales in self._scales:
            vectors *= scales[pieces].astype(np.float32)
        return vectors


def read_description(model_dir: Path) -> Description | None:
    """None where the folder has no verifier."""
    path = model_dir / DESCRIPTION_FILE
    if not path.exists():
        return None
    try:
        content = json.loads(path.read_bytes())
        version = content["format"]
        description = msgspec.convert(content, Description) if version == FORMAT else None
    except (OSError, ValueError, KeyError, TypeError, msgspec.ValidationError) as error:
        raise ModelError(f"{path} is damaged: {error}") from error
    if description is None:
        raise ModelError(f"The verifier in {model_dir} has format {version!r}; this release reads format {FORMAT}")
    return description
