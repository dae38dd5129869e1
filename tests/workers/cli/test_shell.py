"""The command line around the pipeline: streams, summaries, errors and exit statuses."""

import json
import socket
import subprocess
import sys

import pytest


def message(text, **more):
    return {"conversation_id": "c", "text": text} | more


def test_analyze_reports_bad_lines_and_answers_every_message(run_chained, tmp_path):
    lines = [message("un"), "{oops", message("secret POISON"), message("deux")]
    result = run_chained("analyze", "-", lines=lines, status=1)
    assert [json.loads(line)["status"] for line in result.stdout.splitlines()] == ["ok", "rejected", "ok"]
    assert "line 2: not JSON" in result.stderr
    assert "line 3: the analysis failed with ValueError" in result.stderr
    assert "secret" not in result.stderr
    assert not (tmp_path / "data").exists()


def test_analyze_answers_a_line_before_the_next_comes(run_chained):
    with run_chained.start("analyze", "-", stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as process:
        for text in ("un", "deux"):
            print(json.dumps(message(text)), file=process.stdin, flush=True)
            assert json.loads(process.stdout.readline())["text"] == text
    assert process.returncode == 0


@pytest.mark.parametrize("command", ["analyze", "search"])
def test_a_closed_pipe_is_quiet(run_chained, tmp_path, command):
    path = tmp_path / "many.jsonl"
    path.write_text((json.dumps(message("mot " * 200)) + "\n") * 500)
    run_chained("ingest", path)
    arguments = ["analyze", path] if command == "analyze" else ["search", "--limit", "500", "*"]
    with run_chained.start(*arguments, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        process.stdout.readline()
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 141)


def test_ingest_search_and_alerts(run_chained):
    lines = [message("oui"), message("oui"), message("[bold]vite\x1b[2J ALERTE", author="[/lea]")]
    assert "Stored 3 messages, 3 facts and 1 alert" in run_chained("ingest", "-", lines=lines).stdout
    assert "Already stored: 3." in run_chained("ingest", "-", lines=lines).stdout
    assert run_chained("search", "--count", "*").stdout == "3\n"
    limited = run_chained("search", "--json", "--limit", "1", "predicate:oui")
    assert json.loads(limited.stdout)["text"] == "oui"
    assert "first 1 of 2 messages" in limited.stderr
    assert [alert["intent"] for alert in run_chained.json("alerts", "--json")] == ["alerte"]
    assert run_chained.json("alerts", "--json", "--intent", "cancel") == []
    shown = run_chained("alerts").stdout
    assert "[bold]vite [2J ALERTE" in shown
    assert "[/lea]" in shown


@pytest.mark.parametrize(
    ("arguments", "explanation"),
    [
        (["analyze", "absent.jsonl"], "absent.jsonl does not exist"),
        (["analyze", "-", "--time-zone", "Paris"], "Europe/Paris"),
        (["analyze", "-", "--rules", "absent.yaml"], "absent.yaml does not exist"),
        (["search", "predicat:payer"], "^^^^^^^^^\nDid you mean predicate:?"),
        (["search", "carte"], "palabre ingest"),
        (["search", "carte", "--kafka", "127.0.0.1:1"], "needs --elasticsearch"),
        (["ingest", "-", "--kafka", "broker"], "host:port"),
        (["setup", "--namespace", "A B"], "lower-case"),
        (["worker"], "needs --kafka"),
    ],
)
def test_a_mistake_is_one_clear_error(run_palabre, arguments, explanation):
    result = run_palabre(*arguments, status=2)
    assert explanation in result.stderr
    assert result.stderr.startswith("palabre: ")
    assert result.stdout == ""


@pytest.mark.parametrize("server", ["elasticsearch", "kafka"])
def test_a_server_that_is_down_is_named_without_its_password(run_palabre, server):
    with socket.socket() as never_listening:
        never_listening.bind(("127.0.0.1", 0))
        address = f"127.0.0.1:{never_listening.getsockname()[1]}"
        if server == "kafka":
            result = run_palabre("ingest", "-", "--kafka", address, status=3)
        else:
            result = run_palabre("search", "*", "--elasticsearch", f"http://me:secret@{address}", status=3)
    (line,) = result.stderr.splitlines()
    assert address in line
    assert "secret" not in line


def test_help_loads_nothing_heavy():
    script = "import sys; from palabre_workers.cli.app import build_app; build_app(); print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True).stdout.split()
    assert not {"onnxruntime", "numpy", "faust", "kafka", "elasticsearch", "torch", "pydantic", "babel"} & set(loaded)
