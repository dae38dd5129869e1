"""The application: every route, behind one gate."""

from pathlib import Path

from fastapi import FastAPI
from fastapi.staticfiles import StaticFiles

from palabre_workers.web import api, console
from palabre_workers.web.errors import EXPECTED_ERRORS, error_response
from palabre_workers.web.services import Services


def build_app(services: Services) -> FastAPI:
    """The ASGI application."""
    app = FastAPI(title="Palabre", version="1", openapi_url="/v1/openapi.json", docs_url=None, redoc_url=None)
    app.state.services = services
    app.state.error_page = getattr(console, "error_page", None)
    for kind in EXPECTED_ERRORS:
        app.add_exception_handler(kind, error_response)

    @app.middleware("http")
    async def identify(request, call_next):  # type: ignore[no-untyped-def]
        request.state.visitor = services.access.visitor(request)
        return await call_next(request)

    app.include_router(api.router)
    app.include_router(console.router, include_in_schema=False)
    app.mount("/static", StaticFiles(directory=Path(console.__file__).with_name("static"), check_dir=False))
    return app
