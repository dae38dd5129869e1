"""The log of a worker or a server, as text or JSON. It never holds what users wrote."""

import json
import logging
import re
import sys
from datetime import UTC, datetime

from palabre_workers.runtime.errors import describe_safely

_OPENING_WORDS = re.compile(r"(?:\[[^\]]*\]: )?([A-Za-z_ ,.-]{0,80})")


def safe_text(record: logging.LogRecord) -> str:
    """A line's text. Libraries log whole records and contexts, so only the opening words of theirs are kept."""
    if record.name.startswith("palabre"):
        return record.getMessage()
    # A logged object, such as an exception, has no wording of the library's own to keep.
    opening = _OPENING_WORDS.match(record.msg) if isinstance(record.msg, str) else None
    return f"{record.name}:{record.lineno}: {opening[1].strip() if opening else ''}"


def configure_logging(log_format: str = "text") -> None:
    """Send Palabre's own lines, and the libraries' warnings, to standard error."""
    handler = logging.StreamHandler(sys.stderr)
    handler.setFormatter(_AsJson() if log_format == "json" else _AsText())
    logging.basicConfig(handlers=[handler], level=logging.WARNING, force=True)
    logging.captureWarnings(True)
    # Palabre says itself, and more clearly, that the index does not answer.
    logging.getLogger("elastic_transport").setLevel(logging.ERROR)
    logging.getLogger("palabre_workers").handlers.clear()
    logging.getLogger("palabre_workers").setLevel(logging.INFO)


class _AsText(logging.Formatter):
    def format(self, record: logging.LogRecord) -> str:
        error = _error(record)
        return f"{self.formatTime(record)} {record.levelname} {safe_text(record)}" + (f" ({error})" if error else "")


class _AsJson(logging.Formatter):
    def format(self, record: logging.LogRecord) -> str:
        line = {
            "time": datetime.fromtimestamp(record.created, UTC).isoformat(timespec="milliseconds"),
            "level": record.levelname.lower(),
            "logger": record.name,
            "message": safe_text(record),
        }
        error = _error(record)
        return json.dumps(line | {"error": error} if error else line)


def _error(record: logging.LogRecord) -> str | None:
    return describe_safely(record.exc_info[1]) if record.exc_info and record.exc_info[1] else None
