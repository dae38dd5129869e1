"""`palabre search` and `palabre alerts` over real analyses."""

import json
import subprocess
import sys

import pytest
from filled_stores import new_store
from typer.testing import CliRunner

from palabre.query.tree import EVERYTHING
from palabre_schemas import Message
from palabre_workers.analysis import analyser
from palabre_workers.cli.app import build_app
from palabre_workers.runtime.errors import PalabreError

TEXTS = ["ma commande, je l'ai jamais reçue", "j'ai bien reçu mon colis", "je vais résilier mon forfait"]
EXAMPLE = "je n'ai pas reçu mon colis"


@pytest.fixture(scope="module")
def filled(tmp_path_factory):
    with new_store("sqlite", tmp_path_factory.mktemp("search")) as opened, pytest.MonkeyPatch.context() as patch:
        opened.analyser = analyser.load_analyser(opened.settings)
        patch.setattr(analyser, "load_analyser", lambda settings: opened.analyser)
        opened.ingest(*(Message(conversation_id=str(n), message_id="1", text=text) for n, text in enumerate(TEXTS)))
        yield opened


@pytest.fixture
def run(filled):
    def run_here(command, *arguments):
        given = [command, *arguments, "--data-dir", str(filled.settings.data_dir)]
        return CliRunner().invoke(build_app(command), given, catch_exceptions=False)

    return run_here


def texts(result):
    return [json.loads(line)["text"] for line in result.stdout.splitlines()]


def test_like_shows_a_query_that_finds_the_same(run):
    found = run("search", "--json", "--like", EXAMPLE)
    assert texts(found) == TEXTS[:1]
    assert texts(run("search", "--json", found.stderr.removeprefix("Query: "))) == TEXTS[:1]
    assert run("search", "--count", "--like", EXAMPLE).stdout == "1\n"
    assert run("search", "--count", "--like", EXAMPLE, "conversation:1").stdout == "0\n"


def test_similar_puts_the_closest_first(run):
    assert texts(run("search", "--json", "--similar", "j'ai reçu le colis")) == [TEXTS[1], TEXTS[0]]
    assert texts(run("search", "--json", "--limit", "1", "--similar", "je résilie le forfait", "*")) == TEXTS[2:]


def test_terms_are_widened_unless_exact(run):
    widened = run("search", "--explain", "object:contrat")
    assert TEXTS[2] in widened.stdout
    assert "contrat also finds: abonnement, abo, forfait" in widened.stderr
    assert run("search", "--count", "object:=contrat").stdout == "0\n"


@pytest.mark.parametrize("command", ["search", "alerts"])
def test_a_misspelt_intent_gets_a_hint_and_is_no_error(run, command):
    result = run(command, "intent:cancle")
    assert result.exit_code == 0
    assert "  intent:cancle\n         ^^^^^^\nDid you mean cancel?" in result.stderr


@pytest.mark.parametrize(("arguments", "problem"), [([], "Give a query"), (["--like", "?"], "no word")])
def test_nothing_to_search_for(run, arguments, problem):
    with pytest.raises(PalabreError, match=problem):
        run("search", *arguments)


def test_reviewed_alerts(run, filled):
    (alert,) = filled.store.alerts(EVERYTHING, "cancel")
    filled.store.review(alert.id, "wrong")
    assert texts(run("alerts", "--json", "--review", "open")) == TEXTS[:1]
    assert "Review: wrong" in run("alerts").stdout
    expected = f"version: 1\nintents:\n  cancel:\n    counter_examples:\n    - {TEXTS[2]}\n"
    assert run("alerts", "--counter-examples").stdout == expected


def test_a_search_loads_neither_the_model_nor_the_rules(filled):
    arguments = ["search", "--count", "contrat", "--data-dir", str(filled.settings.data_dir)]
    command = [sys.executable, "-X", "importtime", "-m", "palabre_workers.cli", *arguments]
    result = subprocess.run(command, capture_output=True, text=True, check=True)
    assert result.stdout == "1\n"
    assert not [name for name in ("onnxruntime", "palabre.intents", "palabre.ccg") if name in result.stderr]
