"""Read and write the built-in classifiers, stored so that start-up does not train them."""

import hashlib
from collections.abc import Mapping
from pathlib import Path

import numpy as np

from palabre.intents.classifier import Classifier

_HERE = Path(__file__).parent
FILE = _HERE / "learned.npz"


def read_classifiers() -> dict[str, Classifier]:
    """The classifier of each built-in intent."""
    with np.load(FILE) as arrays:
        return {
            name: Classifier(
                arrays[f"{name}.keys"], arrays[f"{name}.weights"], frozenset(arrays[f"{name}.denials"].tolist())
            )
            for name in arrays["names"].tolist()
        }


def write_classifiers(classifiers: Mapping[str, Classifier]) -> None:
    """Replace the file in one step, as running processes may be opening it."""
    arrays = {"names": np.array(list(classifiers)), "fingerprint": np.array(_fingerprint())}
    for name, classifier in classifiers.items():
        arrays[f"{name}.keys"], arrays[f"{name}.weights"] = classifier.keys, classifier.weights
        arrays[f"{name}.denials"] = np.array(sorted(classifier.denials))
    draft = FILE.with_suffix(".draft.npz")
    np.savez_compressed(draft, allow_pickle=False, **arrays)
    draft.replace(FILE)


def is_stale() -> bool:
    """Whether the pack or the shipped tagger has changed since the file was written."""
    with np.load(FILE) as arrays:
        return str(arrays["fingerprint"]) != _fingerprint()


def _fingerprint() -> str:
    files = [*sorted(_HERE.glob("pack/*.yaml")), _HERE.parent / "tagger" / "model" / "network.onnx"]
    return hashlib.sha256(b"".join(file.read_bytes() for file in files)).hexdigest()
