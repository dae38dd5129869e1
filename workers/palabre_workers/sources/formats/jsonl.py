"""The JSON Lines source: one message a line."""

import io
from collections.abc import Iterator
from contextlib import closing
from typing import cast

from palabre_workers.analysis.records import Arrival, Failure
from palabre_workers.sources.decoding import InvalidMessageError, decode_message
from palabre_workers.sources.files.document import Document
from palabre_workers.sources.files.lines import MAX_LINE_LENGTH, read_lines
from palabre_workers.sources.files.parsed import Item, ParsedMessage
from palabre_workers.sources.formats.jsonl_detection import is_json_lines
from palabre_workers.sources.message_ids import MessageIdGenerator

BATCH_SIZE = 128


def recognises(document: Document) -> bool:
    """See `is_json_lines`."""
    return is_json_lines(document.head, document.options)


def read(document: Document) -> Iterator[Item]:
    """For a file inside an archive. Plain files and pipes are streamed with `read_jsonl`."""
    with document.open_bytes() as stream:
        for batch in read_jsonl(cast(io.BufferedIOBase, stream), document.name, document.options.encoding):
            for item in batch:
                yield item.origin, item if isinstance(item, Failure) else ParsedMessage(item.message)


def read_jsonl(stream: io.BufferedIOBase, name: str, encoding: str | None = None) -> Iterator[list[Arrival | Failure]]:
    """Batches of what has come so far. A batch never waits to be full."""
    number = 0
    with closing(MessageIdGenerator()) as id_generator:
        for lines in read_lines(stream, encoding):
            items = []
            for line in lines:
                number += 1
                if line is None or line.lstrip("\ufeff").strip():
                    items.append(_item(line, f"{name}, line {number}", id_generator))
            for start in range(0, len(items), BATCH_SIZE):
                yield items[start : start + BATCH_SIZE]


def _item(line: str | None, origin: str, id_generator: MessageIdGenerator) -> Arrival | Failure:
    if line is None:
        return Failure(origin, f"longer than {MAX_LINE_LENGTH:,} characters")
    try:
        return Arrival(id_generator.with_id(decode_message(line)), origin)
    except InvalidMessageError as error:
        return Failure(origin, str(error), line.encode(errors="surrogateescape"))
