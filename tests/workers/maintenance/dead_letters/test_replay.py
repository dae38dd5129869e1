"""Dead letters are listed without their text, and replayed once, in both deployments."""

import base64
import json

import pytest
from deployments import BOTH, Deployment, deployed, reading_with, said

from palabre_workers.analysis.records import Failure
from palabre_workers.cluster.stream.producer import Producer
from palabre_workers.stores.sqlite.dead_letters import keep_dead_letters


@pytest.fixture(scope="module", params=BOTH)
def palabre(request, tmp_path_factory):
    with deployed(request.param, tmp_path_factory.mktemp("letters")) as deployment:
        yield deployment


def test_list_correct_and_drop(palabre):
    palabre.ingest('{"text": "secret\\u001b"}', said("c", 1, "bonjour"), "secret\x1b[2J", status=1)
    listing, count = palabre("dead-letters", "list")
    assert "chat.jsonl, line 1: conversation_id is missing" in listing
    assert count == "2 dead letters waiting.\n"
    assert "secret" not in listing + json.dumps(palabre.json("dead-letters", "list"))
    assert "    secret [2J" in palabre("dead-letters", "list", "--content")[0]
    first, second = palabre.json("dead-letters", "list", "--content")
    assert base64.b64decode(second["content_base64"]) == b"secret\x1b[2J"

    assert "still waits: conversation_id is missing" in palabre("dead-letters", "replay", status=1)[1]
    assert len(palabre.json("dead-letters", "list")) == 2

    mended = palabre.folder / "mended.json"
    mended.write_text(json.dumps({"conversation_id": "mended", "text": "réparé"}, indent=2), encoding="utf-16")
    assert "Replayed 1 dead letter" in palabre("dead-letters", "replay", first["id"][:8], "--corrected", mended)[0]
    palabre.settle()
    assert [each.text for each in palabre.analyses("conversation:mended").values()] == ["réparé"]
    assert [letter["id"] for letter in palabre.json("dead-letters", "list")] == [second["id"]]
    assert "No waiting letter" in palabre("dead-letters", "replay", first["id"], status=2)[1]

    palabre("dead-letters", "drop", status=2)
    palabre("dead-letters", "drop", "", status=2)
    palabre("dead-letters", "drop", second["id"])
    assert palabre.json("dead-letters", "list") == []


def test_a_message_that_fails_again_has_one_letter(palabre):
    status = 0 if palabre.on_cluster else 1
    palabre.ingest(said("broken", 1, "POISON"), status=status)
    palabre("dead-letters", "replay", status=status)
    palabre.settle()
    (letter,) = palabre.json("dead-letters", "list")
    assert "the analysis failed with ValueError" in letter["cause"]
    palabre("dead-letters", "drop", "--all")


def test_a_replay_notifies_only_when_asked(tmp_path, receiver):
    palabre = Deployment(tmp_path, **receiver.settings)
    palabre.ingest(*(said(name, 1, "ALERTE ILLISIBLE") for name in "ab"), flags=["--notify"], status=1)
    mended = palabre.but(reading_with(lambda text: text.replace("ILLISIBLE", "")))
    mended("dead-letters", "replay", palabre.json("dead-letters", "list")[0]["id"])
    assert (receiver.accepted, palabre.json("outbox")) == ([], [])
    mended("dead-letters", "replay", "--notify")
    assert [alert["conversation_id"] for alert in receiver.accepted] == ["b"]
    assert len(palabre.json("alerts")) == 2
    assert palabre.json("dead-letters", "list") == []


@pytest.mark.parametrize("palabre", BOTH[1:], indirect=True)
def test_a_letter_sent_twice_is_replayed_once_as_history(palabre):
    failure = Failure("a test", "the index refused it", json.dumps(said("twice", 1, "ALERTE")).encode())
    producer = Producer(palabre.settings)
    producer.send_dead_letters([failure, failure])
    producer.close()
    assert "Replayed 1 dead letter" in palabre("dead-letters", "replay")[0]
    palabre.settle()
    assert [alert["conversation_id"] for alert in palabre.json("alerts")] == ["twice"]
    assert palabre.records(f"{palabre.settings.namespace}-alerts") == []
    assert "Replayed 0" in palabre("dead-letters", "replay")[0]


def test_a_webhooks_call_is_read_again(tmp_path):
    sender = {"id": 7, "first_name": "Léa", "is_bot": False}
    update = {
        "message_id": 1,
        "from": sender,
        "chat": {"id": 7, "type": "private"},
        "date": 1_773_475_200,
        "text": "oui",
    }
    palabre = Deployment(tmp_path)
    palabre("setup")
    with palabre.store() as store:
        body = json.dumps({"update_id": 1, "message": update}).encode()
        keep_dead_letters(store.database, [Failure("telegram webhook", "an earlier release could not read it", body)])
    assert "Replayed 1 dead letter" in palabre("dead-letters", "replay")[0]
    assert [(each.platform, each.text) for each in palabre.analyses().values()] == [("telegram", "oui")]
