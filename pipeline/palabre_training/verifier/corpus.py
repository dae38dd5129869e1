"""Read the labelled messages: those written for the project, the public ones, and the examples of the built-in pack."""

import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from pathlib import Path

from palabre.intents import load_rules
from palabre.intents.finding import find
from palabre.intents.samples import read_samples
from palabre_schemas import Intent
from palabre_training.corpora.raw_text import diabla_turns, tatoeba_sentences
from palabre_training.corpora.treebanks import required
from palabre_training.errors import TrainingError

_HERE = Path(__file__).parent
_MARK = re.compile(r"\{([?\w, ]+)\|([^{}]+)\}")
_RAW_SENTENCES = 24_000
# For each public set, its file and the columns that make a row's key.
PUBLIC_SETS = {"services-publics-plus": ("messages.tsv", ["row"]), "app-reviews-fr": ("train.tsv", ["app", "row"])}


@dataclass(frozen=True, slots=True)
class Mark:
    """`text[start:end]` voices the intent, or may."""

    intent: str
    start: int
    end: int
    doubtful: bool = False


@dataclass(frozen=True, slots=True)
class LabelledMessage:
    text: str
    marks: tuple[Mark, ...] = ()


def parse_line(line: str, intents: Collection[str]) -> LabelledMessage:
    """Raises `ValueError` on a stray brace or an unknown intent."""
    text, position = "", 0
    marks: list[Mark] = []
    for found in _MARK.finditer(line):
        text += line[position : found.start()]
        for name in map(str.strip, found[1].split(",")):
            marks.append(Mark(name.removeprefix("?"), len(text), len(text) + len(found[2]), name.startswith("?")))
        text, position = text + found[2], found.end()
    text += line[position:]
    if "{" in text or "}" in text:
        raise ValueError("a brace is not part of a mark such as {cancel|je pars}")
    if unknown := [mark.intent for mark in marks if mark.intent not in intents]:
        raise ValueError(f"there is no intent {unknown[0]!r}")
    return LabelledMessage(text, tuple(marks))


def written_messages(intents: Collection[str], folder: Path = _HERE / "messages") -> Iterator[LabelledMessage]:
    for path in sorted(folder.glob("*.txt")):
        for number, line in enumerate(_lines(path), 1):
            try:
                if line.strip():
                    yield parse_line(line, intents)
            except ValueError as error:
                raise TrainingError(f"{path}, line {number}: {error}") from None


def public_messages(data: Path) -> Iterator[LabelledMessage]:
    """The rows of the public sets that `labels/` has labels for."""
    for name in PUBLIC_SETS:
        texts = public_texts(data, name)
        for row in _rows(_HERE / "labels" / f"{name}.tsv", ["row", "sure", "doubtful"]):
            if (text := texts.get(row["row"])) is not None:
                columns = [(intent, column) for column in ("sure", "doubtful") for intent in row[column].split(",")]
                marks = (Mark(intent, 0, len(text), column == "doubtful") for intent, column in columns if intent)
                yield LabelledMessage(text, tuple(marks))


def public_texts(data: Path, name: str) -> dict[str, str]:
    file, key = PUBLIC_SETS[name]
    rows = _rows(required(data / name / file), [*key, "text"])
    return {":".join(row[column] for column in key): row["text"] for row in rows}


def raw_messages(data: Path) -> Iterator[LabelledMessage]:
    """Everyday sentences, which come with no marks."""
    lines = tatoeba_sentences(data)
    return map(LabelledMessage, lines[:: 1 + len(lines) // _RAW_SENTENCES] + diabla_turns(data))


def pack_messages() -> Iterator[LabelledMessage]:
    """An example speaks of one intent. Any other that the rules find in it is left in doubt."""
    rules = load_rules()
    labels: dict[str, dict[str, bool]] = {written.text: {} for written in rules.background}
    for rule in rules.compiled:
        for written in (*rule.examples, *rule.counter_examples):
            labels.setdefault(written.text, {})[rule.name] = written.text in rule.settings.examples
    for (text, known), (passages, _) in zip(labels.items(), read_samples(list(labels), rules.ontology), strict=True):
        marks = [Mark(name, 0, len(text)) for name, voiced in known.items() if voiced]
        evidence = rules.evidence(passages, {}, None)
        for rule in rules.compiled if known and passages else ():
            if rule.name not in known and isinstance(find(rule, evidence), Intent):
                marks.append(Mark(rule.name, 0, len(text), doubtful=True))
        yield LabelledMessage(text, tuple(marks))


def _lines(path: Path) -> list[str]:
    try:
        return path.read_text(encoding="utf-8-sig").removesuffix("\n").split("\n")
    except UnicodeDecodeError as error:
        raise TrainingError(f"{path} is not UTF-8, at byte {error.start}") from None


def _rows(path: Path, columns: list[str]) -> Iterator[dict[str, str]]:
    header, *lines = (line.split("\t") for line in _lines(path))
    if missing := [column for column in columns if column not in header]:
        raise TrainingError(f"{path} has no column {missing[0]!r}")
    for cells in lines:
        yield dict.fromkeys(header, "") | dict(zip(header, cells, strict=False))
