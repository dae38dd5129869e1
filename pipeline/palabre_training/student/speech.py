"""Make up transcribed speech, of which there is no raw text: real utterances, with their phrases swapped for others."""

import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from random import Random

from palabre_training.corpora.raw_text import tatoeba_sentences
from palabre_training.corpora.treebanks import SPEECH_TREEBANKS, TRAINING_SPLITS, read_blocks, treebank_path

_COPIES = 9
_SHORTEST_PHRASE = 3
_PHRASE = re.compile(r"[^,.?!…]+")
_OPENERS = re.compile(r"\s*(?:(?:et|mais|donc|alors|puis|ben|bah|bon|euh|enfin|après|du coup|en fait|parce que) )*")
_SWAPPED_SHARE, _WRITTEN_SHARE = 0.6, 0.5
_HESITATION_RATE = 0.06


def made_up_speech(data: Path) -> Iterator[str]:
    random = Random(0)
    paths = [treebank_path(data, treebank, TRAINING_SPLITS[treebank]) for treebank in SPEECH_TREEBANKS]
    utterances = [block.comments.get("text", "") for path in paths for block in read_blocks(path)]
    spoken = [core for text in utterances for phrase in _PHRASE.findall(text) if (core := _core(phrase))]
    written = [
        text[0].lower() + text[1:-1].replace(" ne ", " ") for text in tatoeba_sentences(data) if text[-1:] == "."
    ]

    def swap(found: re.Match[str]) -> str:
        if not (core := _core(found[0])) or random.random() > _SWAPPED_SHARE:
            return found[0]
        other = random.choice(written if written and random.random() < _WRITTEN_SHARE else spoken)
        return found[0].replace(core, _hesitant(other.split(), random))

    for text in utterances * _COPIES:
        if (changed := _PHRASE.sub(swap, text)) != text:
            yield changed


def _core(phrase: str) -> str:
    """Without the connectives that open it, or nothing if little is left."""
    core = _OPENERS.sub("", phrase, count=1).strip()
    return core if len(core.split()) >= _SHORTEST_PHRASE else ""


def _hesitant(words: Sequence[str], random: Random) -> str:
    said = []
    for index, word in enumerate(words[:-1]):
        if random.random() < _HESITATION_RATE:
            again = " ".join(words[max(index - random.randint(0, 1), 0) : index + 1])
            endings = (", euh,", " euh", f", {again}", f" {again}", f", euh, {again}")
            word += random.choice(endings if len(word) < 5 else endings[:2])
        said.append(word)
    return " ".join([*said, words[-1]])
