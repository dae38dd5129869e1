"""Run sentences together as hurried writers do, and misspell the stretch that results."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from random import Random

from palabre_training.augmentation.spelling import expand_contractions, misspell
from palabre_training.augmentation.syntax import with_final_sign, without_final_stop
from palabre_training.batches import Example
from palabre_training.corpora.tree import Tree, root_of

_MOST_SENTENCES = 4
_MOST_WORDS = 90
_MESSY_JOINED_SHARE = 0.6
_STOPPED_SHARE = 0.08
_COMMA_SHARE = 0.25
_VERBLESS_SHARE = 0.6


@dataclass(frozen=True, slots=True)
class Sentence:
    """`meaning` is the clean text, where the embedding is taught. `runs_on` says that no stop came before it."""

    tree: Tree
    meaning: str | None
    messy: bool
    is_chat: bool = False
    runs_on: bool = False


def run_together(sentences: Iterable[Sentence], joined_share: float, random: Random) -> Iterator[Example]:
    """Each sentence may be joined to the one before it: a tidy one with the odds of `joined_share`."""
    groups: list[list[Sentence]] = []
    # Like goes with like, or a change of spelling would give the break away.
    for sentence in sorted(sentences, key=lambda sentence: sentence.messy):
        last = groups[-1] if groups else []
        fits = last and sum(len(one.tree) for one in (*last, sentence)) <= _MOST_WORDS
        share = _MESSY_JOINED_SHARE if sentence.messy else joined_share
        joins = fits and len(last) < _MOST_SENTENCES and random.random() < share
        if fits and sentence.runs_on:
            last.append(sentence)
        elif joins and (pair := _joined(last[-1], sentence, random)):
            last[-1:] = pair
        else:
            groups.append([sentence])
    for group in groups:
        trees = [misspell(sentence.tree, random) if sentence.messy else sentence.tree for sentence in group]
        yield Example([expand_contractions(tree) for tree in trees], [sentence.meaning for sentence in group])


def _joined(before: Sentence, after: Sentence, random: Random) -> list[Sentence]:
    first, second = without_final_stop(before.tree), after.tree
    if random.random() < _STOPPED_SHARE:
        stopped = before.tree if before.tree[-1].form in (".", "?", "!", "...") else with_final_sign(first, ".")
        return [replace(before, tree=stopped), after]
    if not _can_follow_bare(first, second, random):
        return []
    if second[0].upos != "PROPN" and random.random() < 0.9:
        second = [replace(second[0], form=second[0].form.lower()), *second[1:]]
    # Newspapers join clauses with a comma in one sentence, so only chat is cut at one.
    if before.is_chat and random.random() < _COMMA_SHARE:
        first = with_final_sign(first, ",")
    return [replace(before, tree=first), replace(after, tree=second)]


def _can_follow_bare(before: Tree, after: Tree, random: Random) -> bool:
    """With no full stop, a conjunction continues the sentence, and greetings and thanks belong to their neighbour."""
    if after[0].upos in ("CCONJ", "SCONJ", "PUNCT") or after[0].lemma == "sinon":
        return False
    if before[root_of(before)].upos == "INTJ" or len(before) < 2:
        return False
    if after[root_of(after)].upos == "INTJ":
        return len(after) > 3
    if any(node.features.get("VerbForm") == "Fin" for node in after) or after[0].lemma in ("toujours", "aucun"):
        return True
    return after[0].upos != "ADP" and len(after) > 1 and random.random() < _VERBLESS_SHARE
