"""What each platform's calls become."""

import json
import random

import pytest
from platform_calls import (
    WEBHOOKS,
    damaged,
    messenger_call,
    slack_call,
    telegram_call,
    text_call,
    whatsapp_call,
    whatsapp_entry,
)

from palabre_workers.sources.live.agents import AgentNames
from palabre_workers.sources.live.nesting import nests_too_deep
from palabre_workers.sources.live.webhook import read_call
from palabre_workers.sources.platforms.webhooks import reread_call

CHAT = "whatsapp:700:FR.555"
EDIT = {"original_message_id": "wamid.0", "message": {"type": "text", "text": {"body": "corrigé"}}}
ECHO = {"from": "33199000001", "to": "33639980001", "id": "wamid.9", "type": "text", "text": {"body": "Bonjour"}}
NO_PHONE = whatsapp_entry("text", {"body": "*très* lent"}, from_user_id="FR.555", **{"from": None})
POSTED = {"user": "U1", "ts": "1773475500.000200", "text": "avant"}

READ = [
    ("whatsapp", text_call("whatsapp", "Rien reçu"), {"conversation_id": CHAT, "author": "Maëlle", "role": "customer"}),
    ("whatsapp", whatsapp_call(NO_PHONE), {"conversation_id": CHAT, "text": "très lent"}),
    ("whatsapp", whatsapp_call(whatsapp_entry("image", {"caption": "cassé"})), {"text": "cassé"}),
    ("whatsapp", whatsapp_call(whatsapp_entry("audio", {"id": "1"})), {"text": ""}),
    ("whatsapp", whatsapp_call(whatsapp_entry("button", {"text": "Oui"}, context={"id": "w"})), {"reply_to": "w"}),
    (
        "whatsapp",
        whatsapp_call(whatsapp_entry("interactive", {"type": "list_reply", "list_reply": {"title": "Résilier"}})),
        {"text": "Résilier"},
    ),
    (
        "whatsapp",
        whatsapp_call(whatsapp_entry("edit", EDIT)),
        {"kind": "edit", "message_id": "wamid.0", "text": "corrigé"},
    ),
    (
        "whatsapp",
        whatsapp_call(whatsapp_entry("revoke", {"original_message_id": "wamid.0"})),
        {"kind": "delete", "message_id": "wamid.0", "conversation_id": CHAT},
    ),
    (
        "whatsapp",
        whatsapp_call(ECHO, key="message_echoes", field="smb_message_echoes"),
        {"conversation_id": CHAT, "role": "agent"},
    ),
    (
        "whatsapp",
        whatsapp_call(whatsapp_entry("text", {"body": "salut"}, group_id="G")),
        {"conversation_id": "whatsapp:group:G"},
    ),
    ("messenger", text_call("messenger", "Allô"), {"conversation_id": "messenger:400:880", "role": "customer"}),
    (
        "messenger",
        messenger_call("400", "880", message={"mid": "m", "is_echo": True, "text": "Oui"}),
        {"conversation_id": "messenger:400:880", "role": "agent"},
    ),
    ("messenger", messenger_call(message_edit={"mid": "m", "text": "Non"}), {"kind": "edit", "text": "Non"}),
    (
        "messenger",
        messenger_call(message={"mid": "m", "is_deleted": True}) | {"object": "instagram"},
        {"kind": "delete", "platform": "instagram"},
    ),
    ("telegram", telegram_call("edited_message", text="en panne"), {"kind": "edit", "message_id": "1"}),
    ("telegram", telegram_call(photo=[{}], caption="voilà"), {"text": "voilà", "author": "Yanis"}),
    ("slack", slack_call(**POSTED, thread_ts="1773475000.000100"), {"reply_to": "1773475000.000100"}),
    (
        "slack",
        slack_call(subtype="message_changed", message=POSTED | {"text": "après"}, previous_message=POSTED),
        {"kind": "edit", "message_id": POSTED["ts"], "text": "après"},
    ),
    ("slack", slack_call(subtype="message_deleted", deleted_ts=POSTED["ts"]), {"kind": "delete"}),
]


def read(platform, payload, *agents):
    return read_call(WEBHOOKS[platform], json.dumps(payload).encode(), AgentNames(agents))


@pytest.mark.parametrize(("platform", "payload", "expected"), READ)
def test_a_call_becomes_a_message(platform, payload, expected):
    found = read(platform, payload)
    assert found.failures == []
    assert [arrival.message.model_dump(include=set(expected)) for arrival in found.arrivals] == [expected]


@pytest.mark.parametrize(
    ("platform", "payload"),
    [
        ("whatsapp", whatsapp_call({"id": "wamid.1", "status": "read"}, key="statuses")),
        ("whatsapp", whatsapp_call(whatsapp_entry("reaction", {"emoji": "👍"}))),
        ("messenger", messenger_call(read={"watermark": 1})),
        ("telegram", {"update_id": 1, "message_reaction": {"message_id": 1}}),
        ("telegram", telegram_call(new_chat_members=[{"id": 1}])),
        (
            "slack",
            slack_call(subtype="message_changed", message=POSTED | {"attachments": [{}]}, previous_message=POSTED),
        ),
        ("slack", slack_call(type="reaction_added")),
    ],
)
def test_receipts_reactions_and_link_previews_are_nothing(platform, payload):
    found = read(platform, payload)
    assert found.arrivals == found.failures == []


@pytest.mark.parametrize(
    ("platform", "payload"),
    [
        *((platform, payload) for platform in WEBHOOKS for payload in ({"confidentiel": 1}, ["confidentiel"])),
        ("whatsapp", whatsapp_call(whatsapp_entry("hologram", {"words": "confidentiel"}))),
        ("whatsapp", whatsapp_call({"text": "confidentiel"}, key="notes")),
        ("messenger", messenger_call(message="confidentiel")),
        ("telegram", telegram_call("future_message", text="confidentiel")),
        ("slack", slack_call(text="confidentiel")),
    ],
)
def test_an_unknown_shape_is_kept_whole_and_not_quoted(platform, payload):
    (failure,) = read(platform, payload).failures
    assert json.loads(failure.content) == payload
    assert "confidentiel" not in failure.cause


def test_a_broken_message_does_not_take_its_neighbours():
    payload = whatsapp_call(7, whatsapp_entry("text", {"body": "sauf"}))
    found = read("whatsapp", payload | {"entry": [{"id": "no changes"}, *payload["entry"]]})
    assert ([arrival.message.text for arrival in found.arrivals], len(found.failures)) == (["sauf"], 1)


@pytest.mark.parametrize(
    ("platform", "agent", "role"),
    [
        ("telegram", "@Yanis_D", "agent"),
        ("telegram", "7001", "agent"),
        ("telegram", "yanis", "agent"),
        ("slack", "U1", "agent"),
        ("slack", "U2", "customer"),
        ("whatsapp", "+33639980001", "agent"),
        ("whatsapp", "Maëlle", "customer"),
    ],
)
def test_agents(platform, agent, role):
    assert read(platform, text_call(platform, "Je regarde"), agent).arrivals[0].message.role == role


def test_a_dead_letter_is_read_again_by_its_platform():
    payload = text_call("slack", "un")
    (arrival,) = read("slack", payload).arrivals
    assert reread_call(arrival.origin, json.dumps(payload).encode()).arrivals == [arrival]
    assert reread_call(arrival.origin, arrival.payload) is reread_call("line 1", b"{}") is None


def test_nesting_is_counted_outside_strings():
    assert not nests_too_deep(b"[" * 64 + json.dumps('\\"' + "[" * 99).encode() + b"]" * 64)
    assert nests_too_deep(b'["\\\\",' + b"[" * 64)


def test_damaged_calls_give_messages_or_a_clear_cause():
    generator = random.Random(8)
    for platform, payload, _ in READ:
        for _ in range(150):
            body = damaged(payload, generator)
            found = read_call(WEBHOOKS[platform], body, AgentNames(["U1"]))
            assert all(arrival.payload for arrival in found.arrivals)
            assert not any(failure.cause.startswith("reading failed") for failure in found.failures), body
