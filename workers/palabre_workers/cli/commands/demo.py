"""`palabre demo`: the whole job on bundled conversations, in the terminal or in the console."""

from typing import Annotated

import typer

from palabre_workers.cli.options import PIPELINE, with_settings
from palabre_workers.runtime.errors import PalabreError
from palabre_workers.runtime.settings import Settings


@with_settings(*PIPELINE)
def demo(
    settings: Settings,
    serve: Annotated[
        bool, typer.Option("--serve", help="Open the console on three weeks of invented conversations, until Ctrl-C.")
    ] = False,
    port: Annotated[
        int | None, typer.Option(metavar="N", min=0, max=65535, help="With --serve: by default 8000, or any free one.")
    ] = None,
) -> None:
    """Analyse a few bundled conversations, and show their facts, alerts and a search. Nothing is kept.

    Example: palabre demo --serve
    """
    if serve:
        from palabre_workers.cli.demo.server import serve_demo

        serve_demo(settings, port)
    elif port is not None:
        raise PalabreError("--port goes with --serve.")
    else:
        from palabre_workers.analysis.analyser import load_analyser
        from palabre_workers.cli.demo.tour import run_tour

        run_tour(load_analyser(settings))
