"""The BiLSTM tagger. It has no encoder: a word is the vectors of its pieces, its spelling and its lexicon bits."""

from dataclasses import dataclass

import torch
from torch import Tensor, nn

from palabre.tagger.inputs import HASH_COUNT, LEXICON_BITS
from palabre_training.networks.tagging import HASH_WIDTH, Labels, TaggingNetwork

_DROPOUT = 0.1


@dataclass(frozen=True, slots=True)
class StudentSizes:
    piece_count: int
    piece_width: int
    width: int
    depth: int = 3
    arc_width: int = 192
    relation_width: int = 96
    learned_width: int = 48


class StudentNetwork(TaggingNetwork):
    """`pieces` is the pretrained table, which stays frozen so that the verifier can share it."""

    def __init__(self, sizes: StudentSizes, labels: Labels) -> None:
        super().__init__(labels, sizes.width, sizes.depth, sizes.arc_width, sizes.relation_width, _DROPOUT)
        self.sizes = sizes
        self.pieces = nn.Embedding(sizes.piece_count, sizes.piece_width).requires_grad_(False)
        self.learned_pieces = nn.Embedding(sizes.piece_count, sizes.learned_width)
        nn.init.normal_(self.learned_pieces.weight, std=0.05)
        spelling_width = 2 * sizes.learned_width + HASH_COUNT * HASH_WIDTH + LEXICON_BITS
        self.from_pieces = nn.Linear(2 * sizes.piece_width, sizes.width)
        self.spelling = nn.Linear(spelling_width, sizes.width)
        self.meaning = nn.Linear(sizes.width, sizes.piece_width)
        self.stem_weight = nn.Linear(sizes.width, 1)

    def forward(
        self, pieces: Tensor, edges: Tensor, hashes: Tensor, lexicon: Tensor, lengths: Tensor
    ) -> dict[str, Tensor]:
        first, last = edges.unbind(-1)
        chosen = torch.stack([pieces.gather(1, at) for at in (first, torch.minimum(first + 1, last), last)], dim=-1)
        vectors = self.pieces(chosen)
        stems, endings = (
            nn.functional.layer_norm(part, part.shape[-1:])
            for part in (vectors[:, :, 0] + vectors[:, :, 1], vectors[:, :, 2])
        )
        spelling = [self.learned_pieces(chosen[:, :, ::2]).flatten(2), self.hashes(hashes).flatten(2), lexicon.float()]
        words = self.from_pieces(self.dropout(torch.cat([stems, endings], dim=-1)))
        words = words + self.spelling(self.dropout(torch.cat(spelling, dim=-1)))
        states = self._in_context(words, lengths)
        embedding = self.meaning(states) + self.stem_weight(states).sigmoid() * stems
        return self._scores(states, lengths) | {"embedding": embedding}
