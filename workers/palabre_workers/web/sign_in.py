"""Signing in to the console with a token, and out again."""

import re

from fastapi import APIRouter, Request
from fastapi.responses import RedirectResponse, Response

from palabre_workers.web import console
from palabre_workers.web.access import COOKIE, SESSION_SECONDS
from palabre_workers.web.gate import SIGN_IN
from palabre_workers.web.origins import form_fields
from palabre_workers.web.services import InjectedServices

router = APIRouter(include_in_schema=False)

_OWN_PATH = re.compile(r"/(?!/)[!-\[\]-~]*")


@router.get(SIGN_IN)
async def sign_in_form(request: Request, services: InjectedServices) -> Response:
    """The form, unless no token is needed."""
    next_path = _own_path(request.query_params.get("next", ""))
    if not services.access.has_tokens:
        return RedirectResponse(next_path, 303)
    return console.sign_in_page(request, next_path=next_path, failed=False)


@router.post(SIGN_IN)
async def sign_in(request: Request, services: InjectedServices) -> Response:
    """Trade a token for a cookie."""
    form = form_fields(await request.body())
    next_path = _own_path(form.get("next", ""))
    cookie = services.access.signed_in(form.get("token", "").strip(), request.cookies.get(COOKIE, ""))
    if cookie is None:
        services.limits.count_refusal(request)
        page = console.sign_in_page(request, next_path=next_path, failed=True)
        page.status_code = 401
        return page
    response = RedirectResponse(next_path, 303)
    # The browser's Origin tells that it uses TLS, even where a proxy ends it. Lax lets a shared link open signed in.
    secure = request.scope["scheme"] == "https" or request.headers.get("origin", "").startswith("https:")
    response.set_cookie(COOKIE, cookie, max_age=SESSION_SECONDS, secure=secure, httponly=True, samesite="lax")
    return response


@router.post("/sign-out")
async def sign_out() -> Response:
    """Drop the cookie."""
    response = RedirectResponse(SIGN_IN, 303)
    response.delete_cookie(COOKIE, httponly=True)
    return response


def _own_path(wanted: str) -> str:
    """The path if it is local, else `/`. Browsers take `//host` and `/\\host` for other sites."""
    return wanted if _OWN_PATH.fullmatch(wanted) else "/"
