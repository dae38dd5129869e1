"""The list of commands.

To add one, write `cli/commands/NAME.py` with a function `NAME` (or a `typer.Typer` of that name, for subcommands) and
add a line below. Import heavy modules inside the function, take settings through `options.with_settings`, and raise
`PalabreError` for what the user can fix.
"""

import importlib
from typing import Annotated

import typer

COMMANDS = [
    "demo",
    "parse",
    "analyze",
    "ingest",
    "serve",
    "follow",
    "search",
    "alerts",
    "deliver",
    "outbox",
    "rules",
    "prove",
    "conflicts",
    "setup",
    "worker",
    "doctor",
    "dead-letters",
    "reindex",
    "erase",
    "ccgbank",
    "train",
    "evaluate",
]


def build_app(wanted: str | None = None) -> typer.Typer:
    """The command line. Where `wanted` names a command, no other is loaded."""
    app = typer.Typer(
        name="palabre",
        no_args_is_help=True,
        add_completion=False,
        pretty_exceptions_enable=False,
        # Loading rich would take half the time of `palabre --help`.
        rich_markup_mode="rich" if wanted in COMMANDS else None,
        context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 120},
    )
    app.callback()(_root)
    for name in [wanted] if wanted in COMMANDS else COMMANDS:
        module = name.replace("-", "_")
        command = getattr(importlib.import_module(f"palabre_workers.cli.commands.{module}"), module)
        if isinstance(command, typer.Typer):
            app.add_typer(command, name=name)
        else:
            app.command(name)(command)
    return app


def _print_version(wanted: bool) -> None:
    if wanted:
        from importlib.metadata import version

        print(f"palabre {version('palabre')}")
        raise typer.Exit


def _root(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, is_eager=True, help="Print the version.")
    ] = False,
) -> None:
    """French conversations in, searchable facts and alerts out. Start with: palabre demo"""
