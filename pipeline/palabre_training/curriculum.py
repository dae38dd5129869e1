"""Draw the examples of an epoch: treebank sentences, clean or made to look like chat, generated chat, and names."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from random import Random

from palabre.ccg.conversion import supertags_of
from palabre.tagger.inputs import MAX_WORDS
from palabre.tagger.labels import OUTSIDE
from palabre_training.augmentation.run_ons import Sentence, run_together
from palabre_training.augmentation.spelling import misspell
from palabre_training.augmentation.syntax import as_chat, with_final_sign, without_final_stop, without_punctuation
from palabre_training.batches import Example
from palabre_training.chat.generator import ChatGenerator
from palabre_training.chat.lexicon import Lexicon
from palabre_training.corpora.names import named_trees, read_popcorn, read_winer
from palabre_training.corpora.raw_text import read_diabla
from palabre_training.corpora.tree import Tree, words_of
from palabre_training.corpora.treebanks import TRAINING_SPLITS, read_gsd_questions, read_treebank, required
from palabre_training.vocabulary import read_lefff

_GENERATED = 2800
_NAMED = 450
_UNLABELLED = 250
_QUESTION_SHARE = 0.35  # FQB's questions are all alike.
_NOISED_SHARE = 0.4
_JOINED_SHARE = 0.35
_LONGEST_UNLABELLED = 24
_LONGEST_NAMED = 35


@dataclass(frozen=True, slots=True)
class Corpora:
    treebanks: dict[str, list[Tree]]
    lefff: list[list[str]]
    named: list[Tree]
    unlabelled: list[Tree]

    @classmethod
    def read(cls, data: Path) -> "Corpora":
        treebanks = {treebank: read_treebank(data, treebank, split) for treebank, split in TRAINING_SPLITS.items()}
        return cls(
            treebanks | {"gsd-questions": read_gsd_questions(data)},
            list(read_lefff(required(data / "lefff" / "lefff-3.4.mlex"))),
            list(named_trees([*read_winer(data), *read_popcorn(data)])),
            list(read_diabla(data)),
        )

    def trees(self) -> Iterator[Tree]:
        return (tree for trees in self.treebanks.values() for tree in trees)


def with_supertags(tree: Tree) -> Tree:
    tags = supertags_of(words_of(tree))
    return [replace(node, supertag=tag) for node, tag in zip(tree, tags, strict=True)] if tags else tree


def text_of(tree: Tree) -> str:
    text = " ".join(node.form for node in tree)
    for spaced, joined in (("' ", "'"), (" -", "-"), (" ,", ","), (" .", ".")):
        text = text.replace(spaced, joined)
    for halves, whole in (("de le", "du"), ("de les", "des"), ("à le", "au"), ("à les", "aux")):
        text = text.replace(f" {halves} ", f" {whole} ")
    return text


class Curriculum:
    def __init__(self, corpora: Corpora, random: Random) -> None:
        self._random = random
        self.generator = ChatGenerator(Lexicon(corpora.trees(), corpora.lefff), random)
        # Room is left for the words that noise adds.
        self._treebanks = {
            treebank: [with_supertags(tree) for tree in trees if len(tree) < MAX_WORDS - 20]
            for treebank, trees in corpora.treebanks.items()
        }
        self._named = [
            tree
            for tree in corpora.named
            if 3 < len(tree) <= _LONGEST_NAMED and any(node.name not in (None, OUTSIDE) for node in tree)
        ]
        self._unlabelled = [tree for tree in corpora.unlabelled if 1 < len(tree) <= _LONGEST_UNLABELLED]

    def epoch(self) -> list[Example]:
        random = self._random
        examples: list[Example] = []
        for treebank, trees in self._treebanks.items():
            chosen = [tree for tree in trees if treebank != "fqb" or random.random() < _QUESTION_SHARE]
            examples += self._stretches([self._from_treebank(tree) for tree in chosen], _JOINED_SHARE / 3)
        examples += self._stretches([self._generated() for _ in range(_GENERATED)], _JOINED_SHARE)
        for trees, count, meaning in ((self._named, _NAMED, False), (self._unlabelled, _UNLABELLED, True)):
            for tree in random.sample(trees, min(count, len(trees))):
                typed = misspell(tree, random) if random.random() < _NOISED_SHARE / 2 else tree
                examples.append(Example([typed], [text_of(tree) if meaning else None]))
        return examples

    def _from_treebank(self, tree: Tree) -> Sentence:
        meaning = text_of(tree) if len(tree) <= _LONGEST_UNLABELLED // 2 else None
        if self._random.random() > _NOISED_SHARE:
            return Sentence(tree, meaning, False)
        bare = [replace(node, supertag=None) for node in tree]
        return Sentence(with_supertags(as_chat(bare, self.generator, self._random)), meaning, True)

    def _generated(self) -> Sentence:
        random, tree = self._random, self.generator.sentence()
        meaning, messy = text_of(tree), random.random() < 0.5
        if tree[-1].form != "?" and random.random() < 0.45:
            tree = with_final_sign(tree, random.choice((".", ".", ".", "!", "!!!", "...")))
        if messy:
            edits: Sequence[Callable[[Tree], Tree]] = (without_punctuation, without_final_stop, list)
            tree = random.choice(edits)(tree)
        tree = with_supertags(tree)
        if random.random() < 0.55:
            tree = [replace(tree[0], form=tree[0].form[0].upper() + tree[0].form[1:]), *tree[1:]]
        if random.random() < 0.03:
            tree = [replace(n, form=f"#{n.form}") if n.upos == "NOUN" and random.random() < 0.5 else n for n in tree]
        return Sentence(tree, meaning, messy, is_chat=True)

    def _stretches(self, sentences: list[Sentence], joined_share: float) -> Iterator[Example]:
        self._random.shuffle(sentences)
        return run_together(sentences, joined_share, self._random)
