"""What a tagger is asked to get right, and how much each thing counts."""

from collections.abc import Mapping

import torch
from torch import Tensor
from torch.nn import functional

from palabre.tagger.inputs import MASK
from palabre_training.batches import Batch
from palabre_training.networks.tagging import TaggingNetwork

WEIGHTS = {"arcs": 1.0, "relation": 1.0, "supertag": 0.8, "break": 1.0, "upos": 0.5, "name": 0.5, "lemma": 0.3}
FEATURE_WEIGHT = 0.2
_EMBEDDING_WEIGHT = 3.0  # For a sentence, where the others are for a word.
_MASKED_SHARE = 0.07
_WORDS_PER_BATCH = 600


def _embedding_loss(embeddings: Tensor, batch: Batch, taught: Mapping[str, Tensor]) -> Tensor:
    pooling, targets = [], []
    for row, example in enumerate(batch.examples):
        start = row * embeddings.shape[1]
        for tree, meaning in zip(example.sentences, example.meanings, strict=False):
            if meaning in taught:
                pooling.append((start, start + len(tree)))
                targets.append(taught[meaning or ""])
            start += len(tree)
    if not targets:
        return embeddings.new_zeros(())
    spans = torch.tensor(pooling, device=embeddings.device)
    places = torch.arange(embeddings.shape[0] * embeddings.shape[1], device=embeddings.device)
    pooled = ((places >= spans[:, :1]) & (places < spans[:, 1:])).to(embeddings.dtype) @ embeddings.flatten(0, 1)
    return (1 - functional.cosine_similarity(pooled.float(), torch.stack(targets))).sum()


def joint_loss(network: TaggingNetwork, batch: Batch, taught: Mapping[str, Tensor]) -> Tensor:
    """`taught` holds the teacher's embedding of each meaning."""
    device = network.root.device
    inputs = {name: tensor.to(device) for name, tensor in batch.inputs.items()}
    targets = {name: tensor.to(device) for name, tensor in batch.targets.items()}
    pieces = inputs["pieces"]
    hidden = (torch.rand(pieces.shape, device=device) < _MASKED_SHARE) & (pieces > MASK)
    outputs = network(**inputs | {"pieces": pieces.masked_fill(hidden, MASK)})
    outputs["relation"] = network.relations(outputs, targets["arcs"].clamp(min=0))
    loss = _EMBEDDING_WEIGHT * _embedding_loss(outputs["embedding"], batch, taught)
    for task, labels in targets.items():
        errors = functional.cross_entropy(outputs[task].float().flatten(0, 1), labels.flatten(), reduction="sum")
        loss = loss + WEIGHTS.get(task, FEATURE_WEIGHT) * errors
    return loss / _WORDS_PER_BATCH
