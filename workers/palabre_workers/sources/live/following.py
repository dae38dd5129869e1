"""Follow a platform's stream: connect, catch up, pass on the wanted posts, and reconnect after any failure."""

import logging
import random
import threading
import time
from collections.abc import Iterable, Iterator, Mapping
from contextlib import AbstractContextManager, ExitStack
from typing import Protocol

from websockets.exceptions import ConnectionClosed, InvalidStatus, WebSocketException
from websockets.sync.client import ClientConnection, connect

from palabre_schemas import Message
from palabre_workers.analysis.records import Arrival, Failure
from palabre_workers.monitoring.health import HEALTH
from palabre_workers.runtime.errors import PalabreError, TransientError, UnavailableError
from palabre_workers.sources.live.checkpoint import FeedCheckpoint
from palabre_workers.sources.live.intake import Intake
from palabre_workers.sources.live.webhook import cause_of, parse_object
from palabre_workers.sources.payloads import Payload

logger = logging.getLogger(__name__)

_MAX_FRAME_BYTES = 4_000_000
FIRST_PAUSE_SECONDS = 1.0
LONGEST_PAUSE_SECONDS = 60.0
_STEADY_SECONDS = 30
_SAVE_SECONDS = 5
_WAKE_SECONDS = 0.2


class Feed(Protocol):
    """A platform's stream. It raises `UnavailableError` for a transient failure, and `PalabreError` for any other."""

    checkpoint: FeedCheckpoint

    def connect(self) -> AbstractContextManager[ClientConnection]:
        """Open the stream, at the checkpoint's position if the platform allows it."""

    def missed(self) -> Iterator[bytes]:
        """Backfill the events since the checkpoint that the stream will not repeat, in the stream's own format."""

    def read(self, event: Payload) -> Iterable[Message]:
        """Move the checkpoint past an event, and return its wanted messages."""


class Follower:
    """The cursor is stored only after the messages before it are durable, so a crash repeats and never skips."""

    def __init__(self, feed: Feed, intake: Intake, stopping: threading.Event, stall_seconds: float) -> None:
        self._feed = feed
        self._intake = intake
        self._stopping = stopping
        self._stall_seconds = stall_seconds
        self._saved_at = float("-inf")
        self._has_connected = self._is_out = False
        # An outage counts as unfinished work, so that /health reports a long one as a stall.
        self._outage = ExitStack()
        self.accepted = 0

    def run(self) -> None:
        """Follow until `stopping` is set.

        It raises only if the first connection is refused, which means wrong settings.
        """
        pause = FIRST_PAUSE_SECONDS
        with self._outage:
            while not self._stopping.is_set():
                began = time.monotonic()
                problem = self._attempt()
                is_lasting = not isinstance(problem, UnavailableError)
                if is_lasting and not self._has_connected:
                    raise problem
                if self._stopping.is_set():
                    return
                if time.monotonic() - began > _STEADY_SECONDS:
                    pause = FIRST_PAUSE_SECONDS
                # Jitter, so that the clients of a restarting server do not all come back together.
                waited = pause * random.uniform(0.5, 1)
                level = logging.ERROR if is_lasting else logging.WARNING
                logger.log(level, "%s Connecting again in %.1f s.", problem, waited)
                if not self._is_out:
                    self._is_out = True
                    self._outage.enter_context(HEALTH.working())
                self._stopping.wait(waited)
                pause = min(2 * pause, LONGEST_PAUSE_SECONDS)

    def _attempt(self) -> PalabreError:
        """Follow one connection, and say what ended it."""
        source = self._feed.checkpoint.source
        try:
            return TransientError(f"The stream of {source} {self._follow()}.")
        except InvalidStatus as error:
            return status_error(source, error.response.status_code)
        except (OSError, WebSocketException) as error:
            return TransientError(f"The stream of {source} failed ({type(error).__name__}).")
        except PalabreError as error:
            return error

    def _follow(self) -> str:
        checkpoint = self._feed.checkpoint
        checkpoint.rewind()
        with self._feed.connect() as connection:
            logger.info("Following %s%s.", checkpoint.source, " from the stored cursor" if checkpoint.position else "")
            for frame in self._feed.missed():
                self._take(frame)
                if self._stopping.is_set():
                    break
            checkpoint.save()
            self._has_connected, self._is_out = True, False
            self._outage.close()
            HEALTH.ready()
            ending = self._listen(connection)
            checkpoint.save()
        return ending

    def _listen(self, connection: ClientConnection) -> str:
        heard_at = time.monotonic()
        while not self._stopping.is_set():
            try:
                frame = connection.recv(_WAKE_SECONDS, decode=False)
            except ConnectionClosed:
                break
            except TimeoutError:
                if time.monotonic() - heard_at > self._stall_seconds:
                    return f"was silent for {self._stall_seconds:g} s"
            else:
                self._take(frame)
                heard_at = time.monotonic()
        return "was closed"

    def _take(self, frame: bytes) -> None:
        origin = f"{self._feed.checkpoint.source} stream"
        items: list[Arrival | Failure]
        try:
            items = [Arrival(message, origin) for message in self._feed.read(parse_object(frame))]
        except PalabreError:
            raise
        except Exception as error:
            items = [Failure(origin, cause_of(error), frame)]
            logger.warning("An event of the %s is kept as a dead letter: %s.", origin, cause_of(error))
        if items:
            self._intake.accept(items)
            self.accepted += sum(isinstance(item, Arrival) for item in items)
        if items or time.monotonic() - self._saved_at > _SAVE_SECONDS:
            self._feed.checkpoint.save()
            self._saved_at = time.monotonic()


def open_stream(address: str, headers: Mapping[str, str] | None = None) -> AbstractContextManager[ClientConnection]:
    """Open a WebSocket. Its close timeout is short, as a busy stream's close frame comes after all that is unread."""
    return connect(address, additional_headers=headers, max_size=_MAX_FRAME_BYTES, close_timeout=1)


def status_error(source: str, status: int) -> PalabreError:
    """The error for an HTTP status: transient if trying again may help."""
    if status in (401, 403):
        return PalabreError(f"{source} refused access (status {status}). Check the token and its scopes.")
    if status in (408, 429) or status >= 500:
        return TransientError(f"{source} answered with status {status}.")
    return PalabreError(f"{source} answered with status {status}. Check --server.")
