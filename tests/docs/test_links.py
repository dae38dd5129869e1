"""What the manual points at exists, and so does every page that the code points at."""

import re
from urllib.parse import unquote, urlsplit

import pytest
import typer
from docs.pages import PAGES, ROOT, anchors, code, links

from palabre_workers.cli.app import build_app

SOURCES = ("schemas", "pipeline", "workers", "benchmarks", "infra", ".ci")
PATH = re.compile(rf"(?<![\w/.-])(?:{'|'.join(map(re.escape, [*SOURCES, 'docs', 'tests']))})/[\w./*-]*")
PAGE_REFERENCE = re.compile(r"(?<![\w/.-])docs/[\w./#-]*\w")

each_page = pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)


def named(pattern, page):
    return {name for text in code(page) for name in re.findall(pattern, text)}


def exists(target, origin):
    """Whether a link from the file `origin` leads to a file, and to a heading in it if it names one."""
    path, _, anchor = unquote(target).partition("#")
    file = origin.parent / path if path else origin
    return file.exists() and (not anchor or anchor in anchors(file))


def flags_of(command):
    own = {flag for parameter in command.params for flag in parameter.opts}
    return own.union(*map(flags_of, getattr(command, "commands", {}).values()))


@each_page
def test_links_and_anchors_lead_somewhere(page):
    assert [link for link in links(page) if not urlsplit(link).scheme and not exists(link, page)] == []


def test_the_readme_leads_to_every_page():
    readme = ROOT / "README.md"
    assert set(PAGES) - {ROOT / link.partition("#")[0] for link in links(readme)} == {readme}


@each_page
def test_paths_exist(page):
    assert [path for path in named(PATH, page) if not any(ROOT.glob(path.replace("NAME", "*")))] == []


@each_page
def test_modules_to_run_exist(page):
    for module in named(r"(?<=python -m )palabre[\w.]*|palabre_training\.[\w.]+", page):
        path = module.replace(".", "/")
        assert any([*ROOT.glob(f"*/{path}.py"), *ROOT.glob(f"*/{path}/__main__.py")]), module


@each_page
def test_make_targets_exist(page):
    targets = re.findall(r"^([\w-]+):", (ROOT / "Makefile").read_text(), re.MULTILINE)
    assert named(r"^make ([a-z-]+)", page) <= set(targets)


def test_flags_exist():
    spans = [text for page in PAGES for text in code(page) if text.startswith(("palabre ", "--"))]
    flags = {flag for text in spans for flag in re.findall(r"--[a-z][a-z-]+", text)}
    assert flags - flags_of(typer.main.get_command(build_app())) <= {"--help"}


def test_pages_that_the_code_names_exist():
    files = [ROOT / "NOTICE", ROOT / "Makefile", ROOT / "pyproject.toml"]
    files += [file for folder in SOURCES for file in (ROOT / folder).rglob("*") if file.is_file()]
    references = [
        (str(file.relative_to(ROOT)), reference)
        for file in files
        if file.suffix != ".pyc" and b"docs/" in (content := file.read_bytes())
        for reference in PAGE_REFERENCE.findall(content.decode(errors="replace"))
    ]
    assert references
    assert [each for each in references if not exists(each[1], ROOT / "README.md")] == []
