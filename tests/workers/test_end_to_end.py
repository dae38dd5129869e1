"""The real pipeline through the real commands, on one machine."""

import json

from palabre_schemas import Analysis
from palabre_workers.cli.demo.tour import CONVERSATIONS

MESSAGES = [json.loads(line) for line in CONVERSATIONS.read_text(encoding="utf-8").splitlines()]


def by_id(analyses):
    return {(analysis["conversation_id"], analysis["message_id"]): analysis for analysis in analyses}


def test_the_demo_shows_facts_a_pronoun_alerts_and_a_search(run_palabre, tmp_path):
    shown = run_palabre("demo").stdout
    assert "NOT recevoir(" in shown
    assert "→ carte" in shown
    assert "cancel (" in shown
    search = shown.partition("$ palabre search")[2]
    assert "je vais résilier" in search
    assert "frère" not in search
    assert not (tmp_path / "data").exists()


def test_analyze_keeps_the_input_order_and_answers_awkward_texts(run_palabre):
    texts = ["Je vais résilier mon abonnement", "", "😡", "mot " * 20_000, "a\0b \ud83d"]
    lines = [{"conversation_id": number % 2, "text": text} for number, text in enumerate(texts)]
    analyses = [Analysis.model_validate(found) for found in run_palabre.json("analyze", "-", lines=lines)]
    assert [analysis.status for analysis in analyses[:4]] == ["ok", "no_text", "no_text", "rejected"]
    assert [intent.name for intent in analyses[0].intents] == ["cancel"]
    assert analyses[3].reason
    assert analyses[4].text == "a\0b \ufffd"


def test_contexts_survive_between_ingestions(run_palabre):
    in_time_order = sorted(MESSAGES, key=lambda message: message["message_id"])
    for part in (in_time_order[:4], in_time_order[2:8], in_time_order):
        run_palabre("ingest", "-", lines=part)
    assert by_id(run_palabre.json("search", "--json", "*")) == by_id(run_palabre.json("analyze", CONVERSATIONS))


def test_an_edit_replaces_facts_and_alerts_and_a_deletion_removes_them(run_palabre):
    lines = [
        {"conversation_id": "c", "message_id": "1", "text": "Je vais résilier mon abonnement."},
        {"conversation_id": "c", "message_id": "2", "text": "Je veux parler à un conseiller."},
        {"conversation_id": "c", "message_id": "1", "kind": "edit", "text": "J'ai perdu ma carte."},
        {"conversation_id": "c", "message_id": "2", "kind": "delete"},
    ]
    run_palabre("ingest", "-", lines=lines)
    (left,) = run_palabre.json("search", "--json", "*")
    assert [fact["predicate"] for fact in left["facts"]] == ["perdre"]
    assert [alert["intent"] for alert in run_palabre.json("alerts", "--json")] == ["lost_or_stolen"]


def test_a_broken_model_or_rules_file_stops_the_command_at_once(run_palabre, tmp_path):
    assert "model could not be loaded" in run_palabre("analyze", "-", "--model-dir", tmp_path, status=2).stderr
    (tmp_path / "rules.yaml").write_text("{")
    assert "rules.yaml" in run_palabre("analyze", "-", "--rules", tmp_path / "rules.yaml", status=2).stderr
