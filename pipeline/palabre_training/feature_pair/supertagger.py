"""Run an exported BiLSTM-CRF supertagger, with no torch."""

from collections.abc import Mapping, Sequence
from pathlib import Path

import numpy as np
from msgspec.structs import replace

from palabre.tagger.inputs import Integers
from palabre.tagger.network import NETWORK_FILE, Scores, read_description
from palabre.tagger.sentence import Alternatives, TaggedSentence, Word
from palabre.tagger.sessions import open_session

_ALL = ("word", "lemma", "upos", "relation")
# The features that each architecture reads.
ARCHITECTURES = {"feature-pair": _ALL, "bilstm-crf": _ALL, "words-only": _ALL[:1]}
UNSEEN = 0


def features_of(word: Word) -> dict[str, str]:
    return dict(zip(_ALL, (word.token.form.lower(), word.lemma.lower(), word.upos, word.relation), strict=True))


class FeatureEncoder:
    def __init__(self, vocabularies: Mapping[str, Sequence[str]]) -> None:
        self._indices = {
            feature: {value: index for index, value in enumerate(values, start=UNSEEN + 1)}
            for feature, values in vocabularies.items()
        }

    def encode(self, words: Sequence[Word]) -> Integers:
        """[words, features]."""
        rows = [
            [table.get(row[name], UNSEEN) for name, table in self._indices.items()] for row in map(features_of, words)
        ]
        return np.array(rows, dtype=np.int64)


def best_path(emissions: Scores, transitions: Scores) -> list[int]:
    """Viterbi, over `emissions` [words, tags] and `transitions` [previous tag, tag]."""
    best, pointers = emissions[0], []
    for emission in emissions[1:]:
        candidates = best[:, None] + transitions
        pointers.append(candidates.argmax(axis=0))
        best = candidates.max(axis=0) + emission
    path = [int(best.argmax())]
    for previous in reversed(pointers):
        path.append(int(previous[path[-1]]))
    return path[::-1]


class Supertagger:
    def __init__(self, model_dir: Path) -> None:
        description = read_description(model_dir, tuple(ARCHITECTURES))
        self.architecture: str = description["architecture"]
        self._tags: list[str] = description["tags"]
        self._encoder = FeatureEncoder(description["vocabularies"])
        self._session = open_session(model_dir / NETWORK_FILE)

    def retag(self, sentence: TaggedSentence) -> TaggedSentence:
        """The same tree, with this model's one supertag for each word, as the CCG parser takes it."""
        inputs = {"features": self._encoder.encode(sentence.words)[None], "lengths": np.array([len(sentence.words)])}
        emissions, transitions = self._session.run(["emissions", "transitions"], inputs)
        alternatives = [
            Alternatives({self._tags[tag]: 0.0}, {word.head: 0.0}, {word.relation: 0.0})
            for word, tag in zip(sentence.words, best_path(emissions[0], transitions), strict=True)
        ]
        return replace(sentence, alternatives=alternatives)
