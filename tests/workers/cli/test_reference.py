"""docs/commands.md is what the code generates, and leaves nothing out."""

import re
from pathlib import Path

import pytest

from palabre_workers.cli.app import COMMANDS
from palabre_workers.cli.reference.commands import read_commands
from palabre_workers.cli.reference.page import reference_page
from palabre_workers.runtime.settings import DECLARATIONS

ROOT = Path(__file__).parents[3]


@pytest.fixture(scope="module")
def page():
    return reference_page()


def section(page, heading):
    return page.partition(f"\n### {heading}\n")[2].partition("\n#")[0]


def test_the_page_is_up_to_date(page):
    on_disk = (ROOT / "docs" / "commands.md").read_text(encoding="utf-8")
    assert on_disk == page, "run: python -m palabre_workers.cli.reference docs/commands.md"


def test_a_command_names_or_links_to_exactly_its_flags(page):
    commands = read_commands()
    assert {command.name.split()[0] for command in commands} == set(COMMANDS)
    for command in commands:
        own, _, shared = section(page, command.name).partition("\nShared: ")
        tables = own + "".join(section(page, name.capitalize()) for name in re.findall(r"\[(.+?)\]", shared))
        found = re.findall(r"^\| `(--[a-z-]+)", tables, re.MULTILINE) + re.findall(r"`(--[a-z-]+)`", shared)
        assert sorted(found) == sorted(each.names[0] for each in command.parameters if each.names), command.name


def test_every_variable_of_the_code_is_listed(page):
    code = "".join(path.read_text(encoding="utf-8") for path in (ROOT / "workers").rglob("*.py"))
    written = set(re.findall(r'"(PALABRE_[A-Z_]+)"', code))
    of_flags = {each.variable for command in read_commands() for each in command.parameters if each.variable}
    assert of_flags >= {f"PALABRE_{name.upper()}" for name in DECLARATIONS}
    assert set(re.findall(r"PALABRE_[A-Z_]+", page)) == written | of_flags


def test_a_shared_flag_is_described_once_and_a_command_keeps_its_own_default(page):
    assert page.count("| `--kafka HOST:PORT` |") == 1
    assert "| `--limit N` | `50` |" in section(page, "Common flags")
    assert "`--limit` (default 20)" in section(page, "search")
    assert r"| `--role both\|tagger\|discourse` | `both` |" in section(page, "worker")
