"""JSON that is no platform's export."""

import json

import pytest

from palabre_workers.runtime.errors import PalabreError
from palabre_workers.sources.files import json_cursor
from palabre_workers.sources.formats import json_records

OWN = [
    {"conversation_id": "c", "text": " reçu <b>hier</b> \ud83d"},
    {"conversation_id": "c", "role": "agent", "text": "1"},
]
TURNS = [
    {"author": {"name": "Inès", "type": "user"}, "body": "un"},
    {"author": {"name": "Tom", "type": "admin"}, "body": "deux"},
]
NAMED = [{"ticket_id": 7} | turn for turn in TURNS]


def lines(entries, **layout):
    return "\n".join(json.dumps(entry, **layout) for entry in entries)


@pytest.fixture(params=["whole", "streamed"])
def any_size(request, monkeypatch):
    """Small files take the path of large ones too."""
    if request.param == "streamed":
        monkeypatch.setattr(json_cursor, "_CHUNK", 7)
        monkeypatch.setattr(json_cursor, "MAX_ENTRY_LENGTH", 130)
        monkeypatch.setattr(json_records, "MAX_ENTRY_LENGTH", 130)


@pytest.mark.parametrize(
    "content",
    [
        json.dumps(OWN),
        json.dumps(OWN, indent=2).encode("utf-16"),
        "[\n" + lines(OWN).replace("\n", ",\n") + "\n]",
        json.dumps({"message": "OK", "count": 2.5, "data": {"messages": OWN}}),
        json.dumps({"export": OWN}, indent=1),
        lines(OWN, indent=2),
    ],
)
def test_our_own_messages_in_any_wrapping_are_what_json_lines_gives(read, content, any_size):
    assert read(content).messages == read(lines(OWN)).messages


@pytest.mark.parametrize(
    "content",
    [
        NAMED,
        lines(NAMED),
        {"id": 7, "messages": TURNS},
        {"tickets": [{"id": 7, "description": "un", "comments": TURNS}, {"id": 8, "comments": []}]},
        [{"id": 7, "conversation_parts": {"conversation_parts": TURNS}}],
        lines([{"conversation_id": 7, "messages": TURNS}]),
        {"7": TURNS, "8": []},
    ],
)
def test_other_names_and_nesting(read, content, any_size):
    found = read(content)
    assert found.failures == []
    assert found.of("conversation_id", "author", "role", "text") == [
        ("7", "Inès", "customer", "un"),
        ("7", "Tom", "agent", "deux"),
    ]


def test_json_that_was_copied_from_a_page(read):
    assert read(f"```json\n// mai\n{json.dumps(NAMED, indent=1)}\n```").of("text") == ["un", "deux"]


def test_a_ticket_s_description_is_its_first_message(read):
    found = read([{"id": 7, "description": "zéro", "comments": TURNS}])
    assert found.of("conversation_id", "text") == [("7", "zéro"), ("7", "un"), ("7", "deux")]


def test_conversations_with_no_id_stay_apart(read):
    chats = [{"messages": [{"role": "system", "content": "…"}, {"role": "user", "content": text}]} for text in "ab"]
    for content in (chats, lines(chats)):
        found = read(content)
        assert found.of("text") == ["a", "b"]
        assert len(set(found.of("conversation_id"))) == 2


def test_content_in_parts(read):
    entry = {"role": "assistant", "content": [{"type": "text", "text": "un"}, {"type": "image"}]}
    assert read([entry]).of("role", "text") == [("bot", "un")]


def test_an_invalid_entry_is_reported(read):
    found = read([OWN[1], 5, {"conversation_id": "c"}, OWN[1] | {"schema": 2}, {"text": "a"}])
    assert len(found.messages) == 1
    causes = [failure.cause for failure in found.failures]
    assert causes[:2] + causes[3:] == ["not an object", "text is missing", "conversation_id is missing"]
    assert "upgrade" in causes[2]


@pytest.mark.parametrize(
    ("content", "explanation"),
    [
        (json.dumps(OWN, indent=1)[:-2], "line 10: not valid JSON .the file is cut short"),
        ('[\n{"text": "a"},\n{"text": oops}]', "line 3: not valid JSON"),
        ("[" * 100 + "{}", "nests more than 64 deep"),
        ('[{"a": ' + "[" * 50_000, "nests too deep"),
        ('[{"text": "' + "a" * 4_100_000 + '"}]', "longer than 4,000,000 characters"),
        ('[{"prix": 3}]', "no column holds the text"),
    ],
    ids=range(6),
)
def test_a_broken_file_is_refused_whole(read, content, explanation):
    with pytest.raises(PalabreError, match=explanation):
        read(content)


@pytest.mark.parametrize("first", ["{oops", "oops", '["a"]', '{"text": "a"}', '{"conversation_id": "c",', "\0" * 900])
def test_json_lines_with_a_bad_first_line_stay_json_lines(read, first):
    found = read(f" {first}\n{lines(OWN)}".replace(" \0", "oops\0"))
    assert (len(found.failures), len(found.messages), found.summary) == (1, 2, "")
