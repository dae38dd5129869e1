"""Draw the raw part of a student's epoch: the teacher's trees of clean text, rewritten as people write."""

from collections.abc import Iterator, Mapping, Sequence
from random import Random

from palabre_training.augmentation.run_ons import Sentence, run_together
from palabre_training.augmentation.social import as_social_post
from palabre_training.augmentation.syntax import as_chat
from palabre_training.batches import Example
from palabre_training.chat.generator import ChatGenerator
from palabre_training.corpora.tree import Tree
from palabre_training.curriculum import text_of, with_supertags
from palabre_training.student.labelling import Stretch
from palabre_training.student.raw_text import RAW_SETS, RawSet

_MESSY_SHARE = 0.45
_SOCIAL_SHARE = 0.3  # Of the messy.
_JOINED_SHARE = 0.12
_RUN = 4  # Stretches that stay in their order, so that a run-on is one that its writer could have written.
_LONGEST_EMBEDDED = 25


class RawCurriculum:
    """It goes through each set in turn, so that no sentence comes again before all the others have come."""

    def __init__(self, labelled: Mapping[str, Sequence[Stretch]], generator: ChatGenerator, random: Random) -> None:
        self._labelled, self._generator, self._random = labelled, generator, random
        self._runs = {name: self._endless_runs(stretches) for name, stretches in labelled.items() if stretches}

    def epoch(self, words: int) -> list[Example]:
        examples: list[Example] = []
        for name, runs in self._runs.items():
            sentences: list[Sentence] = []
            wanted = RAW_SETS[name].share * words
            while wanted > 0:
                messy = self._random.random() < _MESSY_SHARE
                for stretch in next(runs):
                    sentences += self._sentences(stretch, RAW_SETS[name], messy)
                    wanted -= sum(map(len, stretch))
            examples += run_together(sentences, _JOINED_SHARE, self._random)
        return examples

    def _endless_runs(self, stretches: Sequence[Stretch]) -> Iterator[Sequence[Stretch]]:
        while True:
            starts = list(range(0, len(stretches), _RUN))
            self._random.shuffle(starts)
            yield from (stretches[start : start + _RUN] for start in starts)

    def _sentences(self, stretch: Stretch, source: RawSet, messy: bool) -> Iterator[Sentence]:
        for index, tree in enumerate(stretch):
            meaning = text_of(tree) if source.teaches_embedding and len(tree) <= _LONGEST_EMBEDDED else None
            if messy:
                clean, tree = tree, as_chat(tree, self._generator, self._random)
                tree = tree if _words(tree) == _words(clean) else with_supertags(tree)
                tree = as_social_post(tree, self._random) if self._random.random() < _SOCIAL_SHARE else tree
            yield Sentence(tree, meaning, messy, source.is_chat, runs_on=index > 0)


def _words(tree: Tree) -> list[str]:
    """Supertags seldom depend on the punctuation, and are slow to work out again."""
    return [node.form for node in tree if node.upos != "PUNCT"]
