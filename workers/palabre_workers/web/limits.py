"""Limits on what a request may cost: the size and slowness of its body, and the rate of requests."""

import asyncio
import time
import zlib
from collections import OrderedDict
from collections.abc import Iterator
from contextlib import AbstractContextManager, ExitStack, contextmanager, nullcontext

from fastapi import Request
from starlette.requests import ClientDisconnect

from palabre_workers.web.errors import RETRY_SOON, ApiError

MAX_BODY_BYTES = 4_000_000
SMALL_BODY_BYTES = 64 * 1024
BODY_SECONDS = 10.0
DEFAULT_RATE = 200
_BURST_SECONDS = 10
_REFUSALS_A_SECOND = 2
_LARGE_UNVERIFIED_BODIES = 16
_SENDERS_REMEMBERED = 10_000


class RateLimiter:
    """A token bucket for each sender. Only the event loop uses it, so it has no lock."""

    def __init__(self, rate: float) -> None:
        self._rate = rate
        self._buckets: OrderedDict[str, tuple[float, float]] = OrderedDict()

    def count_request(self, sender: str) -> None:
        """Count a request, or refuse it."""
        if not self._rate:
            return
        moment, burst = time.monotonic(), self._rate * _BURST_SECONDS
        left, then = self._buckets.pop(sender, (burst, moment))
        left = min(burst, left + (moment - then) * self._rate)
        self._buckets[sender] = (left - 1 if left >= 1 else left, moment)
        if len(self._buckets) > _SENDERS_REMEMBERED:
            self._buckets.popitem(last=False)
        if left < 1:
            message = f"Too many requests: the limit is {self._rate:g} a second."
            raise ApiError(429, "too_many_requests", message, headers={"Retry-After": "1"})


class Limits:
    """A server's limits.

    Authenticated senders and refused ones are counted apart, so the latter cannot starve the former.
    """

    def __init__(self, rate: float = DEFAULT_RATE) -> None:
        self.authenticated = RateLimiter(rate)
        self._refused = RateLimiter(_REFUSALS_A_SECOND)
        self._large_bodies = 0

    def count_refusal(self, request: Request) -> None:
        """Count a wrong token or signature. After a few, the address gets status 429."""
        self._refused.count_request(request.client.host if request.client else "")

    @contextmanager
    def large_unverified_body(self) -> Iterator[None]:
        """Limit how many large bodies are read before their signature is checked.

        Calls of a usual size always get through.
        """
        if self._large_bodies >= _LARGE_UNVERIFIED_BODIES:
            raise ApiError(503, "unavailable", "Too many large bodies are coming in at once.", headers=RETRY_SOON)
        self._large_bodies += 1
        try:
            yield
        finally:
            self._large_bodies -= 1


async def read_body(
    request: Request, limit: int = MAX_BODY_BYTES, *, when_large: AbstractContextManager[None] | None = None
) -> bytes:
    """The raw body, within limits of size and time. `when_large` is entered once it exceeds `SMALL_BODY_BYTES`."""
    declared = request.headers.get("content-length", "")
    if declared.isdecimal() and (len(declared) > 20 or int(declared) > limit):
        raise _too_large(limit)
    body = bytearray()
    try:
        with ExitStack() as held:
            async with asyncio.timeout(BODY_SECONDS):
                async for chunk in request.stream():
                    if len(body) + len(chunk) > limit:
                        raise _too_large(limit)
                    if len(body) <= SMALL_BODY_BYTES < len(body) + len(chunk):
                        held.enter_context(when_large or nullcontext())
                    body += chunk
    except TimeoutError:
        message = f"The body did not arrive within {BODY_SECONDS:g} seconds."
        raise ApiError(408, "too_slow", message, headers={"Connection": "close"}) from None
    except ClientDisconnect:
        raise ApiError(400, "bad_request", "The connection closed before the end of the body.") from None
    return bytes(body)


def unpacked(request: Request, body: bytes, limit: int = MAX_BODY_BYTES) -> bytes:
    """The body without its content encoding. No more than the limit is ever unpacked."""
    encoding = request.headers.get("content-encoding", "identity").strip().lower()
    if encoding == "identity":
        return body
    if encoding != "gzip":
        raise ApiError(415, "unsupported_encoding", "The only content encoding that is read is gzip.")
    unpacker = zlib.decompressobj(wbits=zlib.MAX_WBITS | 16)
    broken = ApiError(400, "invalid_gzip", "The body is not one whole gzip stream.")
    try:
        content = unpacker.decompress(body, limit + 1)
    except zlib.error:
        raise broken from None
    if len(content) > limit:
        raise _too_large(limit)
    if not unpacker.eof or unpacker.unused_data:
        raise broken
    return content


def _too_large(limit: int) -> ApiError:
    return ApiError(413, "too_large", f"The body is larger than {limit:,} bytes, as sent or once unpacked.")
