"""`palabre train`: train a model and write it as a model folder."""

import sys
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from palabre_workers.cli.training_errors import explained_training_errors


class Architecture(StrEnum):
    JOINT = "joint"
    TEACHER = "teacher"
    STUDENT = "student"
    VERIFIER = "verifier"
    FEATURE_PAIR = "feature-pair"
    BILSTM_CRF = "bilstm-crf"
    WORDS_ONLY = "words-only"


def train(
    data: Annotated[Path, typer.Argument(help="The folder of data sets that docs/evaluation.md describes.")],
    output: Annotated[Path, typer.Option(help="The model folder to write.")] = Path("runs/model"),
    architecture: Annotated[
        Architecture,
        typer.Option(
            help="joint is the shipped tagger; student is a faster one, which learns from a larger teacher; "
            "verifier judges intents; the others predict supertags."
        ),
    ] = Architecture.JOINT,
    minutes: Annotated[float, typer.Option(min=0, help="How long a tagger or the verifier trains.")] = 90,
    epochs: Annotated[int, typer.Option(min=1, help="How long the other architectures train.")] = 6,
    run_dir: Annotated[
        Path, typer.Option(help="Where a timed run's checkpoints are kept. A stopped run goes on from it.")
    ] = Path("runs/checkpoint"),
    pretrained: Annotated[
        str | None,
        typer.Option(metavar="PATH", help="A folder with the pretrained encoder, instead of downloading it."),
    ] = None,
    teacher: Annotated[
        Path | None,
        typer.Option(
            help="For a student, the model folder that labels its text, if not the shipped one. "
            "For joint, the --run-dir of a trained joint model, to make a narrower copy of."
        ),
    ] = None,
    student_width: Annotated[
        int,
        typer.Option(min=1, help="For joint with --teacher, the neurons kept in each feed-forward block, out of 1536."),
    ] = 512,
    seed: Annotated[int, typer.Option(help="Seeds the weights and the noise.")] = 0,
    tagger: Annotated[
        Path | None,
        typer.Option(help="The model folder whose pieces a student or a verifier reads, if not the shipped one."),
    ] = None,
) -> None:
    """Train a model. Use the result with --model-dir.

    Example: palabre train data --minutes 90 --output my-model
    """
    if teacher and architecture not in (Architecture.JOINT, Architecture.STUDENT):
        raise typer.BadParameter("only the joint and student architectures have a teacher", param_hint="--teacher")
    if tagger and architecture not in (Architecture.VERIFIER, Architecture.STUDENT):
        raise typer.BadParameter("only a verifier or a student reads another tagger's pieces", param_hint="--tagger")
    with explained_training_errors():
        from palabre.tagger.network import SHIPPED_MODEL
        from palabre_training import distillation, training
        from palabre_training.corpora.tree import words_of
        from palabre_training.corpora.treebanks import TRAINING_SPLITS, read_treebank
        from palabre_training.feature_pair.training import train_supertagger
        from palabre_training.pretrained import LARGE_PRETRAINED, PRETRAINED
        from palabre_training.student.training import train_student
        from palabre_training.verifier.training import train_verifier

        # A folder that cannot be created must fail now, and not after hours of training.
        output.mkdir(parents=True, exist_ok=True)
        pretrained = pretrained or (LARGE_PRETRAINED if architecture is Architecture.TEACHER else PRETRAINED)
        run = training.Run(data, run_dir, minutes, pretrained, seed)
        if architecture is Architecture.VERIFIER:
            train_verifier(run, tagger or SHIPPED_MODEL, output, _report)
        elif architecture is Architecture.STUDENT:
            train_student(run, teacher or SHIPPED_MODEL, tagger or SHIPPED_MODEL, output, _report)
        elif architecture in (Architecture.JOINT, Architecture.TEACHER):
            if teacher:
                distillation.distil(run, teacher, student_width, _report)
            else:
                is_large = architecture is Architecture.TEACHER
                training.train(run, _report, training.TEACHER_RECIPE if is_large else training.JOINT_RECIPE)
            training.export_run(run_dir, output)
        else:
            trees = [tree for name, split in TRAINING_SPLITS.items() for tree in read_treebank(data, name, split)]
            train_supertagger([words_of(tree) for tree in trees], architecture.value, epochs, output, _report, seed)
    print(f"Wrote the model to {output}")


def _report(line: str) -> None:
    print(line, file=sys.stderr, flush=True)
