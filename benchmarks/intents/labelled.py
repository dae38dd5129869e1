"""Labelled conversations, as JSON Lines of `messages`, `intents` and `doubtful`. The labels are the last message's."""

import json
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from measure import cases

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
    """A `.txt` file is in the format of measure.py."""
    if path.suffix == ".txt":
        for _, labels, messages in cases(path):
            doubtful = {label for label in labels if label.startswith("?")}
            yield Case(messages, labels - doubtful, {label[1:] for label in doubtful})
        return
    for case in map(json.loads, path.read_bytes().splitlines()):
        messages = [Message(**{"conversation_id": "c", **fields}) for fields in case["messages"]]
        yield Case(messages, set(case["intents"]), set(case.get("doubtful", ())))
