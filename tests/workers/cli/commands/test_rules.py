"""`palabre rules`, as a rule's author uses it."""

import pytest

RENT = """version: 1
intents:
  rent:
    any: [predicate:payer object:loyer]
    threshold: 1
    examples:
      - Je vais payer le loyer.
      - Je cherche un garage.
    counter_examples:
      - Je vais payer la facture.
  cancel: {enabled: false}
"""


@pytest.fixture
def rent(tmp_path):
    (tmp_path / "rent.yaml").write_text(RENT, encoding="utf-8")
    return tmp_path / "rent.yaml"


def test_check_lists_the_intents_or_gives_line_and_cause(run_palabre, rent):
    assert "9 intents: " in run_palabre("rules", "check", rent).stdout
    rent.write_text(RENT.replace("object:", "objet:"), encoding="utf-8")
    assert f"{rent}:4: There is no field 'objet'." in run_palabre("rules", "check", rent, status=2).stderr


def test_test_points_at_the_example_that_fails(run_palabre, rent):
    output = run_palabre("rules", "test", rent, status=1).stdout
    assert f"{rent}:8: rent: not raised" in output
    assert output.endswith("2 passed, 1 failed\n")


def test_backtest_replays_conversations_and_stores_nothing(run_palabre, rent):
    texts = ["Je vous écris pour mon loyer.", "Je vais le payer.", "Je veux résilier.", "Remboursez-moi."]
    lines = [
        {"conversation_id": "c:1", "message_id": f"m{9 - minute}", "sent_at": f"2026-03-14T09:0{minute}", "text": text}
        for minute, text in enumerate(texts)
    ]
    run_palabre("ingest", "-", lines=lines)
    found = run_palabre.json("rules", "backtest", rent, "--json", "--changed")
    assert [(each["text"], [intent["name"] for intent in each["intents"]]) for each in found] == [
        (texts[1], ["rent"]),
        (texts[2], []),
    ]
    result = run_palabre("rules", "backtest", rent, "--query", "payer")
    assert "+ rent" in result.stdout
    assert "1 message tried, 1 intent raised." in result.stderr
    assert run_palabre("search", "--count", "intent:rent").stdout == "0\n"


LABELLED = """ticket;texte;intentions;douteux
t1;Je vous écris pour mon loyer.;;
t2;Je vais le payer.;rent;
t1;Je vais le payer.;rent;
t3;Bonjour. Je vais payer le loyer. [bold]Merci[/bold] :smile:\x07\u202e;;
t4;Je vais payer le loyer.;;rent
"""


def test_evaluate_scores_the_users_rules_on_turns_in_context(run_palabre, rent):
    [score] = run_palabre.json("rules", "evaluate", "-", "--rules", rent, "--json", lines=[LABELLED])
    counts = {"expected": 2, "raised": 2, "right": 1, "false": 1, "missed": 1}
    assert score["intents"]["rent"] == score["overall"] == {"precision": 0.5, "recall": 0.5, "f1": 0.5} | counts
    assert (score["messages"], score["doubtful"]) == (5, 1)
    assert [(each["line"], each["words"]) for each in score["false_alerts"]] == [(5, "Je vais payer le loyer")]
    assert [(each["line"], each["intent"]) for each in score["misses"]] == [(3, "rent")]
    assert sum(each["alerts"] for each in score["calibration"]["bins"]) == 2


def test_evaluate_shows_what_users_wrote_as_text(run_palabre, rent):
    output = run_palabre("rules", "evaluate", "-", "--rules", rent, lines=[LABELLED]).stdout
    assert "line 5: rent at 0.95" in output
    assert "[bold]Merci[/bold] :smile:" in output
    assert not {"\x07", "\u202e"} & set(output)
    assert output.split("\n")[-3].split() == ["overall", "50.0", "50.0", "50.0", "2", "2", "1", "1", "1"]


def test_evaluate_stops_on_an_intent_that_the_rules_lack(run_palabre):
    result = run_palabre("rules", "evaluate", "-", lines=[LABELLED], status=2)
    assert result.stderr.startswith("palabre: standard input, line 3: 'rent' is not an intent")
    assert result.stdout == ""


def test_evaluate_reports_a_message_that_breaks_a_stage_and_counts_its_miss(run_chained):
    result = run_chained("rules", "evaluate", "-", lines=[{"text": "POISON", "intents": "cancel"}], status=1)
    assert "line 1: the analysis failed" in result.stderr
    assert "Status: rejected" in result.stdout
