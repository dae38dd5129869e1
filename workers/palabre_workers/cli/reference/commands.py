"""Read the commands, and their arguments and flags, off the typer application."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

import typer

from palabre_workers.cli.app import COMMANDS, build_app
from palabre_workers.runtime.wording import either

# A maximum from here up only guards against overflow, and is not worth stating.
_NO_REAL_LIMIT = 10**6
_MOST_CHOICES_IN_METAVAR = 3


@dataclass(frozen=True)
class Parameter:
    """An argument or a flag. Two commands share a flag even if their defaults for it differ."""

    names: tuple[str, ...]
    """Empty for an argument."""
    metavar: str
    meaning: str
    variable: str | None
    panel: str | None
    default: str = field(compare=False)


@dataclass(frozen=True)
class Command:
    """A command or, with its group's name before its own, a subcommand."""

    name: str
    summary: str
    parameters: list[Parameter]


def read_commands() -> list[Command]:
    """In the order of `COMMANDS`."""
    found = _commands(typer.main.get_command(build_app()), ())
    return sorted(found, key=lambda command: COMMANDS.index(command.name.split()[0]))


def _commands(command: Any, path: tuple[str, ...]) -> Iterator[Command]:
    if children := getattr(command, "commands", None):
        for name, child in children.items():
            yield from _commands(child, (*path, name))
    else:
        summary = " ".join(command.help.partition("\n\n")[0].split())
        yield Command(" ".join(path), summary, [_parameter(each) for each in command.params])


def _parameter(given: Any) -> Parameter:
    is_flag = given.param_type_name == "option"
    sentences = [given.help]
    metavar, choices = _metavar(given), given.type_descriptor.choices or ()
    if len(choices) > _MOST_CHOICES_IN_METAVAR:
        sentences.append(f"Takes {either([f'`{choice}`' for choice in choices])}.")
    elif choices:
        metavar = "|".join(choices)
    if given.max is not None and given.max < _NO_REAL_LIMIT:
        sentences.append(f"Takes {given.min} to {given.max}.")
    if is_flag and given.multiple and "repeat" not in given.help.lower():
        sentences.append("Repeatable.")
    if is_flag and given.required:
        sentences.append("Required.")
    names = tuple(given.opts) if is_flag else ()
    return Parameter(names, metavar, " ".join(sentences), given.envvar, given.rich_help_panel, _default(given))


def _metavar(given: Any) -> str:
    if given.metavar:
        return str(given.metavar)
    if given.param_type_name == "argument":
        return f"{given.name}".upper() if given.required else f"[{given.name}]".upper()
    if given.is_flag:
        return ""
    return (
        "PATH" if given.type_descriptor.is_path else "N" if given.type_descriptor.annotation in (int, float) else "NAME"
    )


def _default(given: Any) -> str:
    if isinstance(given.show_default, str):
        return given.show_default
    return "" if given.default is None or given.default is False else str(given.default)
