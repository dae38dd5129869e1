"""Report errors to Sentry. Events are built here from what is known to be safe, so there is nothing to scrub."""

import logging
import traceback
from collections.abc import Iterator
from contextlib import contextmanager
from importlib.metadata import version
from typing import Any

from palabre_workers.monitoring.logs import safe_text
from palabre_workers.runtime.errors import PalabreError
from palabre_workers.runtime.settings import Settings, named

_FLUSH_SECONDS = 2
_CAUSES_SHOWN = 5


@contextmanager
def reporting(settings: Settings) -> Iterator[None]:
    """Report each line that is logged as an error, and an error that ends the block."""
    reporter = _Reporter(settings)
    logging.getLogger().addHandler(reporter)
    try:
        yield
    except Exception as error:
        reporter.report({"level": "fatal"}, error)
        raise
    finally:
        logging.getLogger().removeHandler(reporter)
        reporter.client.close(_FLUSH_SECONDS)


class _Reporter(logging.Handler):
    def __init__(self, settings: Settings) -> None:
        import sentry_sdk
        from sentry_sdk.utils import BadDsn

        super().__init__(logging.ERROR)
        try:
            # No integration and no global client: they would add requests, breadcrumbs, variables and arguments.
            self.client = sentry_sdk.Client(
                settings.sentry_dsn,
                release=f"palabre@{version('palabre')}",
                default_integrations=False,
                auto_enabling_integrations=False,
                auto_session_tracking=False,
                attach_stacktrace=False,
                spotlight=False,
            )
        except BadDsn:
            raise PalabreError(f"{named('sentry_dsn')} takes a DSN, such as https://KEY@HOST/PROJECT.") from None
        self._tags = {"namespace": settings.namespace}

    def emit(self, record: logging.LogRecord) -> None:
        if record.name.startswith("sentry_sdk"):
            return
        fatal = record.levelno >= logging.CRITICAL
        event = {"level": "fatal" if fatal else "error", "logger": record.name, "message": safe_text(record)}
        self.report(event, record.exc_info[1] if record.exc_info else None)
        if fatal:
            # The process may end at once.
            self.client.flush(_FLUSH_SECONDS)

    def report(self, event: Any, error: BaseException | None) -> None:
        chain: list[dict[str, Any]] = []
        while error and len(chain) < _CAUSES_SHOWN:
            chain.insert(0, _exception(error))
            error = error.__cause__
        self.client.capture_event(event | {"tags": self._tags} | ({"exception": {"values": chain}} if chain else {}))


def _exception(error: BaseException) -> dict[str, Any]:
    """An exception's type and stack. Its message is left out, as it could quote a customer, a rule or a path."""
    frames = [
        {"module": frame.f_globals.get("__name__"), "function": frame.f_code.co_name, "lineno": line}
        for frame, line in traceback.walk_tb(error.__traceback__)
    ]
    return {"type": type(error).__name__, "module": type(error).__module__, "stacktrace": {"frames": frames}}
