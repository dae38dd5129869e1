"""A BERT encoder over a cut vocabulary, which takes the first layers of a pretrained one."""

from collections.abc import Mapping, Sequence

import torch
from torch import Tensor, nn

from palabre.tagger.inputs import PADDING
from palabre_training.networks.layers import Dropout

_POSITIONS = 512
_HEAD_COUNT = 12
_NARROWEST_HEAD = 32
_PRETRAINED_NAMES = {
    "attention_output": "attention.output.dense",
    "attention_norm": "attention.output.LayerNorm",
    "widen": "intermediate.dense",
    "narrow": "output.dense",
    "output_norm": "output.LayerNorm",
}


class EncoderLayer(nn.Module):
    def __init__(self, width: int, inner_width: int, dropout: Dropout) -> None:
        super().__init__()
        self.head_width = max(width // _HEAD_COUNT, _NARROWEST_HEAD)
        self.head_count = width // self.head_width
        self.projections = nn.Linear(width, 3 * width)
        self.attention_output = nn.Linear(width, width)
        self.attention_norm = nn.LayerNorm(width, eps=1e-12)
        self.widen = nn.Linear(width, inner_width)
        self.narrow = nn.Linear(inner_width, width)
        self.output_norm = nn.LayerNorm(width, eps=1e-12)
        self.dropout = dropout

    def forward(self, states: Tensor, padding_bias: Tensor) -> Tensor:
        """`states` is [batch, pieces, width] and `padding_bias` [batch, 1, 1, pieces]."""
        projected = self.projections(states).reshape(states.shape[0], -1, 3 * self.head_count, self.head_width)
        queries, keys, values = projected.transpose(1, 2).split(self.head_count, dim=1)
        scores = queries @ keys.transpose(2, 3) * self.head_width**-0.5
        attended = ((scores + padding_bias).softmax(-1) @ values).transpose(1, 2).flatten(2)
        states = self.attention_norm(states + self.dropout(self.attention_output(attended)))
        output: Tensor = self.output_norm(states + self.dropout(self.narrow(nn.functional.gelu(self.widen(states)))))
        return output


class Encoder(nn.Module):
    def __init__(self, piece_count: int, width: int, depth: int, inner_width: int | None = None) -> None:
        """`inner_width` is that of the feed-forward blocks: BERT's, unless it is given."""
        super().__init__()
        self.pieces: nn.Module = nn.Embedding(piece_count, width).requires_grad_(False)
        self.positions = nn.Embedding(_POSITIONS, width).requires_grad_(False)
        self.norm = nn.LayerNorm(width, eps=1e-12)
        self.dropout = Dropout(0.1)
        self.layers = nn.ModuleList(EncoderLayer(width, inner_width or 4 * width, self.dropout) for _ in range(depth))

    def forward(self, pieces: Tensor) -> Tensor:
        """[batch, pieces] to [batch, pieces, width]."""
        positions = torch.arange(pieces.shape[1], device=pieces.device)
        states: Tensor = self.norm(self.pieces(pieces) + self.positions(positions))
        padding_bias = (pieces == PADDING)[:, None, None].to(states.dtype) * -1e4
        for layer in self.layers:
            states = layer(states, padding_bias)
        return states

    def load_pretrained(self, weights: Mapping[str, Tensor], kept_pieces: Sequence[int]) -> None:
        """From BERT's weights or RoBERTa's, whose first two positions are unused."""
        segment = weights["embeddings.token_type_embeddings.weight"][0]
        state = {
            "pieces.weight": weights["embeddings.word_embeddings.weight"][list(kept_pieces)],
            "positions.weight": weights["embeddings.position_embeddings.weight"][-_POSITIONS:] + segment,
        }
        for kind in ("weight", "bias"):
            state[f"norm.{kind}"] = weights[f"embeddings.LayerNorm.{kind}"]
            for depth in range(len(self.layers)):
                layer = f"encoder.layer.{depth}"
                parts = [weights[f"{layer}.attention.self.{part}.{kind}"] for part in ("query", "key", "value")]
                state[f"layers.{depth}.projections.{kind}"] = torch.cat(parts)
                for ours, theirs in _PRETRAINED_NAMES.items():
                    state[f"layers.{depth}.{ours}.{kind}"] = weights[f"{layer}.{theirs}.{kind}"]
        self.load_state_dict(state)
