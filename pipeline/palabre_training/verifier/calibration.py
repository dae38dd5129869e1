"""Judge samples that were kept out of training, and set the verifier's odds and the gate's threshold on them."""

from collections.abc import Callable, Sequence
from random import Random

import numpy as np
import torch
from torch import Tensor, nn

from palabre_training.training_loop import mixed_precision
from palabre_training.verifier.networks import GateNetwork, VerifierNetwork
from palabre_training.verifier.samples import DOUBTFUL, YES, Sample, batches

_PIECES_PER_BATCH = 2000
_GATE_RECALL, _SHORT = 0.98, 24


@torch.no_grad()
def log_odds_of(network: VerifierNetwork | GateNetwork, samples: Sequence[Sample]) -> Tensor:
    """[samples, intents]."""
    device, was_training = network.scores.weight.device, network.training
    log_odds = torch.zeros(len(samples), network.scores.out_features)
    network.eval()
    for batch in batches(samples, _PIECES_PER_BATCH, device, Random(0)):
        with mixed_precision(device):
            log_odds[batch.indices] = network(batch.pieces).cpu()
    network.train(was_training)
    return log_odds


def _judged(network: VerifierNetwork, samples: Sequence[Sample]) -> tuple[Tensor, Tensor]:
    """The log odds and the truth of each label that is not doubtful."""
    labels = torch.from_numpy(np.stack([sample.labels for sample in samples]))
    return log_odds_of(network, samples)[labels != DOUBTFUL], (labels == YES)[labels != DOUBTFUL].float()


def summary(network: VerifierNetwork, held_out: Sequence[Sample]) -> str:
    log_odds, truth = _judged(network, held_out)
    loss = nn.functional.binary_cross_entropy_with_logits(log_odds, truth)
    f1 = 2 * truth[log_odds > 0].sum() / (truth.sum() + (log_odds > 0).sum()).clamp(min=1)
    return f"held out: F1 {f1:.1%}, loss {loss:.4f}"


def calibrate(network: VerifierNetwork, held_out: Sequence[Sample]) -> None:
    """Platt scaling, folded into the last layer."""
    log_odds, truth = _judged(network, held_out)
    line = torch.tensor([1.0, 0.0], requires_grad=True)
    optimiser = torch.optim.LBFGS([line], max_iter=50, line_search_fn="strong_wolfe")

    def loss() -> Tensor:
        optimiser.zero_grad()
        errors = nn.functional.binary_cross_entropy_with_logits(line[0] * log_odds + line[1], truth, reduction="sum")
        # The penalty keeps the line sane where the samples are few.
        total = errors + (line[0] - 1) ** 2 + line[1] ** 2
        torch.autograd.backward(total)
        return total

    step: Callable[[Callable[[], Tensor]], object] = optimiser.step
    step(loss)
    scale, shift = line.tolist()
    with torch.no_grad():
        network.scores.weight.mul_(scale)
        network.scores.bias.mul_(scale).add_(shift)


def gate_threshold(gate: GateNetwork, held_out: Sequence[Sample]) -> float:
    """The highest that lets through 98% of the samples that voice an intent, among the short ones and the others."""
    voiced = [sample for sample in held_out if YES in sample.labels]
    # A long text has more pieces that might open the gate, so it passes more easily.
    groups = [[sample for sample in voiced if (len(sample) <= _SHORT) == short] for short in (True, False)]
    return round(min(log_odds_of(gate, one).amax(1).quantile(1 - _GATE_RECALL).item() for one in groups if one), 3)
