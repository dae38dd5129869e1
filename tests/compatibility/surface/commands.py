"""The surface of the command line: commands, arguments, flags, variables and plugins."""

import json
import os
from enum import Enum
from unittest.mock import patch

import typer
from compatibility.surface.traits import traits

from palabre_workers.cli import main

ENTRY_POINT_GROUP = "palabre.sources"
_PLUGIN = """
def recognises(document):
    return True

def read(document):
    for name in ("name", "head", "lines", "open"):
        if hasattr(document, name):
            yield {"conversation_id": "document", "message_id": name, "text": ""}
"""


def describe(palabre):
    with patch.object(typer.Typer, "__call__", autospec=True) as call:
        main([])
    surface = dict(_commands("palabre", typer.main.get_command(call.call_args.args[0])))
    # No flag stands for this variable, so only its effect shows it.
    if "Traceback" in palabre.run("search", "tense:never", PALABRE_DEBUG="1").stderr:
        surface["palabre"]["PALABRE_DEBUG"] = {}
    return surface | _plugins(palabre)


def _commands(name, command, parent=None):
    context = command.context_class(command, parent, **command.context_settings)
    members, parameters = {}, command.get_params(context)
    for place, argument in enumerate((each for each in parameters if each.param_type_name == "argument"), 1):
        members[f"argument {place}"] = _parameter(argument)
    for option in (each for each in parameters if each.param_type_name == "option"):
        for flag in sorted(option.opts + option.secondary_opts):
            members[flag] = _parameter(option) | traits(switch=option.is_flag)
    yield name, members
    for child in command.list_commands(context) if hasattr(command, "list_commands") else ():
        yield from _commands(f"{name} {child}", command.get_command(context, child), context)


def _parameter(parameter):
    choices = parameter.type_descriptor.choices
    if not choices and "|" in (parameter.metavar or ""):
        choices = parameter.metavar.split("|")
    return traits(
        required=parameter.required,
        default=None if parameter.default in ("", (), []) else _plain(parameter.default),
        repeats=parameter.multiple or parameter.nargs == -1,
        choices=list(map(_plain, choices or ())),
        minimum=parameter.min,
        maximum=parameter.max,
        variables=[parameter.envvar] if isinstance(parameter.envvar, str) else list(parameter.envvar or ()),
    )


def _plain(value):
    return value.value if isinstance(value, Enum) else str(value) if isinstance(value, os.PathLike) else value


def _plugins(palabre):
    """Install a plugin in the working directory, which is on the command's path, and see what it is given."""
    metadata = palabre.folder / "probe-1.dist-info"
    metadata.mkdir()
    (metadata / "METADATA").write_text("Name: probe\nVersion: 1\n")
    (metadata / "entry_points.txt").write_text(f"[{ENTRY_POINT_GROUP}]\nprobe = probe\n")
    (palabre.folder / "probe.py").write_text(_PLUGIN)
    lines = palabre.run("analyze", "probe.py", "--format", "probe").stdout.splitlines()
    members = {f"document.{json.loads(line)['message_id']}": {} for line in lines}
    return {f"entry-point group {ENTRY_POINT_GROUP}": members} if members else {}
