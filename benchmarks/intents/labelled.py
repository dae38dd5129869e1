"""Labelled conversations, as JSON Lines of `messages`, `intents` and `doubtful`. The labels are the last message's."""

import json
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from palabre import Analysis, Context, Message, Reader
from palabre.reading import Reading


class Case(NamedTuple):
    messages: list[Message]
    intents: set[str]
    doubtful: set[str]

    def analyse(self, reader: Reader, verify: bool = True) -> tuple[Analysis, Reading]:
        context, readings = Context(), reader.read([message.text for message in self.messages], verify=verify)
        return list(map(context.update, self.messages, readings))[-1], readings[-1]


def read_cases(path: Path) -> Iterator[Case]:
    for case in map(json.loads, path.read_bytes().splitlines()):
        messages = [Message(**{"conversation_id": "c", **fields}) for fields in case["messages"]]
        yield Case(messages, set(case["intents"]), set(case.get("doubtful", ())))
