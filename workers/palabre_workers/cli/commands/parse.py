"""`palabre parse`: show what a text, a file of sentences or a conversation means, in one notation."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from palabre_workers.cli.options import PIPELINE, with_settings
from palabre_workers.runtime.errors import ExitCode, PalabreError
from palabre_workers.runtime.settings import Settings


class Format(StrEnum):
    BOX = "box"
    LINEAR = "linear"
    SET = "set"
    FOL = "fol"
    TPTP = "tptp"
    CLAUSE = "clause"
    SBN = "sbn"
    HOLES = "holes"
    AMR = "amr"
    CHUNKS = "chunks"
    CCG = "ccg"
    AUTO = "auto"
    CONLLU = "conllu"
    JSON = "json"


class Syntax(StrEnum):
    MODEL = "model"
    STANZA = "stanza"
    CONLLU = "conllu"


@with_settings(*PIPELINE)
def parse(
    settings: Settings,
    text: Annotated[str | None, typer.Argument(help="French text; with --syntax conllu, a CoNLL-U file.")] = None,
    lines: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Take each line as one sentence; - is standard input.")
    ] = None,
    conversation: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Take messages as JSON Lines; each conversation is one DRS.")
    ] = None,
    notation: Annotated[
        Format | None, typer.Option("--format", "-f", help="The notation to print.", show_default="box")
    ] = None,
    readings: Annotated[
        bool, typer.Option("--readings", help="Print each scope reading as a formula, one a line, the default first.")
    ] = False,
    n_best: Annotated[
        int, typer.Option(metavar="N", min=1, max=50, help="With ccg or auto, print up to N ranked derivations.")
    ] = 1,
    syntax: Annotated[Syntax, typer.Option(help="Where tokens and trees come from.")] = Syntax.MODEL,
    stanza_dir: Annotated[Path | None, typer.Option(help="The folder of Stanza's models.")] = None,
) -> None:
    """Print the meaning or the syntax of French text. Nothing is stored.

    Examples: palabre parse "Je ne vais pas résilier." ; palabre parse --format conllu --lines sentences.txt
    """
    from palabre_workers.cli.parsing.front_ends import FrontEnd
    from palabre_workers.cli.parsing.passages import PassageReader
    from palabre_workers.cli.parsing.printing import READINGS, Printer

    if [text, lines, conversation].count(None) != 2:
        raise PalabreError("Give exactly one of TEXT, --lines FILE and --conversation FILE.")
    if n_best > 1 and notation not in (Format.CCG, Format.AUTO):
        raise PalabreError("--n-best ranks derivations, so it needs --format ccg or --format auto.")
    if readings and notation not in (None, Format.FOL):
        raise PalabreError("--readings prints first-order formulas: leave out --format, or see --format holes.")
    if syntax is Syntax.CONLLU and conversation:
        raise PalabreError("--syntax conllu reads trees, not messages: give its file in place of TEXT.")

    printer = Printer(READINGS if readings else (notation or Format.BOX).value, n_best, settings)
    reader = PassageReader(FrontEnd(syntax.value, settings, stanza_dir))
    if syntax is Syntax.CONLLU:
        passages = reader.of_trees(lines or Path(text or ""))
    elif lines:
        passages = reader.of_lines(lines)
    elif conversation:
        passages = reader.of_conversations(conversation)
    else:
        passages = reader.of_text(text or "")
    for passage in passages:
        printer.print(passage)
    if not reader.complete:
        raise typer.Exit(ExitCode.PARTIAL)
