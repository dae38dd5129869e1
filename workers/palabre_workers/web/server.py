"""Run the application on a port, with its background work, until it is told to stop."""

import asyncio
import errno
import socket
import threading
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager

import h11
import uvicorn
from uvicorn.protocols.http.h11_impl import H11Protocol

from palabre_workers.runtime.errors import PalabreError, UnavailableError
from palabre_workers.runtime.stopping import stopping_on_signals
from palabre_workers.web.access import HOW_TO_MAKE_A_TOKEN, Access
from palabre_workers.web.app import build_app
from palabre_workers.web.limits import BODY_SECONDS
from palabre_workers.web.origins import is_loopback
from palabre_workers.web.services import Services

REQUEST_SECONDS = BODY_SECONDS + 5
_FINISH_SECONDS = 10


def listen(host: str, port: int, access: Access) -> socket.socket:
    """The server's socket. Take it before loading the model, so that a mistake is told at once."""
    if not access.has_tokens and not all(map(is_loopback, (host, *access.allowed_hosts))):
        raise PalabreError(
            "Other machines could reach this server, so it needs tokens: set PALABRE_READ_TOKEN, PALABRE_WRITE_TOKEN "
            f"or PALABRE_ADMIN_TOKEN. {HOW_TO_MAKE_A_TOKEN}"
        )
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    # With the protocol named, asyncio turns off Nagle's algorithm, which would hold each answer for 40 ms.
    listener = socket.socket(family, socket.SOCK_STREAM, socket.IPPROTO_TCP)
    try:
        listener.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        listener.bind((host, port))
        listener.listen()
    except (OSError, TypeError) as error:
        listener.close()
        if isinstance(error, OSError) and error.errno == errno.EADDRINUSE:
            raise UnavailableError(f"Port {port} of {host} is in use. Choose another with --port.") from None
        cause = getattr(error, "strerror", None) or "not a host name"
        raise PalabreError(f"Cannot listen on port {port} of {host!r}: {cause}.") from None
    return listener


def run_server(
    services: Services,
    host: str = "127.0.0.1",
    port: int = 8000,
    *,
    ready: Callable[[str], object] = lambda _: None,
    listener: socket.socket | None = None,
    access_log: bool = False,
) -> None:
    """Serve until SIGTERM, Ctrl-C or `services.stopping`. `ready` is given the address once requests are taken."""
    with closing(listener or listen(host, port, services.access)) as listener:
        config = uvicorn.Config(
            build_app(services, access_log=access_log),
            http=_WithDeadline,
            ws="none",
            lifespan="off",
            log_config=None,
            access_log=False,
            server_header=False,
            timeout_graceful_shutdown=_FINISH_SECONDS,
        )
        address, port = listener.getsockname()[:2]
        url = f"http://[{address}]:{port}" if ":" in address else f"http://{address}:{port}"
        with stopping_on_signals(services.stopping), services.running():
            _Server(config, services.stopping, lambda: ready(url)).run([listener])


class _Server(uvicorn.Server):
    def __init__(self, config: uvicorn.Config, stopping: threading.Event, ready: Callable[[], object]) -> None:
        super().__init__(config)
        self._stopping = stopping
        self._ready = ready

    @contextmanager
    def capture_signals(self) -> Iterator[None]:
        """uvicorn's own handlers would end before the inbox is drained."""
        yield

    async def startup(self, sockets: list[socket.socket] | None = None) -> None:
        await super().startup(sockets)
        self._ready()

    async def on_tick(self, counter: int) -> bool:
        return self._stopping.is_set() or await super().on_tick(counter)


class _WithDeadline(H11Protocol):
    """Adds a deadline to each request, as uvicorn waits for ever for headers, and for the rest of a refused body."""

    _deadline: asyncio.TimerHandle | None = None

    def connection_made(self, transport: asyncio.Transport) -> None:  # type: ignore[override]
        super().connection_made(transport)
        self._deadline = self.loop.call_later(REQUEST_SECONDS, self.transport.close)

    def data_received(self, data: bytes) -> None:
        self._deadline = self._deadline or self.loop.call_later(REQUEST_SECONDS, self.transport.close)
        super().data_received(data)
        if self.conn.their_state not in (h11.IDLE, h11.SEND_BODY):
            self._cancel_deadline()

    def connection_lost(self, exc: Exception | None) -> None:
        self._cancel_deadline()
        super().connection_lost(exc)

    def _cancel_deadline(self) -> None:
        if self._deadline:
            self._deadline.cancel()
        self._deadline = None
