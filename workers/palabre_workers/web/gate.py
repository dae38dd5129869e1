"""Middleware for every request: authentication, origin checks and limits, then security headers and the access log."""

import logging
import os
import time
from urllib.parse import urlencode

from fastapi import Request
from fastapi.responses import RedirectResponse, Response
from starlette.datastructures import MutableHeaders
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from palabre_workers.runtime.errors import describe_safely
from palabre_workers.sources.live.nesting import MAX_DEPTH, nests_too_deep
from palabre_workers.web.access import unknown_visitor
from palabre_workers.web.errors import EXPECTED_ERRORS, ApiError, error_response, wants_page
from palabre_workers.web.limits import MAX_BODY_BYTES, SMALL_BODY_BYTES, read_body, unpacked
from palabre_workers.web.origins import check_csrf, check_host, check_origin
from palabre_workers.web.services import Services

logger = logging.getLogger(__name__)

WEBHOOK_PATH = "/v1/webhooks/"
SIGN_IN = "/sign-in"
_STATIC = "/static/"
_METHODS = ("GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS")
SECURITY_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; font-src 'self'; "
        "connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
    ),
    "X-Content-Type-Options": "nosniff",
    "X-Frame-Options": "DENY",
    # With no-referrer, a browser would send the page's own forms with a null Origin.
    "Referrer-Policy": "same-origin",
    "Cross-Origin-Opener-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Permissions-Policy": "camera=(), geolocation=(), microphone=()",
}


class Gate:
    """ASGI middleware.

    It rejects anonymous requests, so a route that forgets to require a right is still not public.
    """

    def __init__(self, app: ASGIApp, services: Services, access_log: bool) -> None:
        self._app = app
        self._access = services.access
        self._limits = services.limits
        self._access_log = access_log

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            await self._app(scope, receive, send)
            return
        request, started, status = Request(scope, receive), time.monotonic(), 0
        is_static = scope["path"].startswith(_STATIC)

        async def send_with_headers(message: Message) -> None:
            nonlocal status
            if message["type"] == "http.response.start":
                status = message["status"]
                headers = MutableHeaders(scope=message)
                headers.update(SECURITY_HEADERS)
                headers.setdefault("Cache-Control", "no-cache" if is_static else "no-store")
            await send(message)

        try:
            # A webhook is authenticated by its signature, whatever host name a tunnel gave the server.
            admitted = receive if scope["path"].startswith(WEBHOOK_PATH) else await self._admit(request, is_static)
            await self._app(scope, admitted, send_with_headers)
        except Exception as error:
            if not isinstance(error, EXPECTED_ERRORS):
                if os.environ.get("PALABRE_DEBUG"):
                    raise
                logger.error("%s failed.", _route(scope), exc_info=error)
            if status:
                logger.warning("%s was cut short by %s.", _route(scope), describe_safely(error))
            else:
                await _refusal(request, error)(scope, receive, send_with_headers)
        if self._access_log and not is_static:
            logger.info("%s %d %.0f ms", _route(scope), status, 1000 * (time.monotonic() - started))

    async def _admit(self, request: Request, is_static: bool) -> Receive:
        """Raise unless the request may go on, and give its body again, unpacked."""
        path = request.scope["path"]
        check_host(request, self._access)
        check_origin(request, self._access)
        visitor = request.state.visitor = self._access.visitor(request)
        is_public = is_static or path == SIGN_IN
        if not is_public:
            if not visitor.rights:
                if "authorization" in request.headers and not wants_page(request):
                    self._limits.count_refusal(request)
                raise unknown_visitor()
            self._limits.authenticated.count_request(visitor.name)
        limit = SMALL_BODY_BYTES if is_public else MAX_BODY_BYTES
        body = await read_body(request, limit)
        body = body and unpacked(request, body, limit)
        if not is_public:
            check_csrf(request, visitor, body)
        # Posted messages are checked one by one, so that one does not stop the others.
        if path != "/v1/messages" and "json" in request.headers.get("content-type", "") and nests_too_deep(body):
            raise ApiError(400, "too_deep", f"The body nests deeper than {MAX_DEPTH} levels.")
        return _replaying(body, request.receive)


def _replaying(body: bytes, receive: Receive) -> Receive:
    pending: list[Message] = [{"type": "http.request", "body": body}]

    async def replay() -> Message:
        return pending.pop() if pending else await receive()

    return replay


def _refusal(request: Request, error: Exception) -> Response:
    if isinstance(error, ApiError) and error.status == 401 and request.method == "GET" and wants_page(request):
        path, query = request.scope.get("raw_path", b"/"), request.scope["query_string"]
        wanted = path + b"?" + query if query else path
        return RedirectResponse(f"{SIGN_IN}?{urlencode({'next': wanted})}", 303)
    return error_response(request, error)


def _route(scope: Scope) -> str:
    """The route as it is declared. The address itself could hold a query, a secret or a conversation's id."""
    method = scope["method"] if scope["method"] in _METHODS else "OTHER"
    declared = getattr(scope.get("route"), "path", None)
    # FastAPI leaves out the prefix of an outer router.
    if declared and scope["path"].startswith("/v1/"):
        declared = "/v1" + declared.removeprefix("/v1")
    return f"{method} {declared or '-'}"
