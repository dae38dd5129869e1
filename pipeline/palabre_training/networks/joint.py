"""The transformer tagger: the first layers of a pretrained encoder, under the tagging heads."""

from dataclasses import dataclass

import torch
from torch import Tensor, nn

from palabre.tagger.inputs import HASH_COUNT, LEXICON_BITS
from palabre_training.networks.encoder import Encoder
from palabre_training.networks.layers import gather_rows
from palabre_training.networks.tagging import HASH_WIDTH, Labels, TaggingNetwork

_DROPOUT = 0.25


@dataclass(frozen=True, slots=True)
class Sizes:
    piece_count: int
    width: int = 384
    depth: int = 6
    arc_width: int = 192
    relation_width: int = 128
    inner_width: int | None = None
    recurrent_depth: int = 2
    embedding_width: int | None = None


class JointNetwork(TaggingNetwork):
    def __init__(self, sizes: Sizes, labels: Labels) -> None:
        super().__init__(labels, sizes.width, sizes.recurrent_depth, sizes.arc_width, sizes.relation_width, _DROPOUT)
        self.sizes = sizes
        self.encoder = Encoder(sizes.piece_count, sizes.width, sizes.depth, sizes.inner_width)
        self.spelling = nn.Linear(HASH_COUNT * HASH_WIDTH + LEXICON_BITS, sizes.width)
        self.meaning = nn.Linear(sizes.width, sizes.embedding_width or sizes.width)

    def forward(
        self, pieces: Tensor, edges: Tensor, hashes: Tensor, lexicon: Tensor, lengths: Tensor
    ) -> dict[str, Tensor]:
        encoded = self.encoder(pieces)
        words = (gather_rows(encoded, edges[:, :, 0]) + gather_rows(encoded, edges[:, :, 1])) / 2
        spelling = torch.cat([self.hashes(hashes).flatten(2), lexicon.to(words.dtype)], dim=-1)
        states = self._in_context(words + self.spelling(self.dropout(spelling)), lengths)
        return self._scores(states, lengths) | {"embedding": self.meaning(words)}
