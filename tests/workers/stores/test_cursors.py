"""Cursors miss and repeat nothing, however deep they go and whatever arrives meanwhile."""

import base64
import json
from datetime import UTC, datetime, timedelta

import pytest
from filled_stores import KINDS, new_store

from palabre.query import parse_query
from palabre.query.tree import EVERYTHING
from palabre_schemas import Message
from palabre_workers.runtime.settings import Settings
from palabre_workers.search import prepare_query
from palabre_workers.stores.cursors import After, Beside, CursorError, Position, decode, encode

START = 1_773_475_200


def said(name, second, conversation="c", **more):
    sent_at = None if second is None else START + second
    return Message(conversation_id=conversation, message_id=str(name), sent_at=sent_at, text="", **more)


def packed(content):
    return base64.urlsafe_b64encode(json.dumps(content).encode()).decode()


@pytest.fixture(params=KINDS)
def filled(request, tmp_path):
    with new_store(request.param, tmp_path) as opened:
        yield opened


def test_pages_go_past_ten_thousand_hits_while_messages_arrive(filled):
    # Many share a time, and more than a page have none.
    filled.ingest(*(said(number, number // 7 if number < 8500 else None, f"c{number % 9}") for number in range(10_100)))
    page, seen, late = filled.store.page(EVERYTHING, 1000), [], set()
    assert page.total == 10_100
    while page.cursor:
        seen += [hit.message_id for hit in page.hits]
        last, turn = page.hits[-1], len(seen)
        late.add(f"old {turn}")
        gone = said(last.message_id, None, last.conversation_id, kind="delete")
        filled.ingest(said(f"new {turn}", 10**6), said(f"old {turn}", None, "z"), gone)
        page = filled.store.page(EVERYTHING, 1000, page.cursor)
    seen += [hit.message_id for hit in page.hits]
    assert sorted(seen) == sorted([*map(str, range(10_100)), *late])


def test_a_conversation_is_read_in_both_directions(filled):
    # The order of arrival is neither that of the ids nor that of the times.
    names = list("qwertyuiop")
    filled.ingest(*(said(name, -place) for place, name in enumerate(names)), said("x", 0, "other"))
    store = filled.store

    def shown(thread):
        return "".join(each.message_id for each in thread.messages), bool(thread.earlier), bool(thread.later)

    assert shown(store.conversation("c")) == ("qwertyuiop", False, False)
    middle = store.conversation("c", 4, around="y")
    assert (middle.total, shown(middle)) == (10, ("rtyu", True, True))
    assert shown(store.conversation("c", 4, middle.earlier)) == ("qwe", False, True)
    assert shown(store.conversation("c", 4, middle.later)) == ("iop", True, False)
    assert shown(store.conversation("c", 4, around="p")) == ("uiop", True, False)
    assert (store.conversation("C").total, store.conversation("c", 0).messages) == (0, [])


def test_later_pages_count_durations_from_the_first():
    first = datetime(2026, 3, 14, tzinfo=UTC)
    cursor = encode(After(int(first.timestamp() * 1000), Position(0, "c", "1")))
    expected = parse_query(f"since:{(first - timedelta(days=7)).isoformat()}")
    assert prepare_query("since:7d", Settings(), cursor).query == expected


def test_a_cursor_of_version_1_is_read():
    assert decode("WzEsIkFmdGVyIixbNSxbNywiw6kiLCJtIl0sIiJdXQ", After) == After(5, Position(7, "é", "m"))


@pytest.mark.parametrize(
    "cursor",
    [
        *("x", "é", "AAAA", " ", encode(Beside(1, True)), encode(After(0, Position(0, "c", "1")))[:-3]),
        *map(packed, [{}, 1, [1, "After", []], [1, "After", [0, [10**30, "c", "1"]]], [0, "After", [0, [0, "c", ""]]]]),
        packed([1, "After", [0, [0, "\ud83d", "1"]]]),
        base64.b64encode(b"[" * 100_000).decode(),
    ],
    ids=lambda cursor: cursor[:20],
)
def test_a_bad_cursor_is_refused(cursor):
    with pytest.raises(CursorError, match="Start again"):
        decode(cursor, After)


def test_a_later_releases_cursor_is_refused_as_such():
    with pytest.raises(CursorError, match="version 2"):
        decode(packed([2, "After", []]), After)
