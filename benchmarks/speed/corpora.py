"""The benchmark's texts, as messages."""

import csv
import json
from pathlib import Path

_SENT_AT = "2026-03-14T09:00:00+01:00"
_SENTENCES_AN_ARTICLE = 20


def chat(path: Path) -> list[dict]:
    """The messages that were written in French."""
    with path.open(encoding="utf-8", newline="") as file:
        rows = [row for row in csv.DictReader(file) if row["source_language"] == "fr"]
    return [
        {"conversation_id": row["doc_id"], "author": row["sender"], "sent_at": _SENT_AT, "text": row["source"]}
        for row in rows
    ]


def news(path: Path) -> list[dict]:
    """Each sentence is a message, and a run of them a conversation."""
    lines = path.read_text(encoding="utf-8").splitlines()
    texts = [line.removeprefix("# text = ") for line in lines if line.startswith("# text = ")]
    return [
        {"conversation_id": str(number // _SENTENCES_AN_ARTICLE), "sent_at": _SENT_AT, "text": text}
        for number, text in enumerate(texts)
    ]


def posts(path: Path) -> list[dict]:
    """Each line is a message, or a labelled case whose `messages` are one conversation."""
    cases = map(json.loads, path.read_text(encoding="utf-8").splitlines())
    return [
        {"conversation_id": str(number), "sent_at": _SENT_AT, "text": message["text"]}
        for number, case in enumerate(cases)
        for message in case.get("messages", [case])
    ]


def repeated(messages: list[dict], times: int) -> list[dict]:
    """Each copy has conversations of its own, and spaces of its own: a batch reads equal texts only once."""
    return [
        one | {"conversation_id": f"{copy} {one['conversation_id']}", "text": one["text"] + " " * copy}
        for copy in range(times)
        for one in messages
    ]


def words_in(messages: list[dict]) -> int:
    """Counted between spaces, the same for both sides."""
    return sum(len(message["text"].split()) for message in messages)


def write(path: Path, messages: list[dict]) -> Path:
    path.write_text("".join(json.dumps(message) + "\n" for message in messages), encoding="utf-8")
    return path
