"""Lay the commands out in Markdown, inside the prose of `template.md`."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from pathlib import Path
from statistics import mode
from string import Template

from palabre_workers.cli.reference.commands import Command, Parameter, read_commands
from palabre_workers.runtime.errors import ExitCode

_TEMPLATE = Path(__file__).with_name("template.md")
_NO_PANEL = "Common flags"
_EXIT_STATUSES = {
    ExitCode.PARTIAL: "Some of the input was reported and left out, and the rest was processed. "
    "Also: notifications or dead letters still wait, or an example of `rules test` fails",
    ExitCode.USAGE: "A wrong argument, setting, query or file",
    ExitCode.UNAVAILABLE: "A server or the database cannot be used, or holds a format from a later release. "
    "Also: a check of `doctor` fails",
    ExitCode.INTERNAL: "A bug. The line gives its type and place, and no message text",
    ExitCode.INTERRUPTED: "Interrupted",
    ExitCode.BROKEN_PIPE: "The reader of standard output went away",
}
# Help is plain text. In it: what is marked already, a quoted value, a flag, a lone dash, a word with a symbol.
_CODE = re.compile(r"`([^`]+)`|(?<!\w)'([^']+)'(?!\w)|(--[a-z-]+|(?<!\S)-(?!\S)|[^\s(]*[_=*{/$@](?:\S*[^\s.,;:)])?)")

_Panels = dict[str, list[Parameter]]


def reference_page() -> str:
    """The whole of docs/commands.md."""
    commands = read_commands()
    shared = _shared_flags(commands)
    return Template(_TEMPLATE.read_text(encoding="utf-8")).substitute(
        contents=", ".join(_link(f"`{command.name}`", command.name) for command in commands),
        commands="\n\n".join(_section(command, shared) for command in commands),
        shared="\n\n".join(f"### {panel}\n\n{_table(flags, variables=True)}" for panel, flags in shared.items()),
        variables=_rows(
            (f"`{each.variable}`", f"`{command.name} {each.names[0]}`")
            for command in commands
            for each in _own(command, shared)
            if each.variable
        ),
        statuses=_rows((str(status.value), _EXIT_STATUSES[status]) for status in ExitCode),
    )


def _shared_flags(commands: list[Command]) -> _Panels:
    """By heading, the flags that several commands take, with the others of their panel of `--help`."""
    defaults: dict[Parameter, list[str]] = {}
    for flag in (each for command in commands for each in command.parameters if each.names):
        defaults.setdefault(flag, []).append(flag.default)
    panels = {flag.panel for flag, uses in defaults.items() if len(uses) > 1} - {None}
    shared: _Panels = {_NO_PANEL: []}
    for flag, uses in defaults.items():
        if len(uses) > 1 or flag.panel in panels:
            shared.setdefault(flag.panel or _NO_PANEL, []).append(replace(flag, default=mode(uses)))
    return shared


def _own(command: Command, shared: _Panels) -> list[Parameter]:
    return [each for each in command.parameters if not any(each in flags for flags in shared.values())]


def _section(command: Command, shared: _Panels) -> str:
    parts = [f"### {command.name}", _marked(command.summary)]
    if own := _own(command, shared):
        parts.append(_table(own, variables=False))
    if mentions := [each for panel, flags in shared.items() for each in _mentions(command, panel, flags)]:
        links_last = sorted(mentions, key=lambda mention: mention.startswith("["))
        parts.append(f"Shared: {', '.join(links_last)}.")
    return "\n\n".join(parts)


def _mentions(command: Command, panel: str, flags: list[Parameter]) -> list[str]:
    """The panel if the command takes all of it unchanged, or else the flags that it takes."""
    defaults = {flag: flag.default for flag in flags}
    taken = {each: each.default for each in command.parameters if each in defaults}
    if taken == defaults:
        return [_link(panel.lower(), panel)]
    return [
        _code(flag.names[0]) + ("" if default == defaults[flag] else f" (default {default})")
        for flag, default in taken.items()
    ]


def _table(parameters: list[Parameter], *, variables: bool) -> str:
    """A column with nothing in it is left out."""
    columns = {
        "Flag" if all(each.names for each in parameters) else "Argument": [
            _code(f"{', '.join(each.names)} {each.metavar}".strip()) for each in parameters
        ],
        "Variable": [_code(each.variable) for each in parameters if variables],
        "Default": [_code(each.default) for each in parameters],
        "Meaning": [_marked(each.meaning).removesuffix(".") for each in parameters],
    }
    kept = {title: cells for title, cells in columns.items() if any(cells)}
    return "\n".join([_rows([list(kept)]), "|---" * len(kept) + "|", _rows(zip(*kept.values(), strict=True))])


def _rows(rows: Iterable[Sequence[str]]) -> str:
    return "\n".join("|" + "".join(f" {cell}".replace("|", r"\|").rstrip() + " |" for cell in row) for row in rows)


def _marked(help_text: str) -> str:
    return _CODE.sub(lambda found: _code(found[1] or found[2] or found[3]), help_text)


def _code(text: str | None) -> str:
    return f"`{text}`" if text else ""


def _link(text: str, heading: str) -> str:
    return f"[{text}](#{heading.lower().replace(' ', '-')})"
