"""With the real pipeline: what an alert says, and rules that change while a command runs."""

import logging
from contextlib import closing

from palabre.query import parse_query
from palabre_schemas import Message
from palabre_workers.analysis.analyser import load_analyser
from palabre_workers.analysis.batch import analyse_batch
from palabre_workers.analysis.records import Arrival
from palabre_workers.analysis.reloading import RuleReloader
from palabre_workers.cli.display import Display
from palabre_workers.runtime.settings import Settings
from palabre_workers.stores.sqlite.store import SqliteStore


def arrivals(*texts, conversation='a/b "é"?'):
    return [
        Arrival(Message(conversation_id=conversation, message_id=str(number), author="lea", text=text), "")
        for number, text in enumerate(texts)
    ]


def test_an_alert_explains_itself(tmp_path, capsys):
    analyser = load_analyser(Settings(conversation_url="https://desk.example/t/{conversation_id}#{message_id}"))
    with closing(SqliteStore(tmp_path)) as store:
        store.ingest(analyser, arrivals("Mon forfait est trop cher.", "Bonjour. Je vais le résilier."))
        (alert,) = store.alerts(parse_query("*"))
        assert store.count(parse_query(alert.query)) == 2
    assert (alert.rule, alert.link) == ("cancel", "https://desk.example/t/a%2Fb%20%22%C3%A9%22%3F#1")
    assert "résilier" in alert.words
    assert "Bonjour" not in alert.words
    assert [(pronoun.text, pronoun.head) for pronoun in alert.pronouns] == [("Je", "lea"), ("le", "forfait")]
    display = Display("Europe/Paris")
    display.alert(alert)
    display.alert(alert.model_copy(update={"link": None}))
    shown = capsys.readouterr().out
    for part in (
        "« le » → forfait",
        "Raised by: clause: ",
        "Confidence: ",
        alert.link,
        "palabre search 'conversation:",
    ):
        assert part in shown


def test_rules_reload_and_a_broken_file_is_reported_once(tmp_path, caplog):
    path = tmp_path / "rules.yaml"
    path.write_text("version: 1\nintents: {animal: {any: [girafe]}}")
    reloader = RuleReloader(Settings(rules=path), load_analyser)

    def alerting_words():
        for _ in range(4):
            reloader.check()
        entries = analyse_batch(reloader.current, arrivals("girafe", "tortue"), {}, None).entries
        return [alert.text for entry in entries for alert in entry.alerts]

    with caplog.at_level(logging.INFO):
        assert alerting_words() == ["girafe"]
        path.write_text("version: 1\nintents: {animal: {ani: [tortue]}}\n")
        assert alerting_words() == ["girafe"]
        (line,) = caplog.messages
        assert line.startswith(f"The old rules stay in force. {path}:2: ")
        path.unlink()
        assert alerting_words() == ["girafe"]
        path.write_text("version: 1\nintents: {animal: {any: [tortue]}}")
        assert alerting_words() == ["tortue"]
    assert len(caplog.messages) == 3
