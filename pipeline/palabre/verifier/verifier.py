"""Run the gate on every window, and the verifier on those that pass. No result depends on the rest of the batch."""

from collections.abc import Iterator, Sequence
from pathlib import Path

import numpy as np

from palabre.tagger.network import Scores, batches_by_width
from palabre.tagger.packing import pack_pieces, padded_count
from palabre.tagger.sessions import open_session
from palabre.text.token import Token
from palabre.verifier.folder import GATE_FILE, VERIFIER_FILE, Description, PieceTable, read_description
from palabre.verifier.verdict import Verdict, Verification
from palabre.verifier.windows import Window, WindowEncoder, plain_words

_NEGLIGIBLE = -6.0


def open_verifier(model_dir: Path, device: str = "cpu") -> "Verifier | None":
    """The verifier of a model folder, if it has one. Raises `ModelError` where it cannot be used."""
    description = read_description(model_dir)
    return Verifier(model_dir, description, device) if description else None


class Verifier:
    def __init__(self, model_dir: Path, description: Description, device: str) -> None:
        self._intents, self._device = description.intents, device
        self.gate_threshold = description.gate_threshold
        self._encoder, self._table = WindowEncoder(model_dir), PieceTable(model_dir, description.table)
        self._gate = open_session(model_dir / GATE_FILE, fused=True)
        self._network = open_session(model_dir / VERIFIER_FILE, device=device, fused=True)

    def verify(self, texts: Sequence[Sequence[Sequence[Token]]]) -> list[Verification]:
        """Each text is given as its stretches of tokens."""
        passed = [
            [window for window in self._encoder.windows(list(map(plain_words, stretches))) if self._passes(window)]
            for stretches in texts
        ]
        judged = iter(self._judge([window for own in passed for window in own]))
        return [Verification(self._intents, [verdict for _ in own for verdict in next(judged)]) for own in passed]

    def _passes(self, window: Window) -> bool:
        [log_odds] = self._gate.run(None, {"vectors": self._table.vectors(np.array(window.pieces))})
        return bool(log_odds.max() >= self.gate_threshold)

    def _judge(self, windows: Sequence[Window]) -> list[list[Verdict]]:
        verdicts: list[list[Verdict]] = [[] for _ in windows]
        widths = [(padded_count(len(window.pieces)),) for window in windows]
        for (width,), chosen in batches_by_width(widths, range(len(windows)), self._device):
            counts = np.array([len(windows[index].pieces) for index in chosen], np.int64)
            vectors = self._table.vectors(np.concatenate([windows[index].pieces for index in chosen]))
            outputs = self._network.run(["scores", "attention"], {"vectors": vectors, **pack_pieces(counts, width)})
            for index, end, count in zip(chosen, counts.cumsum(), counts, strict=True):
                verdicts[index] = list(self._pooled(windows[index], *(rows[end - count : end] for rows in outputs)))
        return verdicts

    def _pooled(self, window: Window, scores: Scores, attention: Scores) -> Iterator[Verdict]:
        """Both arrays are [pieces, intents]. Each intent weighs the pieces' scores by its own attention."""
        weights = np.exp(attention - attention.max(0))
        log_odds = ((weights * scores).sum(0) / weights.sum(0)).tolist()
        tokens = window.tokens
        for intent, odds, piece in zip(self._intents, log_odds, attention[1:-1].argmax(0).tolist(), strict=True):
            if odds > _NEGLIGIBLE:
                yield Verdict(intent, round(odds, 3), tokens[0].start, tokens[-1].end, tokens[piece].start)
