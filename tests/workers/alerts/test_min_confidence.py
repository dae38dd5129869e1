"""A destination that asks for a least confidence."""

from contextlib import closing

import pytest

from palabre_schemas import Alert
from palabre_workers.alerts.destinations import destinations_of
from palabre_workers.alerts.routing import queue_alerts
from palabre_workers.runtime.errors import PalabreError
from palabre_workers.runtime.min_confidence import MinConfidence
from palabre_workers.runtime.settings import Settings
from palabre_workers.stores.sqlite.store import SqliteStore


def alert(name, confidence):
    return Alert(id=name, rule="cancel", conversation_id="c", message_id="1", text="", query="q", confidence=confidence)


@pytest.mark.parametrize(
    ("text", "webhook", "slack"),
    [
        ("", 0, 0),
        ("0.8", 0.8, 0.8),
        ("0,8", 0.8, 0.8),
        ("slack-2=1", 0, 1),
        ("0.6, Slack-2=.9", 0.6, 0.9),
        ("webhook=0 0.7", 0, 0.7),
    ],
)
def test_a_name_wins_over_the_number_for_all(text, webhook, slack):
    least = Settings(min_confidence=text).min_confidences
    assert (least.of("webhook"), least.of("slack-2")) == (webhook, slack)


@pytest.mark.parametrize(
    ("text", "told"),
    [
        *((text, "takes a number from 0 to 1") for text in ("80", "1.1", "-0.1", "nan", "json=", "90%")),
        ("0.5 0.6", "two numbers for all destinations"),
        ("jsn=0.5", "names 'jsn', which is not a destination. The destinations are: json"),
    ],
)
def test_a_wrong_setting_is_explained(receiver, text, told):
    with pytest.raises(PalabreError, match=f"PALABRE_MIN_CONFIDENCE.* {told}"):
        destinations_of(Settings(apprise=f"json://{receiver.address}", min_confidence=text))


def test_each_destination_gets_what_is_sure_enough_or_has_no_confidence(tmp_path):
    def queued(destination):
        return [each.alert.id for each in store.outbox.waiting() if each.destination == destination]

    names, least = ["webhook", "slack"], MinConfidence.parse("slack=0.9")
    with closing(SqliteStore(tmp_path)) as store:
        queue_alerts(store.outbox, [alert("low", 0.89), alert("equal", 0.9), alert("none", None)], names, least)
        assert (queued("webhook"), queued("slack")) == (["low", "equal", "none"], ["equal", "none"])
        # An edit raises the alert again, under the same id.
        queue_alerts(store.outbox, [alert("low", 0.95)], names, least)
        assert (queued("webhook"), queued("slack")) == (["low", "equal", "none"], ["equal", "none", "low"])


def test_an_alert_over_time_is_always_sent(tmp_path):
    with closing(SqliteStore(tmp_path)) as store:
        spike = alert("spike", 0.6).model_copy(update={"kind": "spike"})
        queue_alerts(store.outbox, [spike], ["slack"], MinConfidence.parse("0.9"))
        assert [each.alert.id for each in store.outbox.waiting()] == ["spike"]


def test_an_alert_that_is_held_back_is_still_stored(run_palabre, receiver, tmp_path):
    (rules := tmp_path / "rules.yaml").write_text("version: 1\nintents: {rent: {any: [predicate:payer object:loyer]}}")
    run_palabre.environment |= receiver.environment | {"PALABRE_APPRISE": f"json://{receiver.address}/chat"}
    lines = [{"conversation_id": "c", "text": "Je vais payer le loyer."}]
    run_palabre("ingest", "-", "--notify", "--rules", rules, "--min-confidence", "0.5 webhook=1", lines=lines)
    assert [each.get("title") for each in receiver.accepted] == ["Palabre: rent (medium)"]
    assert [each["rule"] for each in run_palabre.json("alerts", "--json")] == ["rent"]
    assert run_palabre.json("outbox", "--json") == []
