"""The verifier and its gate. Both read frozen vectors of pieces, and give log odds for each intent."""

import torch
from torch import Tensor, nn

from palabre.tagger.inputs import PADDING
from palabre_training.networks.encoder import Encoder
from palabre_training.networks.layers import Dropout
from palabre_training.verifier.samples import DOUBTFUL, YES, Batch

_IGNORED = -1e4
_ATTENTION_WEIGHT, _EMBEDDING_WEIGHT = 0.1, 4.0
_LONGEST_SENTENCE = 32
_USUAL_LOG_ODDS = -3.0
_GATE_WIDTH = 128


def _errors(log_odds: Tensor, labels: Tensor) -> Tensor:
    errors = nn.functional.binary_cross_entropy_with_logits(log_odds, (labels == YES).float(), reduction="none")
    return errors[labels != DOUBTFUL].sum()


class VerifierNetwork(nn.Module):
    """Each intent scores every piece, and pools the scores by its own attention, so that one clause can raise it."""

    def __init__(self, piece_count: int, width: int, depth: int, intent_count: int) -> None:
        super().__init__()
        self.encoder = Encoder(piece_count, width, depth)
        self.scores = nn.Linear(width, intent_count)
        self.attention = nn.Linear(width, intent_count)
        nn.init.constant_(self.scores.bias, _USUAL_LOG_ODDS)

    def forward(self, pieces: Tensor) -> Tensor:
        """[samples, pieces] to [samples, intents]."""
        return self._judged(pieces, self.encoder(pieces))[0]

    def loss(self, batch: Batch, pretrained: Encoder) -> Tensor:
        """Summed over the batch. Besides the labels, it teaches two things.

        The attention goes to the marked words, which alerts point at. The embedding of a sentence stays that of the
        `pretrained` encoder, as users' own intents are learned from it.
        """
        states = self.encoder(batch.pieces)
        log_odds, attention = self._judged(batch.pieces, states)
        labels = batch.marks.amax(1)
        on_marks = attention.masked_fill(batch.marks != YES, _IGNORED).logsumexp(1)
        loss = _errors(log_odds, labels) - _ATTENTION_WEIGHT * on_marks[labels == YES].sum()
        if batch.pieces.shape[1] <= _LONGEST_SENTENCE:
            with torch.no_grad():
                wanted = pretrained(batch.pieces)
            ours, theirs = ((rows.float() * (batch.pieces != PADDING)[..., None]).sum(1) for rows in (states, wanted))
            loss += _EMBEDDING_WEIGHT * (1 - nn.functional.cosine_similarity(ours, theirs)).sum()
        return loss

    def _judged(self, pieces: Tensor, states: Tensor) -> tuple[Tensor, Tensor]:
        """The log odds, and the log of the attention [samples, pieces, intents]."""
        attention = self.attention(states).float().masked_fill((pieces == PADDING)[..., None], _IGNORED).log_softmax(1)
        return (attention.exp() * self.scores(states).float()).sum(1), attention


class GateNetwork(nn.Module):
    """Two convolutions, which see five pieces at a time, for a hundredth of the verifier's work."""

    def __init__(self, table: Tensor, intent_count: int) -> None:
        super().__init__()
        self.register_buffer("table", table, persistent=False)
        self.first = nn.Linear(3 * table.shape[1], _GATE_WIDTH)
        self.second = nn.Linear(3 * _GATE_WIDTH, _GATE_WIDTH)
        self.scores = nn.Linear(_GATE_WIDTH, intent_count)
        self.dropout = Dropout(0.15)
        nn.init.constant_(self.scores.bias, _USUAL_LOG_ODDS)

    def forward(self, pieces: Tensor) -> Tensor:
        """[samples, pieces] to [samples, intents]."""
        kept = (pieces != PADDING)[..., None]
        vectors = nn.functional.embedding(pieces, self.get_buffer("table"))
        states = nn.functional.layer_norm(vectors, vectors.shape[-1:])
        for layer in (self.first, self.second):
            padded = nn.functional.pad(self.dropout(states) * kept, (0, 0, 1, 1))
            states = layer(torch.cat([padded[:, :-2], padded[:, 1:-1], padded[:, 2:]], -1)).relu()
        log_odds: Tensor = self.scores(states).float().masked_fill(~kept, _IGNORED).amax(1)
        return log_odds

    def loss(self, batch: Batch) -> Tensor:
        """Summed over the batch."""
        return _errors(self(batch.pieces), batch.marks.amax(1))
