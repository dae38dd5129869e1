"""Draw the examples of an epoch: treebank sentences, clean or made to look like chat, generated chat, and names."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from random import Random

from palabre.ccg.conversion import supertags_of
from palabre.tagger.inputs import MAX_WORDS
from palabre.tagger.labels import FEATURES, NONE, OUTSIDE
from palabre.tagger.sentence import ROOT
from palabre_training.augmentation.spelling import expand_contractions, misspell
from palabre_training.augmentation.syntax import as_chat, without_final_stop, without_punctuation
from palabre_training.batches import Example
from palabre_training.chat.generator import ChatGenerator
from palabre_training.chat.lexicon import Lexicon
from palabre_training.corpora.names import read_popcorn, read_winer
from palabre_training.corpora.raw_text import read_diabla
from palabre_training.corpora.tree import Node, Tree, graft, root_of, words_of
from palabre_training.corpora.treebanks import TRAINING_SPLITS, read_gsd_questions, read_treebank, required
from palabre_training.vocabulary import read_lefff

_GENERATED = 2800
_NAMED = 450
_UNLABELLED = 250
_QUESTION_SHARE = 0.35  # FQB's questions are all alike.
_NOISED_SHARE = 0.4
_JOINED_SHARE = 0.35
_MESSY_JOINED_SHARE = 0.55
_LONGEST_JOINED = 24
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
            [*read_winer(data), *read_popcorn(data)],
            list(read_diabla(data)),
        )

    def trees(self) -> Iterator[Tree]:
        return (tree for trees in self.treebanks.values() for tree in trees)


@dataclass(frozen=True, slots=True)
class _Sentence:
    tree: Tree
    meaning: str | None
    messy: bool
    generated: bool = False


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


def _punctuated(tree: Tree, sign: str) -> Tree:
    node = Node(sign, sign, "PUNCT", ROOT, "punct", dict.fromkeys(FEATURES, NONE), OUTSIDE, "PUNCT")
    return graft(tree, len(tree), [node], root_of(tree), "punct")


def _can_follow_bare(before: Tree, after: Tree) -> bool:
    """With no full stop, a conjunction continues the sentence, and greetings and thanks belong to their neighbour."""
    if after[0].upos in ("CCONJ", "SCONJ", "ADP") or after[0].relation == "mark" or after[0].lemma == "sinon":
        return False
    if before[root_of(before)].upos == "INTJ" or len(before) < 2:
        return False
    if after[root_of(after)].upos == "INTJ":
        return len(after) > 3
    return any(node.upos in ("VERB", "AUX") for node in after[:8]) or after[0].lemma in ("toujours", "aucun")


class Curriculum:
    def __init__(self, corpora: Corpora, random: Random) -> None:
        self._random = random
        self._generator = ChatGenerator(Lexicon(corpora.trees(), corpora.lefff), random)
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
        self._unlabelled = [tree for tree in corpora.unlabelled if 1 < len(tree) <= _LONGEST_JOINED]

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

    def _from_treebank(self, tree: Tree) -> _Sentence:
        meaning = text_of(tree) if len(tree) <= _LONGEST_JOINED // 2 else None
        if self._random.random() > _NOISED_SHARE:
            return _Sentence(tree, meaning, False)
        bare = [replace(node, supertag=None) for node in tree]
        return _Sentence(with_supertags(as_chat(bare, self._generator, self._random)), meaning, True)

    def _generated(self) -> _Sentence:
        random, tree = self._random, self._generator.sentence()
        meaning, messy = text_of(tree), random.random() < 0.5
        if tree[-1].form != "?" and random.random() < 0.45:
            tree = _punctuated(tree, random.choice((".", ".", ".", "!", "!!!", "...")))
        if messy:
            edits: Sequence[Callable[[Tree], Tree]] = (without_punctuation, without_final_stop, list)
            tree = random.choice(edits)(tree)
        tree = with_supertags(tree)
        if random.random() < 0.55:
            tree = [replace(tree[0], form=tree[0].form[0].upper() + tree[0].form[1:]), *tree[1:]]
        if random.random() < 0.03:
            tree = [replace(n, form=f"#{n.form}") if n.upos == "NOUN" and random.random() < 0.5 else n for n in tree]
        return _Sentence(tree, meaning, messy, generated=True)

    def _stretches(self, sentences: list[_Sentence], joined_share: float) -> Iterator[Example]:
        self._random.shuffle(sentences)
        # Like goes with like, or a change of spelling would give the break away.
        sentences.sort(key=lambda sentence: (len(sentence.tree) > _LONGEST_JOINED, sentence.messy))
        groups: list[list[_Sentence]] = []
        for sentence in sentences:
            fits = groups and len(groups[-1]) < 4 and len(sentence.tree) <= _LONGEST_JOINED
            if fits and self._random.random() < (_MESSY_JOINED_SHARE if sentence.messy else joined_share):
                groups[-1] += self._joined(groups[-1].pop(), sentence)
            else:
                groups.append([sentence])
        for group in groups:
            trees = [misspell(sentence.tree, self._random) if sentence.messy else sentence.tree for sentence in group]
            yield Example([expand_contractions(tree) for tree in trees], [sentence.meaning for sentence in group])

    def _joined(self, before: _Sentence, after: _Sentence) -> list[_Sentence]:
        first, second, draw = without_final_stop(before.tree), after.tree, self._random.random()
        if draw < 0.12 or not _can_follow_bare(first, second):
            first = before.tree if before.tree[-1].form in (".", "?", "!", "...") else _punctuated(first, ".")
            return [replace(before, tree=first), after]
        if second[0].upos != "PROPN" and self._random.random() < 0.9:
            second = [replace(second[0], form=second[0].form.lower()), *second[1:]]
        # Newspapers join clauses with a comma in one sentence, so only generated chat is cut at one.
        if draw < 0.35 and before.generated:
            first = _punctuated(first, ",")
        return [replace(before, tree=first), replace(after, tree=second)]
