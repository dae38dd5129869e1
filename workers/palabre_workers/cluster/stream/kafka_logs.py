"""Throttle the Kafka clients' logs. While a broker is down they log ten errors a second, which would flood Sentry."""

import logging

_QUIET_SECONDS = 60


def throttle_kafka_logs() -> None:
    """Call this once the log's handlers are in place."""
    # kafka-python's failures also reach the worker as exceptions, which it reports more clearly.
    logging.getLogger("kafka").setLevel(logging.CRITICAL)
    for handler in logging.getLogger().handlers:
        handler.addFilter(_OnceAMinute())


class _OnceAMinute(logging.Filter):
    """Lets each of aiokafka's log statements through at most once a minute."""

    def __init__(self) -> None:
        super().__init__()
        self._shown_at: dict[tuple[str, int], float] = {}

    def filter(self, record: logging.LogRecord) -> bool:
        if not record.name.startswith("aiokafka"):
            return True
        line = record.name, record.lineno
        if record.created - self._shown_at.get(line, 0) < _QUIET_SECONDS:
            return False
        self._shown_at[line] = record.created
        return True
