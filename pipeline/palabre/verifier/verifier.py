"""Run the gate on every window, and the verifier on those that pass. No result depends on the rest of the batch."""

from collections.abc import Iterator, Sequence
from pathlib import Path

import numpy as np

from palabre.tagger.inputs import END, START
from palabre.tagger.network import SHIPPED_MODEL, Scores, batches_by_width
from palabre.tagger.packing import pack_pieces, padded_count
from palabre.tagger.sessions import device_of, open_session
from palabre.text.token import Token
from palabre.verifier.folder import GATE_FILE, VERIFIER_FILE, Description, PieceTable, read_description
from palabre.verifier.verdict import Verdict, Verification
from palabre.verifier.windows import Window, WindowEncoder, plain_words


def open_verifier(model_dir: Path | None = None, device: str = "cpu") -> "Verifier | None":
    """The shipped verifier, or that of a model folder, if it has one. Raises `ModelError` where it cannot be used."""
    model_dir = Path(model_dir or SHIPPED_MODEL)
    description = read_description(model_dir)
    return Verifier(model_dir, description, device) if description else None


class Verifier:
    def __init__(self, model_dir: Path, description: Description, device: str) -> None:
        self._intents, self.gate_threshold = description.intents, description.gate_threshold
        self._encoder, self._table = WindowEncoder(model_dir), PieceTable(model_dir, description.table)
        self._gate = open_session(model_dir / GATE_FILE, fused=True)
        self._network = open_session(model_dir / VERIFIER_FILE, device=device, fused=True)
        self._device = device_of(self._network)

    def verify(self, texts: Sequence[Sequence[Sequence[Token]]]) -> list[Verification]:
        """Each text is given as its stretches of tokens."""
        passed = [
            [window for window in self._encoder.windows(list(map(plain_words, stretches))) if self._passes(window)]
            for stretches in texts
        ]
        judged = iter(self._judge([window for own in passed for window in own]))
        return [Verification(self._intents, [verdict for _ in own for verdict in next(judged)]) for own in passed]

    def embed(self, sentences: Sequence[Sequence[Token]]) -> list[Scores]:
        """Unit vectors, close to those of the pretrained encoder. A long sentence is cut to its first window."""
        windows = [next(self._encoder.windows([plain_words(one)]), Window([START, END], [])) for one in sentences]
        sums = {index: states.sum(0) for index, [states] in self._run(windows, ["states"])}
        return [sums[index] / np.linalg.norm(sums[index]) for index in range(len(windows))]

    def _passes(self, window: Window) -> bool:
        [log_odds] = self._gate.run(None, {"vectors": self._table.vectors(np.array(window.pieces))})
        return bool(log_odds.max() >= self.gate_threshold)

    def _judge(self, windows: Sequence[Window]) -> list[list[Verdict]]:
        verdicts: list[list[Verdict]] = [[] for _ in windows]
        for index, outputs in self._run(windows, ["scores", "attention"]):
            verdicts[index] = list(self._pooled(windows[index], *outputs))
        return verdicts

    def _run(self, windows: Sequence[Window], names: list[str]) -> Iterator[tuple[int, list[Scores]]]:
        """Each window's index and outputs, in any order."""
        widths = [(padded_count(len(window.pieces)),) for window in windows]
        for (width,), chosen in batches_by_width(widths, range(len(windows)), self._device):
            counts = np.array([len(windows[index].pieces) for index in chosen], np.int64)
            vectors = self._table.vectors(np.concatenate([windows[index].pieces for index in chosen]))
            outputs = self._network.run(names, {"vectors": vectors, **pack_pieces(counts, width)})
            for index, end, count in zip(chosen, counts.cumsum(), counts, strict=True):
                yield index, [rows[end - count : end] for rows in outputs]

    def _pooled(self, window: Window, scores: Scores, attention: Scores) -> Iterator[Verdict]:
        """Both arrays are [pieces, intents]. Each intent weighs the pieces' scores by its own attention."""
        weights = np.exp(attention - attention.max(0))
        log_odds = ((weights * scores).sum(0) / weights.sum(0)).tolist()
        tokens = window.tokens
        for intent, odds, piece in zip(self._intents, log_odds, attention[1:-1].argmax(0).tolist(), strict=True):
            yield Verdict(intent, round(odds, 3), tokens[0].start, tokens[-1].end, tokens[piece].start)
