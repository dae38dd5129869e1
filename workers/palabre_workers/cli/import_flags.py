"""The flags that say how to read files, which `analyze` and `ingest` share."""

import inspect
from pathlib import Path
from typing import Annotated, Any

import typer

from palabre_workers.cli.flag_groups import with_flag_group
from palabre_workers.runtime.errors import PalabreError
from palabre_workers.runtime.wording import either
from palabre_workers.sources.catalogue import FORMATS
from palabre_workers.sources.files.options import ImportOptions

Jobs = Annotated[
    int | None,
    typer.Option(
        "--jobs",
        "-j",
        metavar="N",
        min=0,
        max=256,
        help="Processes to analyse with, on one machine; 0 uses every core, as large files do by default.",
        show_default=False,
    ),
]
Exports = Annotated[
    list[Path],
    typer.Argument(
        metavar="FILE...",
        help=f"{either([entry.title for entry in FORMATS.values()])} files; "
        "folders, zip or gzip files of them. - is standard input.",
    ),
]


def _flag(name: str, metavar: str, help_text: str, **more: Any) -> Any:
    return typer.Option(name, metavar=metavar, help=help_text, rich_help_panel="Reading files", **more)


def _options(
    agent: Annotated[list[str] | None, _flag("--agent", "NAME", "An author who is staff. Repeat it for each.")] = None,
    column: Annotated[
        list[str] | None,
        _flag(
            "--column",
            "FIELD=NAME",
            "The column that holds a field, as in text=Verbatim; with no name, the field is left out.",
        ),
    ] = None,
    role: Annotated[
        list[str] | None, _flag("--role", "VALUE=ROLE", "A role value or an author that is customer, agent or bot.")
    ] = None,
    date_order: Annotated[
        str | None, _flag("--date-order", "dmy|mdy|ymd", "How to read 03/04/2026.", envvar="PALABRE_DATE_ORDER")
    ] = None,
    conversation: Annotated[
        str | None, _flag("--conversation", "ID", "The id of a WhatsApp chat, a transcript, or rows that name none.")
    ] = None,
    format_name: Annotated[
        str | None, _flag("--format", "NAME", f"Instead of detecting it: {either([*FORMATS, 'a plugin'])}.")
    ] = None,
    encoding: Annotated[str | None, _flag("--encoding", "NAME", "Instead of detecting it: cp1252, mac-roman…")] = None,
    max_unpacked: Annotated[
        int | None, _flag("--max-unpacked", "MB", "What an archive may unpack to, instead of the usual limit.", min=1)
    ] = None,
) -> ImportOptions:
    return ImportOptions(
        format=format_name and format_name.lower(),
        encoding=encoding,
        columns={field.lower(): name for field, name in _pairs(column, "--column takes FIELD=NAME").items()},
        agents=tuple(agent or ()),
        roles={value: name.lower() for value, name in _pairs(role, "--role takes VALUE=ROLE").items()},
        date_order=date_order and date_order.lower(),
        conversation=conversation,
        max_unpacked_megabytes=max_unpacked,
    )


def _pairs(given: list[str] | None, usage: str) -> dict[str, str]:
    if not all("=" in pair for pair in given or ()):
        raise PalabreError(f"{usage}, with an equals sign.")
    return {left.strip(): right.strip() for left, _, right in (pair.partition("=") for pair in given or ())}


with_import_flags = with_flag_group("options", inspect.signature(_options).parameters.values(), _options)
"""Give a command the flags, and pass it the result as `options`."""
