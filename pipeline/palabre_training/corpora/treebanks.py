"""Read the UD treebanks under one set of conventions."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path

from palabre.tagger.labels import FEATURES, NONE, OUTSIDE
from palabre.tagger.lemmas import conventional_lemma
from palabre_training.corpora.tree import Node, Tree
from palabre_training.errors import TrainingError

# FQB has only a test file, and of GSD only the dev file is learned from.
TRAINING_SPLITS = {"sequoia": "train", "gsd": "dev", "parisstories": "train", "rhapsodie": "train", "fqb": "test"}
DEVELOPMENT_TREEBANKS = ("sequoia", "parisstories", "rhapsodie")
TEST_TREEBANKS = ("sequoia", "gsd", "parisstories", "rhapsodie")
SPEECH_TREEBANKS = ("parisstories", "rhapsodie")
_SEQUOIA_CLASSES = {"PERS": "person", "LOC": "place", "ORG": "organisation", "PROD": "product"}


@dataclass(frozen=True, slots=True)
class Block:
    """One sentence of a CoNLL-U file: its comments, and the columns of its syntactic words."""

    comments: dict[str, str]
    rows: list[list[str]]


def required(path: Path) -> Path:
    if not path.is_file():
        raise TrainingError(f"{path} is missing; docs/evaluation.md says where to get each data set")
    return path


def treebank_path(data: Path, treebank: str, split: str) -> Path:
    return required(data / f"ud-french-{treebank}" / f"fr_{treebank}-ud-{split}.conllu")


def read_blocks(path: Path) -> Iterator[Block]:
    for block in path.read_text(encoding="utf-8").split("\n\n"):
        lines = block.split("\n")
        comments = dict(line[2:].split(" = ", 1) for line in lines if line.startswith("# ") and " = " in line)
        rows = [row for line in lines if (row := line.split("\t"))[0].isdigit()]
        if rows:
            yield Block(comments, rows)


def _pairs(column: str) -> dict[str, str]:
    return dict(pair.split("=", 1) for pair in column.split("|") if "=" in pair)


def _omitted(treebank: str, upos: str, lemma: str, features: dict[str, str]) -> set[str]:
    """The features whose absence says nothing, because the treebanks give them only now and then."""
    if upos in ("VERB", "AUX"):
        unsure = {"Part": {"Gender", "Number", "Tense", "Voice"}, "Fin": {"Mood", "Number", "Person"}, "Inf": set()}
        return unsure.get(features.get("VerbForm", ""), set(FEATURES))
    if upos in ("NOUN", "ADJ") or (upos == "PROPN" and treebank != "sequoia"):
        return {"Gender", "Number"}
    if upos == "DET":
        return {"Number", "PronType"}
    if upos == "PRON" and treebank == "fqb":
        return {"Gender", "Number", "Person"}
    if upos == "PRON" and treebank in SPEECH_TREEBANKS and lemma in ("se", "me", "te", "nous", "vous"):
        return {"Reflex"}
    return {"PronType"} if lemma in ("où", "quand", "comment", "pourquoi", "combien") else set()


def _node(row: list[str], treebank: str) -> Node:
    form, upos, relation = row[1].replace("’", "'"), row[3], row[7]
    lemma = conventional_lemma(form, row[2], upos, relation)
    given = _pairs(row[5])
    if upos in ("NOUN", "ADJ", "VERB", "AUX"):
        # The spoken treebanks move what cannot be heard to the last column, as in Number[ctxt].
        given = {name.split("[")[0]: value for name, value in _pairs(row[9]).items()} | given
    omitted = _omitted(treebank, upos, lemma, given)
    features = {name: given.get(name, NONE) for name in FEATURES if name in given or name not in omitted}
    return Node(form, None if lemma == NONE else lemma, upos, int(row[6]) - 1, relation, features)


def _sequoia_names(data: Path, split: str) -> dict[str, list[str]]:
    names = {}
    for block in read_blocks(required(data / "sequoia-ne" / f"sequoia-ud.parseme.frsemcor.simple.{split}")):
        tags, current = [], None
        for row in block.rows:
            opens = ":" in row[12]
            current = _SEQUOIA_CLASSES.get(row[12].split(":")[-1]) if opens else current
            tags.append(OUTSIDE if row[12] == "*" or current is None else f"{'B' if opens else 'I'}-{current}")
        names[block.comments["sent_id"]] = tags
    return names


def read_treebank(data: Path, treebank: str, split: str) -> list[Tree]:
    names = _sequoia_names(data, split) if treebank == "sequoia" else {}
    trees = []
    for block in read_blocks(treebank_path(data, treebank, split)):
        tree = [_node(row, treebank) for row in block.rows]
        tags = names.get(block.comments.get("sent_id", ""), [])
        if len(tags) == len(tree):
            tree = [replace(node, name=tag) for node, tag in zip(tree, tags, strict=True)]
        elif split == TRAINING_SPLITS[treebank] and _has_no_name(tree):
            tree = [replace(node, name=OUTSIDE) for node in tree]
        trees.append(tree)
    return trees


def read_gsd_questions(data: Path) -> list[Tree]:
    """Questions from the train file of GSD, where the data folder has them."""
    path = data / "ud-french-gsd-questions" / "train.conllu"
    blocks = read_blocks(path) if path.is_file() else ()
    return [[_node(row, "gsd") for row in one.rows] for one in blocks if all(row[6].isdigit() for row in one.rows)]


def _has_no_name(tree: Tree) -> bool:
    return all(node.upos != "PROPN" for node in tree) and not any(node.form[0].isupper() for node in tree[1:])
