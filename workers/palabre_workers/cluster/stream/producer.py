"""Write messages, alerts and dead letters to Kafka, and wait until the broker has them."""

import base64
import json
import threading
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from kafka import KafkaProducer
from kafka.errors import KafkaError

from palabre_schemas import Alert
from palabre_workers.analysis.records import Arrival, Failure
from palabre_workers.cluster.stream.topics import MAX_MESSAGE_BYTES, MAX_RECORD_BYTES, Topics, client_options, explained
from palabre_workers.cluster.stream.wire import headers_of
from palabre_workers.runtime.errors import TransientError
from palabre_workers.runtime.ids import dead_letter_id
from palabre_workers.runtime.settings import Settings

DEAD_LETTER_VERSION = 1


class _Outgoing(NamedTuple):
    key: str
    value: bytes
    headers: Sequence[tuple[str, bytes]] = ()


class Producer:
    """An idempotent producer, so retries neither double nor reorder what is sent."""

    def __init__(self, settings: Settings) -> None:
        self._settings = settings
        self._topics = Topics.of(settings)
        self._lock = threading.Lock()
        with explained(settings):
            self._producer: KafkaProducer | None = self._connect()

    def send_messages(self, arrivals: Sequence[Arrival]) -> list[Failure]:
        """Send messages under their conversation's id, and return those that are too large to send."""
        records, oversized = [], []
        for arrival in arrivals:
            payload = arrival.payload
            if len(payload) > MAX_MESSAGE_BYTES:
                oversized.append(Failure.of(arrival, f"larger than the {MAX_MESSAGE_BYTES:,} bytes of a Kafka record"))
            else:
                records.append(_Outgoing(arrival.message.conversation_id, payload, headers_of(arrival)))
        self._send(self._topics.messages, records)
        return oversized

    def prepare_alerts(self) -> None:
        """Look up the alerts topic now, so that the first alert does not wait for that."""
        with explained(self._settings), self._lock:
            self._connected().partitions_for(self._topics.alerts)

    def send_alerts(self, alerts: Iterable[Alert]) -> None:
        """Send alerts under their ids."""
        self._send(self._topics.alerts, [_Outgoing(alert.id, alert.to_json().encode()) for alert in alerts])

    def send_dead_letters(self, failures: Iterable[Failure]) -> None:
        """Send input that could not be processed, with the cause."""
        self._send(self._topics.dead_letters, [_dead_letter(failure) for failure in failures])

    def close(self) -> None:
        """Release the connections. Nothing is pending, as every send was awaited."""
        producer, self._producer = self._producer, None
        if producer:
            producer.close(timeout=1)

    def _connected(self) -> KafkaProducer:
        self._producer = self._producer or self._connect()
        return self._producer

    def _connect(self) -> KafkaProducer:
        return KafkaProducer(
            **client_options(self._settings),
            enable_idempotence=True,
            allow_auto_create_topics=False,
            max_request_size=MAX_RECORD_BYTES,
            # Every caller waits for its records, so none would come while the producer lingered.
            linger_ms=0,
            max_block_ms=20_000,
            request_timeout_ms=10_000,
            delivery_timeout_ms=20_000,
        )

    def _send(self, topic: str, records: Sequence[_Outgoing]) -> None:
        if not records:
            return
        with explained(self._settings, TransientError):
            with self._lock:
                producer = self._connected()
                send = producer.send
                pending = [send(topic, key=key.encode(), value=value, headers=[*more]) for key, value, more in records]
            try:
                for sent in pending:
                    sent.get()
            except KafkaError:
                # After a failed delivery, an idempotent producer may refuse all later records, so it is replaced.
                with self._lock:
                    if self._producer is producer:
                        self.close()
                raise


def _dead_letter(failure: Failure) -> _Outgoing:
    content = failure.content[:MAX_MESSAGE_BYTES]
    letter_id = dead_letter_id(failure.origin, content)
    letter = {
        "schema": DEAD_LETTER_VERSION,
        "id": letter_id,
        "origin": failure.origin,
        "cause": failure.cause,
        "content_base64": base64.b64encode(content).decode(),
        "truncated": len(failure.content) > MAX_MESSAGE_BYTES,
    }
    return _Outgoing(letter_id, json.dumps(letter).encode())
