"""The application: every route, behind one gate."""

from pathlib import Path
from typing import Any

from fastapi import FastAPI
from fastapi.staticfiles import StaticFiles

from palabre_workers.web import api, console, messages, sign_in, webhooks
from palabre_workers.web.errors import EXPECTED_ERRORS, ErrorBody, error_response
from palabre_workers.web.gate import Gate
from palabre_workers.web.services import Services


class _Application(FastAPI):
    def openapi(self) -> dict[str, Any]:
        """Add the bearer scheme, which FastAPI does not know of since the gate checks tokens."""
        document = super().openapi()
        token = {"type": "http", "scheme": "bearer", "description": "Needed once the server has tokens."}
        document["components"]["securitySchemes"] = {"token": token}
        document["security"] = [{"token": []}]
        return document


def build_app(services: Services, *, access_log: bool = False) -> FastAPI:
    """The ASGI application. What it accepts is stored while `services.running()`."""
    app = _Application(
        title="Palabre",
        version="1",
        openapi_url="/v1/openapi.json",
        # Their pages load scripts from outside.
        docs_url=None,
        redoc_url=None,
        redirect_slashes=False,
        # Under an OpenTelemetry agent, these would export queries and what failed to validate.
        telemetry={"tracing": False, "logs": False},
        responses={"default": {"model": ErrorBody, "description": "An error."}},
    )
    app.state.services = services
    app.state.error_page = console.error_page
    for kind in EXPECTED_ERRORS:
        app.add_exception_handler(kind, error_response)
    app.add_middleware(Gate, services=services, access_log=access_log)
    for router in (messages.router, webhooks.router, api.router, sign_in.router):
        app.include_router(router)
    app.include_router(console.router, include_in_schema=False)
    app.mount("/static", StaticFiles(directory=Path(console.__file__).with_name("static")))
    return app
