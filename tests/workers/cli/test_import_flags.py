"""`analyze` and `ingest` on exports, around the stand-in pipeline."""

import json
import sqlite3
from contextlib import closing

import pytest

from palabre_workers.analysis import analyser
from palabre_workers.cli.app import build_app
from palabre_workers.runtime.errors import PalabreError

CHAT = "04/05/2026 18:02 - Inès: ALERTE lundi\n04/05/2026 18:03 - Tom: carte 4970 1012 3456 7893\n"


@pytest.fixture
def palabre(chained_analyser, monkeypatch, tmp_path, capsys):
    """Gives the exit status, the output and the errors."""
    monkeypatch.setattr(analyser, "load_analyser", lambda settings: chained_analyser)
    monkeypatch.setenv("PALABRE_DATA_DIR", str(tmp_path / "data"))
    monkeypatch.chdir(tmp_path)

    def palabre(*arguments):
        with pytest.raises(SystemExit) as stop:
            build_app(arguments[0])(args=arguments)
        return stop.value.code, *capsys.readouterr()

    return palabre


def test_analyze_prints_analyses_and_says_the_rest_on_standard_error(palabre, tmp_path):
    (tmp_path / "a").write_bytes("Qui;Mots\nInès;reçu\nTom;bien\nR2;bip".encode("mac-roman"))
    flags = ["--column", "text=Mots", "--agent", "tom", "--role", "R2=bot", "--conversation", "c", "--format", "TSV"]
    status, output, errors = palabre("analyze", "a", *flags, "--encoding", "mac-roman")
    found = [(each["conversation_id"], each["role"], each["text"]) for each in map(json.loads, output.splitlines())]
    assert (status, found) == (0, [("c", "customer", "reçu"), ("c", "agent", "bien"), ("c", "bot", "bip")])
    assert errors == "palabre: Read 3 messages from 1 CSV file.\npalabre: a: columns text=Mots, author=Qui.\n"


def test_a_doubt_in_the_last_file_stores_nothing(palabre, tmp_path):
    (tmp_path / "a").write_text('{"conversation_id": "c", "text": "un"}\n')
    (tmp_path / "b").write_text(CHAT)
    with pytest.raises(PalabreError, match="--date-order"):
        palabre("ingest", "a", "b")
    assert not (tmp_path / "data").exists()


def test_a_later_export_adds_and_changes_only_what_is_new(palabre, tmp_path):
    path = tmp_path / "WhatsApp Chat with Inès.txt"
    path.write_text(CHAT)
    ingest = ("ingest", path.name, "--date-order", "dmy")
    assert "Stored 2 messages, 2 facts and 1 alert" in palabre(*ingest)[1]
    assert "Already stored: 2." in palabre(*ingest, "--agent", "Tom")[1]
    assert b"1012 3456" not in b"".join(file.read_bytes() for file in (tmp_path / "data").iterdir())
    later = CHAT.replace("lundi", "mardi <This message was edited>").replace(
        "carte 4970 1012 3456 7893", "You deleted this message"
    )
    path.write_text(later + "05/05/2026 08:00 - Inès: merci\n")
    assert "Stored 1 message," in palabre(*ingest)[1]
    assert "Stored 0 messages, 0 facts and 0 alerts" in palabre(*ingest)[1]
    stored = palabre("search", "--json", "*")[1].splitlines()
    assert [json.loads(line)["text"] for line in stored] == ["merci", "ALERTE mardi"]


def test_invalid_rows_are_kept_as_dead_letters_once(palabre, tmp_path):
    (tmp_path / "a").write_text("ticket,date,message\n1,hier,secret\n1,,un\n")
    for _ in range(2):
        status, output, errors = palabre("ingest", "a")
        assert (status, "Left out: 1." in output, "secret" in errors) == (1, True, False)
    with closing(sqlite3.connect(tmp_path / "data" / "palabre.sqlite3")) as database:
        assert database.execute("SELECT count(*) FROM dead_letters").fetchone() == (1,)


@pytest.mark.parametrize(
    ("flags", "explanation"),
    [
        (["--column", "text"], "FIELD=NAME"),
        (["--column", "texte=a"], "'texte' is none of"),
        (["--role", "a=chef"], "VALUE=customer"),
        (["--date-order", "fr"], "dmy"),
        (["--format", "xlsx"], "csv, discord, json"),
        (["--encoding", "rot13"], "not an encoding"),
        ([], "holds no conversation"),
    ],
)
def test_a_wrong_flag_is_explained(palabre, flags, explanation):
    with pytest.raises(PalabreError, match=explanation):
        palabre("analyze", ".", *flags)
