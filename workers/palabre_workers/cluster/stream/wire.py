"""Encode and decode the records of the messages topic and of the tagged topic."""

import struct
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from palabre_schemas.record import require_version
from palabre_workers.analysis.records import Arrival, Failure
from palabre_workers.cluster.stream.topics import HISTORY_HEADER, Topics
from palabre_workers.runtime.ids import digest
from palabre_workers.sources.decoding import InvalidMessageError, decode_message

ERASING_HEADER = "palabre-erasing"
"""A deletion whose record has this header, with any value, also forgets its conversation's context."""

TAGGED_VERSION = 1
_TAGGED_MAGIC = b"PLBM"
# The magic, the version, the message's offset in the messages topic, and its length. The message and its tags follow.
_TAGGED_HEAD = struct.Struct(">4sBQI")

Headers = Sequence[tuple[str, bytes]]


@dataclass(frozen=True, slots=True)
class Record:
    """A record of either topic, undecoded."""

    partition: int
    offset: int
    key: bytes | None = field(repr=False)
    value: bytes | None = field(repr=False)
    headers: Headers = ()
    sent_at: float | None = None
    """Kafka's timestamp, in seconds. It is for the metrics, and never for a result."""


def headers_of(arrival: Arrival) -> Headers:
    """The Kafka headers that carry an arrival's flags."""
    flags = {HISTORY_HEADER: not arrival.live, ERASING_HEADER: arrival.erasing}
    return [(name, b"1") for name, present in flags.items() if present]


def decode_record(topics: Topics, record: Record) -> Arrival | Failure:
    """Decode a record of the messages topic."""
    origin = _origin(topics.messages, record)
    content = record.value or b""
    try:
        message = decode_message(content.decode(errors="surrogateescape"))
    except InvalidMessageError as error:
        return Failure(origin, str(error), content)
    if record.key != message.conversation_id.encode():
        return Failure(origin, "the record's key must be its conversation_id, or order would be lost", content)
    if not message.message_id:
        message = message.model_copy(update={"message_id": digest(record.partition, record.offset)[:20]})
    flags = {name for name, _ in record.headers}
    erasing = ERASING_HEADER in flags and message.kind == "delete"
    return Arrival(message, origin, record.offset, HISTORY_HEADER not in flags, erasing)


def encode_tagged(arrival: Arrival, tags: bytes) -> bytes:
    """The value of a tagged record, which goes to the partition of the same number as its message's."""
    payload = arrival.payload
    return _TAGGED_HEAD.pack(_TAGGED_MAGIC, TAGGED_VERSION, arrival.offset, len(payload)) + payload + tags


def decode_tagged(topics: Topics, record: Record) -> tuple[Arrival | Failure, bytes]:
    """A tagged record's arrival, the same as from the messages topic, and its tags."""
    value = record.value or b""
    if len(value) < _TAGGED_HEAD.size or not value.startswith(_TAGGED_MAGIC):
        return Failure(_origin(topics.tagged, record), "not a record of a tagger's", value), b""
    _, version, offset, length = _TAGGED_HEAD.unpack_from(value)
    require_version("A tagged record", version, TAGGED_VERSION)
    end = _TAGGED_HEAD.size + length
    return decode_record(topics, replace(record, offset=offset, value=value[_TAGGED_HEAD.size : end])), value[end:]


def _origin(topic: str, record: Record) -> str:
    return f"{topic}, partition {record.partition}, offset {record.offset}"
