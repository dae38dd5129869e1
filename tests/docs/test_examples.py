"""The manual's examples run, and print what the page shows.

Each page runs from top to bottom, in a folder of its own.

- Every line of an `sh` block is a command, and a `python` block is a program.
- In `console` and `pycon` blocks, a command follows a prompt and its output is compared. A shell command that is shown
  with no output only has to succeed.
- A block marked `file=NAME` is saved under that name.
- A block marked `needs=…` is not run, but its `palabre` commands must parse.

After a change of model, `PALABRE_TEST_REFRESH=1 pytest tests/docs` writes the new output into the pages.
"""

import gc
import io
import logging
import os
import shlex
import shutil
from contextlib import redirect_stdout
from pathlib import Path

import pytest
import typer
from docs.pages import PAGES, ROOT, blocks
from docs.terminal import PALABRE, Terminal

from palabre_workers.cli.app import build_app

PROMPTS = {"console": "$ ", "pycon": ">>> "}
RUNNABLE = {"sh", "python", *PROMPTS}
NOT_CODE = {"csv", "json", "text", "toml", "yaml"}
NEEDS = {"cluster", "data", "gpu", "network"}


def runnable(page):
    return [block for block in blocks(page) if block.language in RUNNABLE and "needs" not in block.options]


@pytest.fixture
def terminal(tmp_path, monkeypatch):
    shutil.copytree(ROOT / "docs" / "examples", tmp_path / "docs" / "examples")
    monkeypatch.chdir(tmp_path)
    for name, value in {"PALABRE_DATA_DIR": "data", "COLUMNS": "110", "TERM": "dumb"}.items():
        monkeypatch.setenv(name, value)
    monkeypatch.delenv("FORCE_COLOR", raising=False)
    # The command sets these for the whole process, which other tests share.
    logger, thresholds = logging.getLogger("palabre_workers"), gc.get_threshold()
    with Terminal() as terminal:
        terminal.callback(gc.set_threshold, *thresholds)
        terminal.callback(logger.setLevel, logger.level)
        monkeypatch.setattr(logger, "handlers", [])
        yield terminal


def exchanges(block):
    """Each command of a block, with the lines of output that are shown under it."""
    prompt, found = PROMPTS.get(block.language, ""), []
    for line in block.lines:
        if line.startswith(prompt):
            found.append((line.removeprefix(prompt), []))
        else:
            found[-1][1].append(line)
    return found


def replay(block, terminal, names):
    """Run a block, and give its lines with the output that it really has."""
    if block.language == "python":
        exec("\n".join(block.lines), names)
        return block.lines
    lines = []
    for command, shown in exchanges(block):
        if block.language == "pycon":
            with redirect_stdout(io.StringIO()) as screen:
                exec(compile(command, "<manual>", "single"), names)
            output = screen.getvalue()
        else:
            status, output = terminal.run(command)
            shows_an_error = bool(shown) and shown[0].startswith("palabre: ")
            assert bool(status) == shows_an_error, f"{command}\nexited with {status}:\n{output}"
            output = output if shown else ""
        lines += [PROMPTS.get(block.language, "") + command, *map(str.rstrip, output.rstrip().splitlines())]
    return lines


@pytest.mark.parametrize("page", [page for page in PAGES if runnable(page)], ids=lambda page: page.name)
def test_examples_print_what_is_shown(page, terminal):
    commands = "\n".join(line for block in runnable(page) for line in block.lines)
    if "curl " in commands and not shutil.which("curl"):
        pytest.skip("needs curl")
    for block in blocks(page):
        if name := block.options.get("file"):
            assert name in commands, f"no command reads {name}"
            Path(name).write_text("\n".join([*block.lines, ""]), encoding="utf-8")

    names, lines = {}, page.read_text(encoding="utf-8").split("\n")
    replayed = [(block, replay(block, terminal, names)) for block in runnable(page)]
    for block, real in reversed(replayed):
        lines[block.start : block.start + len(block.lines)] = real
    if os.environ.get("PALABRE_TEST_REFRESH"):
        page.write_text("\n".join(lines), encoding="utf-8")
    assert page.read_text(encoding="utf-8") == "\n".join(lines), "to accept this, set PALABRE_TEST_REFRESH=1"


def test_no_block_escapes_by_its_language_or_an_unknown_option():
    for page in PAGES:
        for block in blocks(page):
            place = f"{page.name}:{block.start}"
            assert block.language in RUNNABLE | NOT_CODE, place
            assert block.options.keys() <= {"file", "needs"}, place
            assert "needs" not in block.options or block.options["needs"] in NEEDS, place


def test_commands_that_are_not_run_still_parse(terminal):
    lines = [line for page in PAGES for block in blocks(page) if "needs" in block.options for line in block.lines]
    commands = [found for line in lines if (found := PALABRE.fullmatch(line.removeprefix(".venv/bin/")))]
    assert commands
    for line in lines:
        if line.startswith("export "):
            terminal.run(line)
    root = typer.main.get_command(build_app())
    for found in commands:
        command, arguments = root, shlex.split(found["arguments"], comments=True)
        while hasattr(command, "commands"):
            command = command.commands[arguments.pop(0)]
        command.make_context(command.name, arguments)
