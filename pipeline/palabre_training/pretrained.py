"""The pretrained encoders that training starts from, and the sentence embedding that it imitates."""

from collections.abc import Sequence
from pathlib import Path

import torch
from huggingface_hub import snapshot_download
from safetensors.torch import load_file
from tokenizers import Tokenizer
from torch import Tensor

from palabre.tagger.inputs import PADDING
from palabre_training.errors import TrainingError
from palabre_training.networks.encoder import Encoder

PRETRAINED = "sentence-transformers/paraphrase-multilingual-MiniLM-L12-v2"
LARGE_PRETRAINED = "FacebookAI/xlm-roberta-base"
WEIGHTS_FILE, TOKENIZER_FILE = _FILES = ("model.safetensors", "tokenizer.json")
_SENTENCES_PER_BATCH = 64


def pretrained_folder(source: str) -> Path:
    folder = Path(source)
    if source in (PRETRAINED, LARGE_PRETRAINED):
        try:
            folder = Path(snapshot_download(source, allow_patterns=list(_FILES)))
        except OSError as error:
            raise TrainingError(f"Cannot download {source} ({error}); give a copy with --pretrained") from error
    if missing := [name for name in _FILES if not (folder / name).is_file()]:
        raise TrainingError(f"{folder} should be a copy of a pretrained encoder, but lacks {' and '.join(missing)}")
    return folder


class SentenceEncoder:
    """`source` is `PRETRAINED` or `LARGE_PRETRAINED`, which are downloaded, or a folder."""

    def __init__(self, source: str, device: torch.device) -> None:
        folder = pretrained_folder(source)
        # RoBERTa has BERT's weights, under a prefix.
        self.weights = {name.removeprefix("roberta."): one for name, one in load_file(folder / WEIGHTS_FILE).items()}
        self.tokenizer_file = folder / TOKENIZER_FILE
        self._tokenizer = Tokenizer.from_file(str(self.tokenizer_file))
        self._tokenizer.enable_padding(pad_id=PADDING)
        piece_count, self.width = self.weights["embeddings.word_embeddings.weight"].shape
        self.depth = sum(name.endswith("intermediate.dense.bias") for name in self.weights)
        self._encoder = Encoder(piece_count, self.width, self.depth).eval()
        self._encoder.load_pretrained(self.weights, range(piece_count))
        self._encoder.to(device)
        self._device = device
        self.embeddings: dict[str, Tensor] = {}

    @torch.no_grad()
    def embed(self, texts: Sequence[str]) -> None:
        """Add to `embeddings` the texts that it lacks."""
        missing = sorted({text for text in texts if text not in self.embeddings}, key=lambda text: (len(text), text))
        for start in range(0, len(missing), _SENTENCES_PER_BATCH):
            batch = missing[start : start + _SENTENCES_PER_BATCH]
            pieces = torch.tensor([row.ids for row in self._tokenizer.encode_batch(batch)], device=self._device)
            sums = (self._encoder(pieces) * (pieces != PADDING)[:, :, None]).sum(1)
            self.embeddings.update(zip(batch, torch.nn.functional.normalize(sums.float()), strict=True))
