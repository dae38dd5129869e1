"""Make a copy of a network whose feed-forward blocks keep only their most useful neurons."""

from collections.abc import Sequence
from dataclasses import replace

import torch
from torch import Tensor, nn

from palabre.tagger.inputs import PADDING
from palabre_training.networks.encoder import EncoderLayer
from palabre_training.networks.joint import JointNetwork

_RIDGE = 1e-3


@torch.no_grad()
def narrowed(network: JointNetwork, inner_width: int, samples: Sequence[Tensor]) -> JointNetwork:
    """`samples` are batches of pieces, on which the neurons are watched."""
    weights = network.state_dict()
    for name, moments in _moments(network, samples).items():
        widen, narrow = f"{name}.widen", f"{name}.narrow"
        output = torch.column_stack([weights[f"{narrow}.weight"], weights[f"{narrow}.bias"]]).double()
        kept = _most_useful(moments, output, inner_width)
        # Least squares, so that the neurons that stay do what they can of the work of those that go.
        with_bias = [*kept, len(moments) - 1]
        refitted = torch.linalg.solve(moments[with_bias][:, with_bias], moments[with_bias] @ output.T).T.float()
        weights |= {f"{widen}.{kind}": weights[f"{widen}.{kind}"][kept] for kind in ("weight", "bias")}
        weights |= {f"{narrow}.weight": refitted[:, :-1], f"{narrow}.bias": refitted[:, -1]}
    student = JointNetwork(replace(network.sizes, inner_width=inner_width), network.labels)
    student.load_state_dict(weights)
    return student


def _moments(network: JointNetwork, samples: Sequence[Tensor]) -> dict[str, Tensor]:
    """For each layer, the mean products of its neurons' outputs. A last neuron, always 1, stands for the bias."""
    layers = {name: module for name, module in network.named_modules() if isinstance(module, EncoderLayer)}
    seen: list[Tensor] = []
    hooks = [one.narrow.register_forward_pre_hook(lambda _, given: seen.append(given[0])) for one in layers.values()]
    sums = {name: torch.zeros(()) for name in layers}
    for pieces in samples:
        network.encoder(pieces)
        for name, activations in zip(layers, seen, strict=True):
            rows = nn.functional.pad(activations[pieces != PADDING], (0, 1), value=1.0)
            sums[name] = sums[name] + rows.T @ rows
        seen.clear()
    for hook in hooks:
        hook.remove()
    return {name: (total / total[-1, -1]).double() + _RIDGE * torch.eye(len(total)) for name, total in sums.items()}


def _most_useful(moments: Tensor, output: Tensor, count: int) -> list[int]:
    """Pick, one at a time, the neuron that explains most of what those already picked leave of the output."""
    unexplained, shared = moments.clone(), moments @ output.T
    picked = [len(moments) - 1]
    for _ in range(count):
        last = unexplained[picked[-1]].clone()
        shared.addr_(last / last[picked[-1]], shared[picked[-1]].clone(), alpha=-1)
        unexplained.addr_(last / last[picked[-1]], last, alpha=-1)
        gains = shared.square().sum(1) / unexplained.diagonal()
        gains[picked] = -1
        picked.append(int(gains.argmax()))
    return sorted(picked[1:])
