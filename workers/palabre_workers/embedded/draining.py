"""Move what the inbox holds into the store, in order."""

import logging
import threading
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import closing, contextmanager

from palabre_workers.analysis.analyser import Analyser
from palabre_workers.analysis.records import Arrival, Failure
from palabre_workers.monitoring.health import HEALTH
from palabre_workers.monitoring.metrics import count_alerts, count_dead_letters, count_outcomes, timed
from palabre_workers.runtime.errors import ExitCode, describe_safely, explain
from palabre_workers.sources.live.inbox import Inbox
from palabre_workers.stores.sqlite.store import SqliteStore

logger = logging.getLogger(__name__)

BATCH_SIZE = 64
DRAIN_SECONDS = 15
_PAUSE_SECONDS = 1.0


class InboxDrain:
    """Rows leave the inbox only once the store has them. A crash in between repeats a batch, which is idempotent."""

    def __init__(self, inbox: Inbox, open_store: Callable[[], SqliteStore], analyser: Callable[[], Analyser]) -> None:
        self._inbox = inbox
        self._open_store = open_store
        self._analyser = analyser
        self._stop = threading.Event()
        self._stop_by = float("inf")
        self.problem: str | None = None

    @contextmanager
    def running(self) -> Iterator[None]:
        """Drain during the block, and on leaving it for up to `DRAIN_SECONDS` more."""
        thread = threading.Thread(target=self._run, name="drain", daemon=True)
        thread.start()
        try:
            yield
        finally:
            self._stop_by = time.monotonic() + DRAIN_SECONDS
            self._stop.set()
            self._inbox.filled.set()
            thread.join()

    def _run(self) -> None:
        while True:
            try:
                with closing(self._open_store()) as store:
                    self._follow(store)
                return
            except Exception as error:
                problem, _ = explain(error)
                if problem != self.problem:
                    logger.error("Messages wait in the inbox. %s", problem, exc_info=error)
                self.problem = problem
                if self._stop.wait(_PAUSE_SECONDS):
                    return

    def _follow(self, store: SqliteStore) -> None:
        # The inbox's copy is deleted next, so the store's must survive a power cut.
        store.database.execute("PRAGMA synchronous = FULL")
        while time.monotonic() < self._stop_by:
            self._inbox.filled.clear()
            stopping = self._stop.is_set()
            if rows := self._inbox.oldest(BATCH_SIZE):
                with HEALTH.working(), timed("batch"):
                    self._store(store, [item for _, item in rows])
                    self._inbox.remove_up_to(rows[-1][0])
            if self.problem:
                logger.info("Messages are being stored again.")
                self.problem = None
            if not rows:
                if stopping:
                    return
                # Poll too, as another process's writes set no event.
                self._inbox.filled.wait(_PAUSE_SECONDS)
        logger.warning("%d messages stay in the inbox for the next start.", self._inbox.backlog())

    def _store(self, store: SqliteStore, items: Sequence[Arrival | Failure]) -> None:
        arrivals = [item for item in items if isinstance(item, Arrival)]
        invalid = [item for item in items if isinstance(item, Failure)]
        try:
            result = store.ingest(self._analyser(), arrivals, invalid)
        except Exception as error:
            if not arrivals or explain(error)[1] != ExitCode.INTERNAL:
                raise
            # Retry one at a time, so that a message that triggers a bug does not block the others for ever.
            if len(items) == 1:
                items = [Failure.of(arrivals[0], f"storing failed with {describe_safely(error)}")]
                logger.error("A message is kept as a dead letter, as storing it failed.", exc_info=error)
            for item in items:
                self._store(store, [item])
        else:
            for failure in result.failures:
                logger.error("A message (%s) is kept as a dead letter: %s.", failure.origin, failure.cause)
            count_outcomes(result.outcomes)
            count_alerts(alert for entry in result.entries if entry.arrival.live for alert in entry.alerts)
            count_dead_letters([*invalid, *result.failures])
