"""Train until a deadline, with a checkpoint after each epoch."""

import time
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from pathlib import Path

import torch
from torch import Tensor, nn

_WARM_UP_STEPS = 60
_DECAY_SHARE = 0.75


def best_device() -> torch.device:
    return torch.device("cuda" if torch.cuda.is_available() else "cpu")


def mixed_precision(device: torch.device) -> torch.autocast:
    """bfloat16 is much faster where the processor has it, and many times slower where it has not."""
    if device.type == "cuda":
        return torch.autocast("cuda", torch.bfloat16, enabled=torch.cuda.is_bf16_supported())
    description = Path("/proc/cpuinfo")
    return torch.autocast("cpu", torch.bfloat16, enabled=description.exists() and "_bf16" in description.read_text())


@dataclass(frozen=True, slots=True)
class Schedule:
    """`done` is the share of the run that is behind, and `deadline` is on the monotonic clock."""

    done: float
    deadline: float
    encoder_rate: float
    head_rate: float
    weight_decay: float


def _optimiser(network: nn.Module, schedule: Schedule) -> torch.optim.AdamW:
    learned = {name: weights for name, weights in network.named_parameters() if weights.requires_grad}
    groups = [
        {"params": [w for name, w in learned.items() if name.startswith("encoder") == inside], "peak": peak}
        for inside, peak in ((True, schedule.encoder_rate), (False, schedule.head_rate))
    ]
    return torch.optim.AdamW(groups, betas=(0.9, 0.98), weight_decay=schedule.weight_decay, fused=True)


def train_until_deadline(
    network: nn.Module,
    epoch: Callable[[], Iterable[Tensor]],
    schedule: Schedule,
    save: Callable[[float], None],
    report: Callable[[str], None],
) -> None:
    """Each call of `epoch` gives the loss of one batch after another. `save` gets the share that is done."""
    optimiser, done = _optimiser(network, schedule), schedule.done
    start, progress, step = time.monotonic(), done, 0
    while progress < 1:
        losses = []
        for loss in epoch():
            step += 1
            for group in optimiser.param_groups:
                group["lr"] = group["peak"] * min(step / _WARM_UP_STEPS, 1, (1 - progress) / _DECAY_SHARE)
            torch.autograd.backward(loss)
            torch.nn.utils.clip_grad_norm_(network.parameters(), 2.0, foreach=True)
            optimiser.step()
            optimiser.zero_grad()
            losses.append(loss.item())
            progress = min(1.0, done + (1 - done) * (time.monotonic() - start) / max(schedule.deadline - start, 1e-3))
            if progress == 1:
                break
        save(progress)
        report(f"{progress:.0%} done, {step} steps, loss {sum(losses) / len(losses):.3f}")
