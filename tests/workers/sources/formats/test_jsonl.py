"""JSON Lines as people save them, and lines that are no message."""

import io
import json

import pytest

from palabre_workers.analysis.records import Failure
from palabre_workers.sources.files import lines
from palabre_workers.sources.formats.jsonl import read_jsonl

TEXTS = ["reçu 😡", "une\u2028ligne\x85de plus"]
LINES = [json.dumps({"conversation_id": "c", "text": text}, ensure_ascii=False) for text in TEXTS]


class Trickle(io.BytesIO):
    def read1(self, size=-1):
        return super().read1(1)


def read(content, stream=io.BytesIO):
    content = content.encode() if isinstance(content, str) else content
    return [item for batch in read_jsonl(stream(content), "f") for item in batch]


def ids(content):
    return [item.message.message_id for item in read(content)]


@pytest.mark.parametrize("stream", [io.BytesIO, Trickle])
@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])
def test_encodings_and_line_endings(encoding, ending, stream):
    items = read(ending.join(["", LINES[0], " ", LINES[1]]).encode(encoding), stream)
    assert [(item.origin, item.message.text) for item in items] == [("f, line 2", TEXTS[0]), ("f, line 4", TEXTS[1])]


def test_files_joined_with_their_byte_order_marks():
    assert [item.message.text for item in read("".join(f"\ufeff{line}\n" for line in LINES))] == TEXTS


def test_an_empty_file_has_no_message():
    assert read("") == []


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        (b'{"text": "secret', "not JSON"),
        (b'["secret"]', "not a JSON object"),
        (b'{"text": "secret"}', "conversation_id is missing"),
        (b'{"conversation_id": "c", "text": "a", "role": "secret"}', "role: Input should be 'customer'"),
        (b'{"conversation_id": "c", "text": "a", "sent_at": "secret"}', "2026-03-14T09:05:00+01:00"),
        (b'{"conversation_id": "c", "text": "secret", "schema": 2}', "upgrade"),
        (b'{"conversation_id": "c", "text": "secret re\xe7u"}', "not UTF-8 at column 44"),
        pytest.param(b"[" * 100_000, "nests too deep", id="deep"),
    ],
)
def test_a_bad_line_is_named_without_being_quoted(line, cause):
    before, failure, after = read(b"\n".join([LINES[0].encode(), line, LINES[1].encode()]))
    assert (before.message.text, after.message.text) == tuple(TEXTS)
    assert (failure.origin, failure.content) == ("f, line 2", line)
    assert cause in failure.cause
    assert "secret" not in repr(failure)


def test_an_endless_line_is_passed_over(monkeypatch):
    monkeypatch.setattr(lines, "MAX_LINE_LENGTH", 100)
    failure, arrival = read("x" * 500 + "\n" + LINES[0], Trickle)
    assert isinstance(failure, Failure)
    assert "longer than" in failure.cause
    assert arrival.origin == "f, line 2"


def test_identical_lines_are_two_messages_with_lasting_ids():
    first, second = ids(f"{LINES[0]}\n{LINES[0]}")
    assert first != second
    assert ids(f"{LINES[0]}\n{LINES[1]}\n{LINES[0]}")[::2] == [first, second]


def test_a_derived_id_does_not_give_a_card_number_away():
    line = json.dumps({"conversation_id": "c", "text": "4970101234567893"})
    assert ids(line) == ids(line.replace("4970101234567893", "•" * 12 + "7893"))


def test_a_derived_id_never_changes_between_releases():
    assert ids(LINES[0]) == ["a86aff4bec6f8ae5e509"]
