"""`palabre evaluate`: measure a model and rank the suspects of failed parses, or compare two models."""

import json
from dataclasses import asdict
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from palabre_workers.cli.options import with_settings
from palabre_workers.cli.training_errors import explained_training_errors
from palabre_workers.runtime.errors import PalabreError
from palabre_workers.runtime.settings import Settings

if TYPE_CHECKING:
    from palabre_training.evaluation.comparison import Comparison
    from palabre_training.evaluation.report import Report


class Split(StrEnum):
    DEV = "dev"
    TEST = "test"


@with_settings("model_dir")
def evaluate(
    settings: Settings,
    data: Annotated[
        Path,
        typer.Argument(
            help="The folder of data sets that docs/evaluation.md describes, or with --against, a file of sentences."
        ),
    ],
    split: Annotated[Split, typer.Option(help="Tune on dev; report on test.")] = Split.TEST,
    supertagger: Annotated[
        list[Path] | None,
        typer.Option(metavar="FOLDER", help="A supertagger that train wrote, to score too. Repeatable."),
    ] = None,
    against: Annotated[
        Path | None,
        typer.Option(metavar="FOLDER", help="Give instead the Smatch between this model and --model-dir's."),
    ] = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print JSON instead of tables.")] = False,
) -> None:
    """Measure the model and the parser on the treebanks, and rank what makes parses fail.

    Examples: palabre evaluate data --split dev --model-dir my-model ; palabre evaluate lines.txt --against my-model
    """
    from rich.console import Console

    if against:
        if supertagger:
            raise PalabreError("--supertagger scores tags and --against compares graphs: give one or the other.")
        with explained_training_errors(), Console(stderr=True).status("Reading with both models"):
            from palabre_training.evaluation.comparison import compare

            comparison = compare(_sentences(data, split.value), settings.model_dir, against)
        print(json.dumps(asdict(comparison), ensure_ascii=False) if as_json else _described(comparison))
        return
    with explained_training_errors(), Console(stderr=True).status("Parsing the treebanks"):
        from palabre_training.evaluation import report

        result = report.evaluate(data, split.value, settings.model_dir, supertagger or ())
    if as_json:
        print(json.dumps(asdict(result), ensure_ascii=False))
    else:
        _print_tables(result)


def _sentences(data: Path, split: str) -> list[str]:
    from palabre.reader import oversize_reason
    from palabre_training.corpora.treebanks import DEVELOPMENT_TREEBANKS, TEST_TREEBANKS, treebank_path
    from palabre_workers.cli.parsing.passages import lines_of, read_trees

    if data.is_dir():
        treebanks = TEST_TREEBANKS if split == "test" else DEVELOPMENT_TREEBANKS
        return [text for treebank in treebanks for text, _ in read_trees(treebank_path(data, treebank, split))]
    lines = lines_of(data)
    for number, line in enumerate(lines, 1):
        if reason := oversize_reason(line):
            raise PalabreError(f"{data}, line {number}: {reason}.")
    if not any(line.strip() for line in lines):
        raise PalabreError(f"{data} has no sentence to compare.")
    return [line.strip() for line in lines]


def _described(comparison: "Comparison") -> str:
    summary = f"Smatch {comparison.smatch:.1f}; {comparison.identical} of {comparison.sentences} graphs are the same."
    changes = (
        f"# Smatch {change.smatch:.1f}: {change.text!r}\n{change.graph}\n# With the other model\n{change.other_graph}"
        for change in comparison.most_changed
    )
    return "\n\n".join([summary, *changes])


def _print_tables(report: "Report") -> None:
    from rich.console import Console
    from rich.table import Column, Table

    console = Console(markup=False, emoji=False)
    table = Table("Measure", *(Column(name, justify="right") for name in report.figures))
    for measure in dict.fromkeys(measure for figures in report.figures.values() for measure in figures):
        table.add_row(measure, *(f"{row[measure]:.1f}" if measure in row else "" for row in report.figures.values()))
    console.print(table)
    for kind, suspects in report.suspects.items():
        table = Table(f"Suspect {kind}", "Suspicion", "Failures", "Occurrences")
        for suspect in suspects:
            table.add_row(suspect.form, f"{suspect.suspicion:.2f}", str(suspect.failures), str(suspect.occurrences))
        console.print(table if suspects else f"No suspect {kind}: every sentence parsed.")
