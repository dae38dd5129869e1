"""Write a batch's records through Faust's producer, which keeps their order and waits out a broker's downtime."""

import asyncio
import logging
from collections.abc import Sequence
from typing import Any, NamedTuple

from aiokafka.errors import KafkaError
from faust.exceptions import ProducerSendError

from palabre_workers.cluster.stream.wire import Headers
from palabre_workers.runtime.errors import UnavailableError

logger = logging.getLogger(__name__)

_PATIENCE_SECONDS = 10


class Outgoing(NamedTuple):
    """A record to write. With no value it is a tombstone."""

    partition: int
    key: bytes
    value: bytes | None
    headers: Headers = ()


async def send_all(app: Any, topic: str, records: Sequence[Outgoing]) -> list[int]:
    """The offset of each record, once the broker has them all."""
    send = app.producer.send
    try:
        pending = [await send(topic, key, value, number, None, list(more)) for number, key, value, more in records]
        answers = asyncio.gather(*pending)
        while not (await asyncio.wait([answers], timeout=_PATIENCE_SECONDS))[0]:
            logger.warning("Kafka has yet to take the records for %s. Waiting.", topic)
        return [written.offset for written in answers.result()]
    except (KafkaError, ProducerSendError) as error:
        raise UnavailableError(
            f"Kafka did not take a record for {topic} ({type(error.__cause__ or error).__name__}). Nothing is lost."
        ) from error
