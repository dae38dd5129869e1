"""What users stored with a release opens whole, and goes on being used."""

import json
import shutil

import pytest
from compatibility.product import Palabre, wait_for
from compatibility.recordings import listing, load, settings_of

from palabre import Context, Message, read


def restored(release, folder, archive="store.zip"):
    palabre = Palabre(folder)
    shutil.unpack_archive(release / archive, palabre.data)
    shutil.copy(release / "rules.yaml", folder)
    return palabre


def as_known(current, released):
    """`current` without the fields that were added since `released`."""
    if isinstance(current, dict) and isinstance(released, dict):
        return {key: as_known(current[key], value) for key, value in released.items() if key in current}
    if isinstance(current, list) and isinstance(released, list) and len(current) == len(released):
        return list(map(as_known, current, released))
    return current


@pytest.fixture(scope="module")
def scenario(release):
    return load(release / "scenario.yaml")


@pytest.fixture(scope="module")
def answers(release):
    return load(release / "answers.yaml")


@pytest.fixture(scope="module")
def server(release, tmp_path_factory):
    with restored(release, tmp_path_factory.mktemp("served")).serving() as server:
        yield server


@pytest.fixture
def palabre(release, tmp_path):
    return restored(release, tmp_path)


@pytest.fixture
def settings(scenario, receiver):
    return settings_of(scenario, receiver.address, receiver.settings["webhook_secret"])


def test_messages_facts_alerts_and_figures_are_whole(server, answers):
    for address, released in answers["whole"].items():
        assert as_known(server.get(address), released) == released


@pytest.mark.parametrize("kind", ["searches", "cursors"])
def test_searches_and_cursors_give_the_same_hits(server, answers, kind):
    assert {address: listing(server.get(address)) for address in answers[kind]} == answers[kind]


def test_dead_letters_and_the_outbox_are_whole(palabre, answers):
    for command, released in answers["printed"].items():
        assert as_known(palabre.records(*command.split()), released) == released


def test_waiting_notifications_reach_their_destinations(palabre, answers, settings, receiver):
    waiting = answers["printed"]["outbox"]
    signed = {each["alert"]["id"]: each["alert"] for each in waiting if each["destination"] == "webhook"}
    palabre.output("deliver", **settings)
    assert len(receiver.accepted) == len(waiting) > len(signed) > 0
    assert as_known({body["id"]: body for body in receiver.accepted if "id" in body}, signed) == signed


def test_conversations_go_on_under_the_same_rules(palabre, scenario, answers, settings):
    # The old messages come again, with the one that was edited and the one that was deleted, and change nothing.
    again = [message for message in scenario["messages"] if "conversation_id" in message]
    palabre.output("ingest", "-", messages=again + [each["message"] for each in scenario["later"]], **settings)
    stored = {(each["conversation_id"], each["message_id"]): each for each in palabre.records("search", "*")}
    alerts = palabre.records("alerts")

    for later in scenario["later"]:
        key = conversation, _ = later["message"]["conversation_id"], later["message"]["message_id"]
        analysis = stored.pop(key)
        raised = [each["rule"] for each in alerts if (each["conversation_id"], each["message_id"]) == key]
        assert raised == later.get("alerts", []), key
        if "recalls" in later:
            earlier, head = later["recalls"]
            assert entities(analysis)[head] == entities(stored[conversation, earlier])[head]

    released = [hit["analysis"] for answer in answers["whole"].values() for hit in answer.get("hits", ())]
    assert as_known(list(stored.values()), released) == released


def entities(analysis):
    return {each["head"]: each["entity"] for fact in analysis["facts"] for each in fact["arguments"]}


def test_a_context_remembers_what_its_rules_need(release, scenario):
    text, intent = scenario["context"]["then"], scenario["context"]["intent"]
    message, (reading,) = Message(conversation_id="c", message_id="next", text=text), read([text])
    resumed = Context.from_state(json.loads((release / "context.json").read_text(encoding="utf-8")))
    found = {each.name: each.raised_by for each in resumed.update(message, reading).intents}
    assert found[intent].startswith("reply: ")


def test_a_message_left_in_the_inbox_is_stored(release, scenario, tmp_path):
    with restored(release, tmp_path, "inbox.zip").serving() as server:
        (hit,) = wait_for(lambda: server.get("/v1/search")["hits"])
    assert as_known(hit["analysis"], scenario["unstored"]) == scenario["unstored"]
