"""Fine-tune the verifier for a given time, with checkpoints; then teach its gate, and write both beside a tagger."""

import shutil
import time
from collections.abc import Callable, Iterator, Sequence
from copy import deepcopy
from dataclasses import replace
from functools import partial
from itertools import chain
from pathlib import Path
from random import Random
from zlib import crc32

import numpy as np
import torch
from safetensors.torch import load_file
from torch import Tensor, nn

from palabre.intents import load_rules
from palabre.verifier.folder import FORMAT, Description, PieceTable
from palabre.verifier.windows import WindowEncoder
from palabre_training.errors import TrainingError
from palabre_training.pretrained import WEIGHTS_FILE, pretrained_folder
from palabre_training.training import Run
from palabre_training.training_loop import Schedule, best_device, mixed_precision, train_until_deadline
from palabre_training.verifier import corpus
from palabre_training.verifier.augmentation import draw_epoch
from palabre_training.verifier.calibration import calibrate, gate_threshold, log_odds_of, summary
from palabre_training.verifier.export import export, locate_table
from palabre_training.verifier.networks import GateNetwork, VerifierNetwork
from palabre_training.verifier.samples import DOUBTFUL, YES, Batch, Sample, batches, samples_of

CHECKPOINT_FILE = "verifier.pt"
_CHECKPOINT_FORMAT = 1
_PIECES_PER_BATCH = 1200
_ENCODER_RATE, _HEAD_RATE, _GATE_RATE = 1e-4, 1e-3, 2e-3
_WEIGHT_DECAY = 0.05
_DRAWN_BACK = 0.25
_HELD_OUT = 16  # One message in so many.
_GATE_SHARE = 0.06  # Of the minutes.
_RAW_SHARE = 0.15  # Of the raw text, in each epoch. It teaches only the embedding.
_DOUBTFUL_FROM = -3.0

Report = Callable[[str], None]


def train_verifier(run: Run, tagger_dir: Path, model_dir: Path, report: Report) -> None:
    """`model_dir` gets a copy of the tagger in `tagger_dir`, and a verifier for it."""
    factors, intents = locate_table(tagger_dir), list(load_rules().by_name)
    table, encoder = PieceTable(tagger_dir, factors), WindowEncoder(tagger_dir)
    vectors = torch.from_numpy(table.vectors(np.arange(len(table))))
    network = _pretrained(run.pretrained, vectors, len(intents))
    pretrained = deepcopy(network.encoder).eval().requires_grad_(False)
    origin = {"format": _CHECKPOINT_FORMAT, "intents": intents, "table": [factor.crc32 for factor in factors]}
    checkpoint = run.run_dir / CHECKPOINT_FILE
    done = _resume(checkpoint, network, origin)
    random = Random(f"{run.seed} {done}")
    torch.manual_seed(random.getrandbits(32))

    taught: list[Sample] = []
    held_out: list[Sample] = []
    for message in chain(corpus.written_messages(intents), corpus.public_messages(run.data)):
        is_held_out = crc32(message.text.encode()) % _HELD_OUT == 0
        (held_out if is_held_out else taught).extend(samples_of(message, encoder, intents))
    raw = [one for message in corpus.raw_messages(run.data) for one in samples_of(message, encoder, intents)]
    taught += [one for message in corpus.pack_messages() for one in samples_of(message, encoder, intents)]
    report(f"{len(taught)} samples, of {sum(map(len, taught))} pieces, and {len(held_out)} held out")

    def save(progress: float) -> None:
        draft = checkpoint.with_suffix(".partial")
        torch.save({**origin, "weights": network.state_dict(), "progress": progress}, draft)
        draft.replace(checkpoint)
        report(summary(network, held_out))

    run.run_dir.mkdir(parents=True, exist_ok=True)
    device = best_device()
    network.to(device)
    loss = partial(network.loss, pretrained=pretrained.to(device))
    unlabelled = [_relabelled(sample, torch.full([len(intents)], _DOUBTFUL_FROM / 2)) for sample in raw]

    def epoch() -> Iterator[Tensor]:
        drawn = draw_epoch(taught, random) + random.sample(unlabelled, round(_RAW_SHARE * len(unlabelled)))
        return _losses(loss, drawn, device, random)

    schedule = Schedule(done, time.monotonic() + 60 * run.minutes, _ENCODER_RATE, _HEAD_RATE, _WEIGHT_DECAY)
    train_until_deadline(network, epoch, schedule, save, report)
    _draw_back(network.encoder, pretrained)
    calibrate(network, held_out)

    # Ordinary text, as the verifier judges it, shows the gate what it need not pass.
    taught += map(_relabelled, raw, log_odds_of(network, raw))
    gate = GateNetwork(vectors, len(intents)).to(device)
    schedule = Schedule(0, time.monotonic() + 60 * run.minutes * _GATE_SHARE, 0, _GATE_RATE, _WEIGHT_DECAY)
    train_until_deadline(
        gate, lambda: _losses(gate.loss, draw_epoch(taught, random), device, random), schedule, _skip, report
    )
    description = Description(FORMAT, intents, factors, gate_threshold(gate, held_out))
    if tagger_dir.resolve() != model_dir.resolve():
        shutil.copytree(tagger_dir, model_dir, dirs_exist_ok=True, copy_function=shutil.copyfile)
    export(network, gate, description, model_dir)


def _pretrained(source: str, vectors: Tensor, intent_count: int) -> VerifierNetwork:
    weights = load_file(pretrained_folder(source) / WEIGHTS_FILE)
    if (width := len(weights["embeddings.LayerNorm.bias"])) != vectors.shape[1]:
        raise TrainingError(f"{source} has width {width}, and the tagger's pieces have width {vectors.shape[1]}")
    depth = sum(name.endswith("intermediate.dense.bias") for name in weights)
    network = VerifierNetwork(len(vectors), width, depth, intent_count)
    network.encoder.load_pretrained(weights | {"embeddings.word_embeddings.weight": vectors}, range(len(vectors)))
    return network


def _resume(path: Path, network: nn.Module, origin: dict[str, object]) -> float:
    """The share of the run that is done."""
    if not path.exists():
        return 0
    checkpoint = torch.load(path, map_location="cpu", weights_only=True)
    if changed := [key for key in origin if checkpoint.get(key) != origin[key]]:
        raise TrainingError(f"{path} is of a run that differs in its {changed[0]}; give another --run-dir")
    network.load_state_dict(checkpoint["weights"])
    return float(checkpoint["progress"])


@torch.no_grad()
def _draw_back(encoder: nn.Module, pretrained: nn.Module) -> None:
    """Part of the way to the pretrained weights (WiSE-FT): it errs less on text unlike what it was taught."""
    for weights, original in zip(encoder.parameters(), pretrained.parameters(), strict=True):
        weights.lerp_(original, _DRAWN_BACK)


def _skip(_: float) -> None:
    """The gate learns too quickly to need checkpoints."""


def _losses(
    loss_of: Callable[[Batch], Tensor], samples: Sequence[Sample], device: torch.device, random: Random
) -> Iterator[Tensor]:
    # A batch of long messages has few of them. Each message weighs the same, whichever batch it is in.
    usual_size = _PIECES_PER_BATCH * len(samples) / sum(map(len, samples))
    for batch in batches(samples, _PIECES_PER_BATCH, device, random):
        with mixed_precision(device):
            loss = loss_of(batch) / usual_size
        yield loss


def _relabelled(sample: Sample, log_odds: Tensor) -> Sample:
    labels = np.select([log_odds.numpy() > 0, log_odds.numpy() > _DOUBTFUL_FROM], [YES, DOUBTFUL])
    return replace(sample, marks=np.tile(labels.astype(np.int8), (len(sample), 1)))
