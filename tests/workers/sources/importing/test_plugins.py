"""A platform that a user adds, installed as pip would install it."""

import re
import sys
from pathlib import Path

import pytest

DOCUMENTED = re.search(r"```python\n(.*?)```", (Path(__file__).parents[4] / "docs/sources.md").read_text(), re.DOTALL)[
    1
]
LOG = "#guichet v1\nA7|Inès|Mon four fume\nA7||fermé\n|Tom|perdu\n"


@pytest.fixture
def install(tmp_path, monkeypatch):
    site = tmp_path / "site"

    def install(name, code):
        information = site / f"palabre_{name}-1.0.dist-info"
        information.mkdir(parents=True)
        (information / "METADATA").write_text(f"Metadata-Version: 2.1\nName: palabre-{name}\nVersion: 1.0\n")
        (information / "entry_points.txt").write_text(f"[palabre.sources]\n{name} = palabre_{name}\n")
        (site / f"palabre_{name}.py").write_text(code)
        monkeypatch.syspath_prepend(site)

    yield install
    for module in site.glob("*.py"):
        sys.modules.pop(module.stem, None)


def test_the_documented_plugin(install, save, zipped, import_paths):
    install("guichet", DOCUMENTED)
    found = import_paths(save(zipped({"a.log": LOG.encode("cp1252")})), agents=("Inès",))
    assert found.of("conversation_id", "author", "role", "platform") == [("A7", "Inès", "agent", "guichet")]
    assert "conversation_id" in found.failures[0].cause
    assert "from 1 guichet file.\nSkipped: 1 system line." in found.summary
    assert import_paths(save(LOG.replace("guichet", "autre")), format="guichet").keys == found.keys


@pytest.mark.parametrize(
    "code", ["import absent_module", "def (", "read = None", "raise SystemExit", "read = recognises = None"]
)
def test_a_broken_plugin_is_named_and_the_rest_is_read(install, save, import_paths, caplog, code):
    install("bancal", code)
    assert import_paths(save("CLIENT: allô")).of("text") == ["allô"]
    assert "The source plugin bancal " in caplog.text


def test_a_plugin_that_fails_midway_costs_its_file(install, save, import_paths):
    install("guichet", DOCUMENTED)
    found = import_paths(save(LOG + "secret\n", "a"), save("CLIENT: allô", "b"))
    assert found.of("text") == ["allô"]
    (failure,) = found.failures
    assert "the source plugin guichet failed with ValueError" in failure.cause
