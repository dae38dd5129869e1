"""The JSON of Telegram, Slack, Messenger and Discord."""

import json

import pytest

from palabre_workers.sources.markup import plain_body, without_emphasis
from palabre_workers.sources.payloads import Skipped
from palabre_workers.sources.platforms.messenger.messages import messenger_message
from palabre_workers.sources.platforms.slack.messages import slack_message, slack_text
from palabre_workers.sources.platforms.telegram.messages import entity_span, telegram_messages, telegram_text

NOON = 1779364800
TELEGRAM = {
    "name": "Dépannage",
    "type": "private_supergroup",
    "id": 8880001,
    "messages": [
        {"id": 1, "type": "service", "actor": "Tom", "action": "create_group", "text": ""},
        {
            "id": 2,
            "type": "message",
            "date": "2026-05-21T14:00:00",
            "date_unixtime": str(NOON),
            "from": "Inès",
            "from_id": "user31",
            "text": ["Four ", {"type": "bold", "text": "en panne"}, " ", {"type": "mention_name", "text": "Tom B"}],
        },
        {"id": 3, "type": "message", "date": "2026-05-21T14:01:00", "from": None, "from_id": 32, "text": ""}
        | {"photo": "a.jpg", "reply_to_message_id": 2},
    ],
}


@pytest.mark.parametrize("layout", [{"indent": 1}, {}, {"sort_keys": True}])
@pytest.mark.parametrize("wrap", [lambda chat: chat, lambda chat: {"about": "…", "left_chats": {"list": [chat]}}])
def test_telegram(read, wrap, layout):
    found = read(json.dumps(wrap(TELEGRAM), **layout), agents=("32",))
    assert found.of("message_id", "author", "role", "sent_at", "text", "reply_to") == [
        ("2", "Inès", "customer", "2026-05-21T12:00:00Z", "Four en panne @Tom_B", None),
        ("3", "32", "agent", "2026-05-21T14:01:00", "", "2"),
    ]
    assert "1 system line" in found.summary


def test_telegram_through_another_tool(read):
    content = json.dumps(TELEGRAM, ensure_ascii=False).replace("è", "e\u0300").replace('"id": 2', '"id": 2.0')
    assert read(content.replace("8880001", '"8880001"')).messages == read(TELEGRAM).messages


def test_a_whole_telegram_account(read):
    empty = {"id": 7, "type": "personal_chat", "messages": []}
    assert read(json.dumps({"chats": {"list": [empty]}})).summary == "Read 0 messages from 1 Telegram file."
    found = read({"chats": {"list": [TELEGRAM, empty, TELEGRAM | {"id": 9, "type": "personal_chat"}]}})
    assert found.of("conversation_id") == ["telegram:-1000008880001"] * 2 + ["telegram:export:9"] * 2


def test_a_telegram_export_and_update_share_their_ids(read):
    entry = {"message_id": 2, "chat": {"id": -1000008880001}, "from": {"first_name": "Inès"}, "date": NOON, "text": "a"}
    (message,) = telegram_messages({"edited_message": entry})
    assert (message.conversation_id, message.message_id, message.kind) == (*read(TELEGRAM).keys[0], "edit")


@pytest.mark.parametrize(("text", "offset"), [("🔥 @aide_four", 3), ("👍🏽👍🏽 é @aide_four !", 11), ("@aide_four", 0)])
def test_telegram_counts_utf16_units(text, offset):
    start, end = entity_span(text, {"offset": offset, "length": 10})
    assert text[start:end] == "@aide_four"


def test_a_telegram_mention_by_name():
    assert telegram_text("🔥 Tom B viens", [{"type": "text_mention", "offset": 3, "length": 5}]) == "🔥 @Tom_B viens"


def slack(second, user, text, **more):
    return {"type": "message", "user": user, "text": text, "ts": f"{NOON + second}.000100"} | more


THREAD = {"thread_ts": f"{NOON}.000100"}
SLACK = {
    "users.json": [{"id": "U1", "name": "ines", "real_name": "Inès Roux"}, {"id": "U2", "name": "tom"}],
    "channels.json": [{"id": "C1", "name": "dépannage"}],
    "dépannage/2026-05-21.json": [
        slack(-5, "U1", "<@U1> a rejoint le canal", subtype="channel_join"),
        slack(0, "U1", "<@U2> le four &amp; la plaque, voir <#C1>", **THREAD),
        slack(5, "U1", "autre sujet"),
    ],
    "dépannage/2026-05-22.json": [slack(90000, "U2", "En panne ?", **THREAD), slack(90009, "U1", "oui", **THREAD)],
}


def test_slack_as_a_zip_a_folder_and_a_day(read, save, zipped, import_paths):
    found = read(zipped(SLACK), agents=("U2",))
    assert found.of("author", "role", "text", "reply_to") == [
        ("Inès Roux", "customer", "@tom le four & la plaque, voir #dépannage", None),
        ("tom", "agent", "En panne ?", f"{NOON}.000100"),
        ("Inès Roux", "customer", "oui", f"{NOON + 90000}.000100"),
        ("Inès Roux", "customer", "autre sujet", None),
    ]
    assert found.summary == "Read 4 messages from 2 Slack files.\nSkipped: 1 system line."
    paths = [save(content, f"espace/{name}") for name, content in SLACK.items()]
    assert import_paths(paths[0].parent, agents=("tom",)).messages == found.messages
    assert import_paths(paths[-1], agents=("tom",)).messages == found.messages[1:3]
    event = slack_message("C1", slack(0, "U1", "le four"))
    assert (event.conversation_id, event.message_id) == found.keys[0]


def test_a_slack_link_preview_is_no_message_and_an_edit_is():
    before = slack(0, "U1", "regarde <https://example.org/four>")
    changed = {"subtype": "message_changed", "ts": f"{NOON + 1}.0", "previous_message": before}
    assert slack_message("C1", changed | {"message": before | {"attachments": [{}]}}) == Skipped("link preview")
    edit = slack_message("C1", changed | {"message": before | {"text": "non"}})
    assert (edit.kind, edit.message_id, edit.text) == ("edit", before["ts"], "non")
    deletion = slack_message("C1", {"subtype": "message_deleted", "ts": "1", "deleted_ts": before["ts"]})
    assert (deletion.kind, deletion.message_id) == ("delete", before["ts"])


@pytest.mark.parametrize(
    ("clean", "written", "text"),
    [
        (slack_text, "<!here> <https://example.org|ici> à 10:30:45 :fire:", "@here ici à 10:30:45 :fire:"),
        (slack_text, "&amp;lt; &lt;@U1&gt; <mailto:a@example.org>", "&lt; <@U1> a@example.org"),
        (without_emphasis, "*très _vite_* **là** _*oui*_", "très vite là oui"),
        (without_emphasis, "2*3*4, nom_de_code, **** 1234, *123#, ~non~", None),
        (plain_body, "<p>L&#39;eau <b>coule</b>.</p><p>Vite<br/>merci&nbsp;!</p>", "L'eau coule.\nVite\nmerci\xa0!"),
        (plain_body, "<html><head><style>p {}</style></head><body>a &lt;b&gt;</body></html>", "a <b>"),
        (plain_body, "si a < b et c > d, <ines@example.org> ?x=1&copy=2", None),
    ],
)
def test_markup(clean, written, text):
    assert clean(written) == (text or written)


def messenger(*entries, folder="inbox"):
    messages = [{"sender_name": "InÃ¨s", "timestamp_ms": (NOON + second) * 1000} | more for second, more in entries]
    return {"participants": [{"name": "InÃ¨s"}], "messages": messages, "thread_path": f"{folder}/ines_42"}


@pytest.mark.parametrize(
    ("written", "text"),
    [("dÃ©Ã§ue", "déçue"), ("voilÃ\xa0", "voilà"), ("ð\x9f\x98¡", "😡"), ("l’eau a coulé", None), ("payé", None)],
)
def test_messenger_text_is_repaired_only_where_it_is_broken(read, written, text):
    assert read(messenger((0, {"content": written}))).of("author", "text") == [("Inès", text or written)]


def test_the_files_of_a_messenger_thread_come_oldest_first(read, zipped):
    newer = messenger((4, {"is_unsent": True}), (3, {"call_duration": 9}), (2, {"photos": [{"uri": "a.jpg"}]}))
    older = messenger((1, {"content": "deux"}), (0, {"content": "un"}))
    others = {"ads/interests.json": {"topics": ["a"]}, "inbox/ines_42/a.jpg": b"\xff\xd8\xff\xe0"}
    found = read(zipped({"inbox/ines_42/message_1.json": newer, "inbox/ines_42/message_2.json": older} | others))
    assert found.of("kind", "text") == [("message", "un"), ("message", "deux"), ("message", ""), ("delete", "")]
    assert "interests.json: skipped" in found.summary
    assert read(messenger((0, {"content": "un"}), folder="archived_threads")).keys == found.keys[:1]


def test_messenger_s_own_sentences_are_not_the_author_s(read):
    texts = ["mon fils a quitté le groupe", "Inès a envoyé une pièce jointe.", "A réagi 👍 à votre message "]
    assert read(messenger(*((second, {"content": text}) for second, text in enumerate(texts)))).of("text") == [
        texts[0],
        "",
    ]


def test_attachments_are_not_conversations(read, zipped):
    found = read(zipped({"result.json": TELEGRAM, "files/a.csv": "ticket,message\n1,a", "files/b.zip": b"PK\3\4"}))
    assert (len(found.messages), found.failures) == (2, [])
    assert "2 attachments" in found.summary


def test_an_encrypted_messenger_chat(read):
    entry = {"senderName": "Inès", "text": "reçu", "timestamp": NOON * 1000, "type": "text", "isUnsent": False}
    found = read({"participants": ["Inès", "Tom"], "threadName": "Inès_3", "messages": [entry]})
    assert found.of("conversation_id", "author", "text") == [("messenger:Inès", "Inès", "reçu")]


def test_a_messenger_echo_is_the_agent_in_the_same_conversation():
    def event(sender, recipient, **message):
        return {
            "sender": {"id": sender},
            "recipient": {"id": recipient},
            "message": {"mid": "m", "text": "a"} | message,
        }

    asked, answered = messenger_message(event("u", "p")), messenger_message(event("p", "u", is_echo=True))
    assert (asked.conversation_id, asked.role, answered.role) == (answered.conversation_id, "customer", "agent")


def test_discord(read):
    ines, robot = {"id": "1", "name": "ines.r", "nickname": "Inès"}, {"id": "2", "name": "Aide", "isBot": True}
    entries = [
        {"type": "GuildMemberJoin", "author": ines, "content": "Joined the server."},
        {"type": "Default", "author": ines, "content": "<@2> **ça fume** <:feu:77>", "mentions": [robot]},
        {
            "type": "Reply",
            "author": robot,
            "content": "",
            "embeds": [{"title": "Noté"}],
            "reference": {"messageId": "1"},
        },
    ]
    dated = [{"id": str(n), "timestamp": f"2026-05-21T14:0{n}:00.12+02:00"} | each for n, each in enumerate(entries)]
    for order in (dated, dated[::-1]):
        found = read({"guild": {"id": "5"}, "channel": {"id": "6"}, "messages": order}, agents=("ines.r",))
        assert found.of("conversation_id", "author", "role", "text", "reply_to") == [
            ("discord:6", "Inès", "agent", "@Aide ça fume :feu:", None),
            ("discord:6", "Aide", "bot", "Noté", "1"),
        ]


def test_a_broken_entry_costs_only_itself(read):
    found = read(TELEGRAM | {"messages": [7, {"id": 5, "date": "secret", "text": "a"}, *TELEGRAM["messages"]]})
    assert len(found.messages) == 2
    assert [failure.origin[-7:] for failure in found.failures] == ["entry 1", "entry 2"]
    assert "secret" not in repr(found.failures)
