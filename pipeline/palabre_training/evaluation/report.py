"""Gather every figure of a model on a data folder."""

import csv
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

from palabre.reader import Reader, read_sentence
from palabre.reading import SentenceReading
from palabre.tagger import Tagger
from palabre.tagger.conllu import from_conllu
from palabre.tagger.sentence import TaggedSentence
from palabre.text import segment
from palabre_training.ccgbank import write_bank
from palabre_training.corpora.treebanks import DEVELOPMENT_TREEBANKS, TEST_TREEBANKS, read_treebank, treebank_path
from palabre_training.error_mining import Suspect, mine_errors
from palabre_training.evaluation.attachment import Parsed, official_scores, score_on_words, stripped_text
from palabre_training.evaluation.tagging import break_score, name_score, supertag_scores
from palabre_training.feature_pair.supertagger import Supertagger

_COVERAGE = "Sentences with a full derivation and DRS"


@dataclass(slots=True)
class Report:
    """`figures` holds, for each data set, its measures by name."""

    figures: dict[str, dict[str, float]] = field(default_factory=dict)
    suspects: dict[str, list[Suspect]] = field(default_factory=dict)


def parse_texts(texts: Sequence[str], tagger: Tagger) -> list[Parsed]:
    tagged = tagger.tag([segment(text, split=False)[0] if text.strip() else [] for text in texts], split=False)
    return [
        (text, sentences[0] if sentences else TaggedSentence([])) for text, sentences in zip(texts, tagged, strict=True)
    ]


def _syntax_figures(gold: Sequence[Parsed], system: Sequence[Parsed], tagger: Tagger) -> dict[str, float]:
    scores = official_scores(gold, system)
    stripped = [stripped_text(*parsed) for parsed in gold]
    clean = score_on_words(stripped, gold, system)
    noisy = score_on_words(stripped, gold, parse_texts(stripped, tagger))
    return {
        **{name: scores[name] for name in ("Words", "UPOS", "Lemmas", "UAS", "LAS")},
        "LAS on the words": clean,
        "LAS on the words, stripped": noisy,
        "LAS lost by stripping": clean - noisy,
        "Breaks in run-ons, F1": break_score(gold, tagger),
    }


def _coverage(readings: Sequence[SentenceReading]) -> float:
    return 100 * sum(reading.full for reading in readings) / max(len(readings), 1)


def _chat_readings(path: Path, model_dir: Path | None) -> list[SentenceReading]:
    with path.open(encoding="utf-8", newline="") as file:
        texts = [row["source"] for row in csv.DictReader(file) if row["source_language"] == "fr"]
    return [sentence for reading in Reader(model_dir).read(texts, verify=False) for sentence in reading.sentences]


def evaluate(data: Path, split: str, model_dir: Path | None = None, supertaggers: Sequence[Path] = ()) -> Report:
    """`supertaggers` are folders of the published architectures, scored beside the model."""
    treebanks = TEST_TREEBANKS if split == "test" else DEVELOPMENT_TREEBANKS
    paths = {treebank: treebank_path(data, treebank, split) for treebank in treebanks}
    tagger, rivals = Tagger(model_dir), [Supertagger(folder) for folder in supertaggers]
    report, readings = Report(), []
    for treebank, path in paths.items():
        gold = from_conllu(path.read_text(encoding="utf-8"))
        system = parse_texts([text for text, _ in gold], tagger)
        expected, found = [sentence for _, sentence in gold], [sentence for _, sentence in system]
        figures = report.figures[treebank] = _syntax_figures(gold, system, tagger)
        if treebank == "sequoia":
            tags = [[node.name for node in tree] for tree in read_treebank(data, treebank, split)]
            figures["Names, F1"] = name_score(expected, tags, found)
        figures["Gold trees converted"] = write_bank(treebank, (sentence.words for sentence in expected)).share
        figures |= supertag_scores(expected, found)
        for rival in rivals:
            for inputs, sentences in (("gold", expected), ("predicted", found)):
                scores = supertag_scores(expected, [rival.retag(sentence) for sentence in sentences])
                figures[f"Supertags right, {rival.architecture}, {inputs} inputs"] = scores["Supertags right, one tag"]
        read = [read_sentence(text, sentence) for text, sentence in system]
        figures[_COVERAGE] = _coverage(read)
        readings += read
    if split == "test" and (chat := data / "wmt24-chat-fr" / "valid.csv").is_file():
        read = _chat_readings(chat, model_dir)
        report.figures["chat"] = {_COVERAGE: _coverage(read)}
        readings += read
    report.suspects = mine_errors(readings)
    return report
