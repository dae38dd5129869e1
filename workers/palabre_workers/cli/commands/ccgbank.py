"""`palabre ccgbank`: convert UD treebanks to CCG derivations."""

from pathlib import Path
from typing import Annotated

import typer

from palabre_workers.runtime.errors import PalabreError


def ccgbank(
    treebanks: Annotated[
        list[Path], typer.Argument(metavar="PATH...", help="CoNLL-U files, or folders that hold them.")
    ],
    output: Annotated[
        Path | None, typer.Option("--output", "-o", help="The folder to write NAME.auto files to.")
    ] = None,
) -> None:
    """Convert dependency trees to CCG derivations that the rules validate, and say how many convert.

    Example: palabre ccgbank data/ud-french-sequoia --output bank
    """
    from collections import Counter
    from contextlib import nullcontext

    from palabre_training.ccgbank import BankSummary, write_bank
    from palabre_workers.cli.parsing.passages import read_trees
    from palabre_workers.cli.progress import with_progress

    files = [file for path in treebanks for file in (sorted(path.rglob("*.conllu")) if path.is_dir() else [path])]
    if not files:
        raise PalabreError(f"There is no .conllu file in {', '.join(map(str, treebanks))}.")
    if output:
        name, count = Counter(file.stem for file in files).most_common(1)[0]
        if count > 1:
            raise PalabreError(f"{count} files are named {name}, and would overwrite each other in {output}.")
        output.mkdir(parents=True, exist_ok=True)

    total = BankSummary()
    for file in files:
        trees = [sentence.words for _, sentence in read_trees(file)]
        shown = with_progress(trees, "Converting", len(trees))
        with (output / f"{file.stem}.auto").open("w", encoding="utf-8") if output else nullcontext() as bank:
            summary = write_bank(file.stem, shown, bank)
        print(f"{file.name}: {summary}")
        total += summary
    print(f"In all: {total}")
