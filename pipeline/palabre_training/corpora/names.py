"""Read the corpora that label names and nothing else, cut into tokens as messages are."""

import json
import re
import tarfile
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby
from pathlib import Path

from palabre.tagger.labels import OUTSIDE
from palabre.text import segment
from palabre.text.token import Token
from palabre_training.corpora.tree import Node, Tree
from palabre_training.corpora.treebanks import required
from palabre_training.errors import TrainingError

# Start, end and class. The class is None where the corpus does not say whether the span is a name.
Span = tuple[int, int, str | None]
Document = tuple[str, Sequence[Span]]

_WINER_CLASSES = {"Person": "person", "Location": "place", "Organization": "organisation", "Product": "product"}
_BIO_TAG = re.compile("O|[BI]-[A-Za-z]+")
_POPCORN_CLASSES = {"CIVILIAN": "person", "TERRORIST_OR_CRIMINAL": "person", "MILITARY": "person", "PLACE": "place"}


def name_tags(tokens: Iterable[Token], spans: Iterable[Span]) -> Iterator[str | None]:
    """Of nested names, the outermost is kept."""
    ordered, previous = sorted(spans, key=lambda span: (span[0], -span[1], span[2] is None)), None
    for token in tokens:
        span = next((span for span in ordered if span[0] <= token.start < span[1]), None)
        yield span[2] and f"{'I' if span is previous else 'B'}-{span[2]}" if span else OUTSIDE
        previous = span


def named_trees(documents: Iterable[Document]) -> Iterator[Tree]:
    for text, spans in documents:
        for stretch in segment(text):
            yield [Node(token.form, name=tag) for token, tag in zip(stretch, name_tags(stretch, spans), strict=True)]


def read_winer(data: Path) -> Iterator[Document]:
    with tarfile.open(required(data / "winer-fr" / "documents.tar.gz")) as archive:
        files = {member.name: file.read().decode() for member in archive if (file := archive.extractfile(member))}
    for name in sorted(name for name in files if name.endswith(".ann")):
        rows = [line.split("\t")[1].split() for line in files[name].splitlines() if line.startswith("T")]
        spans = [(int(row[1]), int(row[-1]), _WINER_CLASSES[row[0]]) for row in rows if row[0] in _WINER_CLASSES]
        yield files[name.removesuffix(".ann") + ".txt"], spans


def _popcorn_class(kind: str, mention: str, opens_sentence: bool) -> str | None:
    """POPCORN labels pronouns and descriptions too: only capitals tell a name, and not at the start of a sentence."""
    words = mention.split()
    if not words[-1][0].isupper() or not words[0][0].isupper() or (opens_sentence and len(words) == 1):
        return None
    return "organisation" if kind.endswith("ORGANISATION") else _POPCORN_CLASSES.get(kind)


def read_popcorn(data: Path) -> Iterator[Document]:
    for document in json.loads(required(data / "popcorn" / "train.json").read_text(encoding="utf-8")).values():
        text, spans = document["text"], []
        for entity in document["entities"]:
            for mention in entity["mentions"]:
                start, value = mention["start"], mention["value"]
                if value.strip() and not value.islower():
                    opens_sentence = start == 0 or "." in text[max(start - 2, 0) : start]
                    spans.append((start, mention["end"], _popcorn_class(entity["type"], value, opens_sentence)))
        yield text, spans


def read_wikiner(data: Path) -> Iterator[Document]:
    """Each sentence, put back together from its tokens."""
    path = required(data / "wikiner-fr" / "test_bio.txt")
    lines = enumerate(path.read_text(encoding="utf-8-sig", errors="replace").split("\n"), 1)
    for sentence in (group for is_filled, group in groupby(lines, lambda line: bool(line[1].strip())) if is_filled):
        text = ""
        spans: list[Span] = []
        for number, line in sentence:
            form, _, tag = map(str.strip, line.partition("\t"))
            if not _BIO_TAG.fullmatch(tag) or "\ufffd" in form:
                raise TrainingError(f"{path}, line {number}: a token in UTF-8, a tab and a BIO tag are required")
            text += "" if not text or text[-1] in "'(" or form in (",", ".", ")") else " "
            start, text = len(text), text + form
            if tag.startswith("I-") and spans and spans[-1][1] >= start - 1:
                start = spans.pop()[0]
            if tag != OUTSIDE:
                spans.append((start, len(text), _WINER_CLASSES.get(tag[2:])))
        yield text, spans
