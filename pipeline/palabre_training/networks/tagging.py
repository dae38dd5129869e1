"""What every tagger has above its word vectors: BiLSTM layers, and a head for each thing that it says."""

from collections.abc import Mapping, Sequence

import torch
from torch import Tensor, nn

from palabre.tagger.inputs import HASH_BUCKETS
from palabre_training.networks.layers import BiLSTM, Dropout, gather_rows

Labels = Mapping[str, Sequence[str]]
FARTHEST = 24
ARC_SLOPE = 0.1
HASH_WIDTH = 24


class TaggingNetwork(nn.Module):
    """`labels` lists the labels of each classifier; `relation` and `supertag` have inputs of their own."""

    def __init__(
        self, labels: Labels, width: int, depth: int, arc_width: int, relation_width: int, dropout: float
    ) -> None:
        super().__init__()
        self.labels = labels
        self.word_tasks = [task for task in labels if task not in ("relation", "supertag")]
        self.hashes = nn.Embedding(HASH_BUCKETS, HASH_WIDTH)
        nn.init.normal_(self.hashes.weight, std=0.1)
        self.recurrent = nn.ModuleList(BiLSTM(width, width // 2) for _ in range(depth))
        self.norm = nn.LayerNorm(width)
        self.dropout = Dropout(dropout)
        self.root = nn.Parameter(torch.randn(1, 1, width) * 0.1)
        self.arc_dependent = nn.Linear(width, arc_width)
        self.arc_head = nn.Linear(width, arc_width)
        self.arc_product = nn.Linear(arc_width, arc_width)
        nn.init.zeros_(self.arc_product.weight)
        self.arc_distance = nn.Linear(arc_width, 2 * FARTHEST + 2)
        self.relation_dependent = nn.Linear(width, 2 * relation_width)
        self.relation_head = nn.Linear(width, 2 * relation_width)
        self.word_hidden = nn.Linear(width, width)
        self.as_dependent = nn.Linear(width, width // 4)
        self.as_head = nn.Linear(width, width // 4)
        self.supertag_hidden = nn.Linear(width + 3 * (width // 4), width)
        self.classifiers = nn.ModuleDict(
            {
                task: nn.Linear(2 * relation_width if task == "relation" else width, len(names))
                for task, names in labels.items()
            }
        )

    def _in_context(self, states: Tensor, lengths: Tensor) -> Tensor:
        for layer in self.recurrent:
            states = states + layer(self.dropout(states), lengths)
        normalised: Tensor = self.dropout(self.norm(states))
        return normalised

    def _scores(self, states: Tensor, lengths: Tensor) -> dict[str, Tensor]:
        """Scores [batch, words, labels] for each task. Among `arcs` and `relation_heads`, place 0 is the root."""
        candidates = torch.cat([self.root.expand(states.shape[0], -1, -1).to(states.dtype), states], dim=1)
        arcs = self._arcs(states, candidates, lengths)
        hidden = self.dropout(self.word_hidden(states).relu())
        return {task: self.classifiers[task](hidden) for task in self.word_tasks} | {
            "arcs": arcs,
            "supertag": self._supertags(states, candidates, arcs, lengths),
            "relation_dependents": self.relation_dependent(states),
            "relation_heads": self.relation_head(candidates),
        }

    def _arcs(self, states: Tensor, candidates: Tensor, lengths: Tensor) -> Tensor:
        dependents = self.dropout(nn.functional.leaky_relu(self.arc_dependent(states), ARC_SLOPE))
        heads = self.dropout(nn.functional.leaky_relu(self.arc_head(candidates), ARC_SLOPE))
        places = torch.arange(candidates.shape[1], device=states.device)
        offsets = places[None] - places[1:, None]
        distances = torch.where(places[None] == 0, 0, offsets.clamp(-FARTHEST, FARTHEST) + FARTHEST + 1)
        bias = self.arc_distance(dependents).gather(2, distances.expand(states.shape[0], -1, -1))
        scores: Tensor = (self.arc_product(dependents) @ heads.transpose(1, 2)).float() + bias
        return scores.masked_fill((places > lengths[:, None, None]) | (offsets == 0), -1e4)

    def _supertags(self, states: Tensor, candidates: Tensor, arcs: Tensor, lengths: Tensor) -> Tensor:
        """A category says what a word takes and what it gives to, so it is read off the likely head and dependents."""
        places = torch.arange(states.shape[1], device=states.device)
        attachment = arcs.detach().softmax(-1) * (places < lengths[:, None])[:, :, None]
        governs, as_dependent = attachment[:, :, 1:].transpose(1, 2), self.as_dependent(states).relu()
        surroundings = [
            attachment @ self.as_head(candidates).relu(),
            (governs * (places[None] < places[:, None])) @ as_dependent,
            (governs * (places[None] > places[:, None])) @ as_dependent,
        ]
        hidden = self.supertag_hidden(torch.cat([states, *surroundings], dim=-1)).relu()
        scores: Tensor = self.classifiers["supertag"](self.dropout(hidden))
        return scores

    def relations(self, outputs: Mapping[str, Tensor], heads: Tensor) -> Tensor:
        """Relation scores under the given heads. The tagger does the same in numpy, once it has chosen the tree."""
        dependent_sum, dependent_product = outputs["relation_dependents"].chunk(2, dim=-1)
        head_sum, head_product = gather_rows(outputs["relation_heads"], heads).chunk(2, dim=-1)
        pair = torch.cat([(dependent_sum + head_sum).relu(), dependent_product * head_product], dim=-1)
        scores: Tensor = self.classifiers["relation"](self.dropout(pair))
        return scores
