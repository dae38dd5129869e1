"""Keep a broker that is down from flooding the log and Sentry: its clients complain ten times a second."""

import logging

_QUIET_SECONDS = 60


def calm_kafka_logs() -> None:
    """Call this once the log's handlers are in place."""
    # What fails in kafka-python reaches the worker, which says it more clearly.
    logging.getLogger("kafka").setLevel(logging.CRITICAL)
    for handler in logging.getLogger().handlers:
        handler.addFilter(_OnceAMinute())


class _OnceAMinute(logging.Filter):
    """Of each of aiokafka's lines."""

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
