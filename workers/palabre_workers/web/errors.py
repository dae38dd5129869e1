"""The single format of the server's error responses."""

from collections.abc import Mapping
from http import HTTPStatus
from typing import Any

from fastapi import Request
from fastapi.exceptions import RequestValidationError
from fastapi.responses import JSONResponse, Response
from pydantic import BaseModel, ConfigDict
from starlette.exceptions import HTTPException

from palabre.query import QueryError
from palabre_schemas import UnknownVersionError
from palabre_workers.runtime.errors import PalabreError, UnavailableError

EXPECTED_ERRORS = (HTTPException, RequestValidationError, PalabreError, QueryError, UnknownVersionError)
RETRY_SOON = {"Retry-After": "5"}


class Problem(BaseModel):
    """`code` is for programs and never changes; `message` is for people. Some errors add fields."""

    model_config = ConfigDict(extra="allow")

    code: str
    message: str


class ErrorBody(BaseModel):
    """The body of every answer whose status is 400 or more."""

    error: Problem


class ApiError(HTTPException):
    """Raise it from any route. `details` become further fields of the error."""

    def __init__(
        self, status: int, code: str, message: str, *, headers: Mapping[str, str] | None = None, **details: Any
    ) -> None:
        super().__init__(status, message, headers)
        self.status = status
        self.code = code
        self.message = message
        self.details = details


def as_api_error(error: Exception) -> ApiError:
    """What to tell the client. An unexpected error's own message is left out, as it may quote a user."""
    if isinstance(error, ApiError):
        return error
    if isinstance(error, HTTPException):
        code = HTTPStatus(error.status_code).phrase.lower().replace(" ", "_")
        return ApiError(error.status_code, code, str(error.detail), headers=error.headers)
    if isinstance(error, RequestValidationError):
        problems = (f"{'.'.join(map(str, found['loc']))}: {found['msg']}" for found in error.errors()[:10])
        return ApiError(422, "invalid_request", "; ".join(problems))
    if isinstance(error, QueryError):
        return ApiError(400, "invalid_query", str(error))
    if isinstance(error, UnavailableError | UnknownVersionError):
        return ApiError(503, "unavailable", str(error), headers=RETRY_SOON)
    if isinstance(error, PalabreError):
        return ApiError(400, "bad_request", str(error))
    return ApiError(500, "internal", "This is a bug in Palabre. The server's log says where.")


def error_response(request: Request, error: Exception) -> Response:
    """JSON, or the console's page where a browser asked for a page."""
    found = as_api_error(error)
    if wants_page(request):
        response: Response = request.app.state.error_page(request, found)
    else:
        body = {"error": {"code": found.code, "message": found.message, **found.details}}
        response = JSONResponse(body, found.status)
    response.headers.update(found.headers or {})
    return response


def wants_page(request: Request) -> bool:
    """Whether a person will read the answer."""
    return not request.scope["path"].startswith("/v1/") and "text/html" in request.headers.get("accept", "")
