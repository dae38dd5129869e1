"""Read text that has no labels."""

from collections.abc import Iterator
from pathlib import Path

from palabre.text import segment
from palabre_training.corpora.tree import Node, Tree
from palabre_training.corpora.treebanks import required


def diabla_turns(data: Path) -> list[str]:
    lines = required(data / "diabla" / "french_turns.tsv").read_text(encoding="utf-8").splitlines()
    return [line.split("\t")[2] for line in lines[1:]]


def tatoeba_sentences(data: Path) -> list[str]:
    return required(data / "tatoeba-fr" / "sentences.txt").read_text(encoding="utf-8-sig").splitlines()


def read_diabla(data: Path) -> Iterator[Tree]:
    for turn in diabla_turns(data):
        for stretch in segment(turn):
            yield [Node(token.form) for token in stretch]
