"""The JSON Lines source: one message a line."""

import io
from collections.abc import Iterator
from contextlib import closing

from palabre_workers.records import Arrival, Failure
from palabre_workers.sources.decoding import InvalidMessageError, decode_message
from palabre_workers.sources.lines import MAX_LINE_LENGTH, read_lines
from palabre_workers.sources.naming import MessageNamer

BATCH_SIZE = 128


def read_jsonl(stream: io.BufferedIOBase, name: str, encoding: str | None = None) -> Iterator[list[Arrival | Failure]]:
    """Batches of what has come so far. A batch never waits to be full."""
    number = 0
    with closing(MessageNamer()) as namer:
        for lines in read_lines(stream, encoding):
            items = []
            for line in lines:
                number += 1
                if line is None or line.lstrip("\ufeff").strip():
                    items.append(_item(line, f"{name}, line {number}", namer))
            for start in range(0, len(items), BATCH_SIZE):
                yield items[start : start + BATCH_SIZE]


def _item(line: str | None, origin: str, namer: MessageNamer) -> Arrival | Failure:
    if line is None:
        return Failure(origin, f"longer than {MAX_LINE_LENGTH:,} characters")
    try:
        return Arrival(namer.named(decode_message(line)), origin)
    except InvalidMessageError as error:
        return Failure(origin, str(error), line.encode(errors="surrogateescape"))
