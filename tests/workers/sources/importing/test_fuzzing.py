"""Seeded damage to each format ends in a result or in a clear error."""

import gzip
import json
import os
import random
from contextlib import suppress

import pytest

from palabre_workers.runtime.errors import PalabreError

ROUNDS = int(os.environ.get("PALABRE_TEST_FUZZ_ROUNDS", "40"))
PIECES = [
    *'"{}[](),;:\n\r\t\\<>*|-+.0\0 \u200e\ufeff😡é٣²',
    *(
        "null",
        "1e999",
        "\\ud83d",
        "9" * 30,
        "1,2E+99",
        "31/02",
        "sep=",
        "```",
        "<p",
        "&#99999999;",
        "+99:99",
        "a" * 1100,
    ),
]
VALUES = [
    None,
    True,
    -1,
    1.5,
    1e308,
    float("nan"),
    10**400,
    "",
    "é" * 1100,
    "\ud83d",
    "0001-01-01",
    [],
    [[]],
    [{}],
    {},
    {"id": {}},
]
ENTRY = {"id": 1, "type": "message", "date_unixtime": "1779364800", "from_id": "user1", "edited": "1"}
JSON_SAMPLES = {
    "telegram": {
        "chats": {"list": [{"id": 1, "type": "bot_chat", "messages": [ENTRY | {"text": ["a", {"text": "b"}]}]}]}
    },
    "slack": [
        {"type": "message", "user": "U", "ts": "1779364801.1", "thread_ts": "1779364800.1", "text": "<@U|a> *b*"},
        {
            "subtype": "message_changed",
            "message": {"ts": "1779364801.1", "bot_id": "B", "attachments": [{"text": "a"}]},
        },
    ],
    "messenger": {
        "participants": [{"name": "a"}],
        "messages": [{"sender_name": "Ã©", "timestamp_ms": 1779364800000, "content": "a", "type": "Generic"}],
        "thread_path": "inbox/a",
    },
    "discord": {
        "guild": {},
        "channel": {"id": "1"},
        "messages": [
            {"id": "1", "type": "Reply", "timestamp": "2026-05-21T10:00:00Z", "content": "<@1>", "author": {"id": "1"}}
        ],
    },
    "json": {
        "tickets": [{"id": 1, "comments": [{"id": 2, "from": {"name": "a"}, "date": "21/05/2026", "body": "<p>a</p>"}]}]
    },
    "own": [
        {"conversation_id": "c", "message_id": "1", "role": "agent", "kind": "edit", "sent_at": 1779364800, "text": "a"}
    ],
}
SAMPLES = {name: json.dumps(sample, indent=1) for name, sample in JSON_SAMPLES.items()} | {
    "android": "21/05/2026 18:02 - Inès: un\ndeux\n"
    "21/05/2026 18:03 - Tom: <Médias omis>\n21/05/2026 18:04 - Tom est parti",
    "ios": "[5/21/26, 6:02:09 PM] Inès: un\n\u200e[5/21/26, 6:03:00 PM] Tom: \u200eimage absente",
    "csv": 'ticket;id;rôle;date;heure;message\n1,2E+3;1.0;client;21/05/2026;0,5;"un\ndeux"\n'
    "2;2;agent;46163;9h05;<p>a</p>",
    "chains": "id,parent_id,date,text\n1,2,21 mai 2026 10:00 +02:00,a\n2,1,1779364800,b",
    "log": "date\tqui\tmessage\n21/05/2026\ta\tb\n2026-05-21T10:00:00Z\tb\tc",
    "transcript": "# Appel\n[21/05/2026 10:00] CLIENT: un\nTom (agent) : deux\n---\nCLIENT: trois",
    "jsonl": '{"conversation_id": "c", "text": "un", "sent_at": "2026-05-21T10:00:00"}\n' * 2,
}


def damaged(content, chance):
    for _ in range(chance.choice([1, 1, 1, 2, 5])):
        start = chance.randrange(len(content) + 1)
        piece = chance.choice(PIECES) if isinstance(content, str) else chance.randbytes(chance.randint(1, 2))
        removed = chance.choice([0, len(piece), len(piece), 5])
        inserted = chance.choice([piece, piece, piece[:0], content[start // 2 : start]])
        content = content[:start] + inserted + content[start + removed :]
    return content


def retyped(value, chance):
    if chance.random() < 0.08:
        return chance.choice(VALUES)
    if isinstance(value, dict):
        return {key: retyped(inner, chance) for key, inner in value.items() if chance.random() > 0.04}
    return [retyped(inner, chance) for inner in value] if isinstance(value, list) else value


def survives(read, content, **options):
    """Whether some message was read."""
    with suppress(PalabreError):
        found = read(content, **options)
        assert all(arrival.payload and arrival.key for arrival in found.arrivals)
        return bool(found.messages)
    return False


@pytest.mark.parametrize("name", SAMPLES)
def test_damaged_text(read, name):
    chance = random.Random(name)
    assert survives(read, SAMPLES[name])
    encodings = ["utf-8", "utf-8", "utf-16", "cp1252"]
    contents = (damaged(SAMPLES[name], chance).encode(chance.choice(encodings), "replace") for _ in range(ROUNDS))
    assert sum(survives(read, content) for content in contents)


@pytest.mark.parametrize("name", JSON_SAMPLES)
def test_values_of_the_wrong_type(read, name):
    chance = random.Random(name)
    contents = (json.dumps(retyped(JSON_SAMPLES[name], chance)) for _ in range(ROUNDS))
    assert sum(survives(read, content, format=name.replace("own", "json")) for content in contents)


@pytest.mark.parametrize(
    "name", ["whatsapp", "telegram", "slack", "messenger", "discord", "csv", "json", "jsonl", "transcript"]
)
def test_the_wrong_format_by_flag(read, name):
    assert sum(survives(read, sample, format=name) for sample in SAMPLES.values())


def test_damaged_archives(read, zipped):
    chance = random.Random(0)
    packed = gzip.compress(SAMPLES["csv"].encode(), mtime=0)
    members = {"users.json": [{"id": "U"}], "é/2026-05-21.json": SAMPLES["slack"], "a.gz": packed}
    archives = [packed, zipped(members), zipped(members, 0)]
    assert sum(survives(read, damaged(chance.choice(archives), chance)) for _ in range(3 * ROUNDS))
