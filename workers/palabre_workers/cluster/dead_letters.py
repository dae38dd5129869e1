"""Dead letters on a cluster. Kafka cannot delete a single record, so handled ones are marked in Elasticsearch."""

import base64
import json
import logging
from collections.abc import Iterator, Sequence
from contextlib import closing
from typing import Any

from kafka import KafkaAdminClient, KafkaConsumer, TopicPartition

from palabre_schemas.record import require_version
from palabre_workers.analysis.records import Arrival, DeadLetter, Failure
from palabre_workers.cluster.stream.producer import DEAD_LETTER_VERSION, Producer
from palabre_workers.cluster.stream.topics import Topics, check_topics, client_options, explained
from palabre_workers.runtime.clock import now
from palabre_workers.runtime.errors import TransientError
from palabre_workers.runtime.masking import masked_bytes
from palabre_workers.runtime.settings import Settings
from palabre_workers.stores.elasticsearch.client import Indexes, term

logger = logging.getLogger(__name__)

_PATIENCE = 30_000
_PAGE_SIZE = 1000


class ClusterDeadLetterQueue:
    """See `DeadLetterQueue`."""

    replays_later = True

    def __init__(self, settings: Settings) -> None:
        settings.require("kafka", "elasticsearch")
        check_topics(settings)
        self._settings, self._topic = settings, Topics.of(settings).dead_letters
        self._indexes = Indexes(settings)

    def waiting(self) -> Iterator[DeadLetter]:
        marks = self._indexes.pages(self._indexes.alerting, term("type", "letter"), ["id"], _PAGE_SIZE)
        # A worker that crashed may have sent a letter twice.
        seen = {mark["id"] for page in marks for mark in page}
        letters = []
        for letter in filter(None, map(_letter, self._records())):
            if letter.id not in seen:
                seen.add(letter.id)
                letters.append(letter)
        return iter(sorted(letters, key=_order_of_arrival))

    def resubmit(self, arrivals: Sequence[Arrival]) -> list[Failure | None]:
        with closing(Producer(self._settings)) as producer:
            oversized = {failure.origin: failure for failure in producer.send_messages(arrivals)}
        return [oversized.get(arrival.origin) for arrival in arrivals]

    def acknowledge(self, ids: Sequence[str]) -> None:
        for start in range(0, len(ids), _PAGE_SIZE):
            operations: list[dict[str, Any]] = []
            for each in ids[start : start + _PAGE_SIZE]:
                operations += [{"index": {"_id": f"letter-{each}"}}, {"type": "letter", "id": each, "stored_at": now()}]
            self._indexes.write_alerting(operations, refresh=True)

    def remove_older(self, moment: int) -> None:
        """Delete from the topic the letters that were sent before a time, in milliseconds."""
        with explained(self._settings), closing(self._consumer()) as consumer:
            ends = consumer.end_offsets(self._partitions(consumer))
            kept = consumer.offsets_for_times(dict.fromkeys(ends, moment))
            with closing(KafkaAdminClient(**client_options(self._settings))) as admin:
                admin.delete_records({each: kept[each].offset if kept.get(each) else end for each, end in ends.items()})

    def close(self) -> None:
        self._indexes.client.close()

    def _consumer(self) -> Any:
        return KafkaConsumer(**client_options(self._settings), auto_offset_reset="earliest", enable_auto_commit=False)

    def _partitions(self, consumer: Any) -> list[Any]:
        return [TopicPartition(self._topic, number) for number in consumer.partitions_for_topic(self._topic)]

    def _records(self) -> Iterator[Any]:
        with explained(self._settings), closing(self._consumer()) as consumer:
            ends = consumer.end_offsets(self._partitions(consumer))
            consumer.assign(list(ends))
            heard_at = now()
            while any(consumer.position(partition) < end for partition, end in ends.items()):
                for records in consumer.poll(timeout_ms=500).values():
                    yield from records
                    heard_at = now()
                if now() - heard_at > _PATIENCE:
                    raise TransientError(f"Kafka at {self._settings.kafka} does not give all of {self._topic}.")


def _letter(record: Any) -> DeadLetter | None:
    try:
        fields = json.loads(record.value)
        require_version("A dead letter", fields["schema"], DEAD_LETTER_VERSION)
        letter_id, origin, cause = (str(fields[name]) for name in ("id", "origin", "cause"))
        # An earlier release masked nothing.
        content = masked_bytes(base64.b64decode(fields["content_base64"]))
        return DeadLetter(letter_id, origin, cause, content, record.timestamp, bool(fields["truncated"]))
    except (ValueError, TypeError, KeyError):
        logger.warning("%s, partition %d, offset %d is no dead letter.", record.topic, record.partition, record.offset)
        return None


def _order_of_arrival(letter: DeadLetter) -> tuple[int, int, str]:
    """A sort key, as letters are partitioned by id. Those of one millisecond are ordered by their line or offset."""
    return letter.stored_at, len(letter.origin), letter.origin
