"""Save a run, and resume it even when its labels have changed."""

from dataclasses import asdict
from pathlib import Path
from typing import Any

import torch

from palabre_training.errors import TrainingError
from palabre_training.networks.joint import JointNetwork, Sizes
from palabre_training.networks.student import StudentNetwork, StudentSizes

CHECKPOINT_FILE = "checkpoint.pt"
_FORMAT = 1


def save_checkpoint(run_dir: Path, network: JointNetwork | StudentNetwork, progress: float) -> None:
    checkpoint = {
        "format": _FORMAT,
        "is_student": isinstance(network, StudentNetwork),
        "sizes": asdict(network.sizes),
        "labels": network.labels,
        "weights": network.state_dict(),
        "progress": progress,
    }
    partial = run_dir / f"{CHECKPOINT_FILE}.partial"
    torch.save(checkpoint, partial)
    partial.replace(run_dir / CHECKPOINT_FILE)


def load_checkpoint(run_dir: Path) -> tuple[JointNetwork, float]:
    """The network, and the share of the run that is done."""
    checkpoint = _read(run_dir, is_student=False)
    network = JointNetwork(Sizes(**checkpoint["sizes"]), checkpoint["labels"])
    network.load_state_dict(checkpoint["weights"])
    return network, checkpoint["progress"]


def load_student_checkpoint(run_dir: Path) -> tuple[StudentNetwork, float]:
    checkpoint = _read(run_dir, is_student=True)
    network = StudentNetwork(StudentSizes(**checkpoint["sizes"]), checkpoint["labels"])
    network.load_state_dict(checkpoint["weights"])
    return network, checkpoint["progress"]


def _read(run_dir: Path, is_student: bool) -> dict[str, Any]:
    checkpoint: dict[str, Any] = torch.load(run_dir / CHECKPOINT_FILE, map_location="cpu", weights_only=True)
    if checkpoint.get("format") != _FORMAT:
        raise TrainingError(f"{run_dir} holds a checkpoint of format {checkpoint.get('format')}; {_FORMAT} is required")
    if checkpoint.get("is_student", False) != is_student:
        raise TrainingError(f"{run_dir} holds a run of another architecture; give another --run-dir")
    return checkpoint


def carry_over(old: JointNetwork, new: JointNetwork) -> None:
    """Copy what was learned. A classifier's rows follow their labels by name, and new labels start afresh."""
    learned, weights = old.state_dict(), new.state_dict()
    for name, weight in weights.items():
        if name not in learned:
            continue
        if name.startswith("classifiers."):
            task = name.split(".")[1]
            rows = {label: row for row, label in enumerate(old.labels[task])}
            for row, label in enumerate(new.labels[task]):
                if label in rows:
                    weight[row] = learned[name][rows[label]]
        else:
            weight.copy_(learned[name])
