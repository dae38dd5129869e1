"""Host, origin and CSRF checks, which keep out other sites and undeclared proxies."""

import ipaddress
from urllib.parse import parse_qs, urlsplit

from fastapi import Request

from palabre_workers.web.access import Access, Visitor, same_secret
from palabre_workers.web.errors import ApiError

SAFE_METHODS = ("GET", "HEAD", "OPTIONS")
_PROXY_HEADERS = ("forwarded", "via", "x-forwarded-for", "x-forwarded-host", "x-forwarded-proto", "x-real-ip")
_MAX_FORM_FIELDS = 1000


def host_name(authority: str) -> str:
    """The name in `name:port`, in lower case and without brackets. It is empty if that is not a host."""
    try:
        parts = urlsplit(f"//{authority}")
    except ValueError:
        return ""
    return (parts.hostname or "").removesuffix(".") if parts.netloc == authority and "@" not in authority else ""


def is_loopback(name: str) -> bool:
    """Whether only this machine answers to the name or address."""
    return name == "localhost" or (_is_address(name) and ipaddress.ip_address(name).is_loopback)


def check_host(request: Request, access: Access) -> None:
    """Refuse a name that is not the server's: through DNS rebinding, another site's page would count as its own."""
    name = host_name(request.headers.get("host", ""))
    # nginx rewrites Host and adds no header unless told to, but it then speaks HTTP/1.0, as no browser does.
    proxied = any(header in request.headers for header in _PROXY_HEADERS) or request.scope["http_version"] == "1.0"
    if proxied and not access.has_tokens:
        message = "This request came through a proxy. Until tokens are set, only webhooks may."
        raise ApiError(403, "tokens_needed", message)
    if not (is_loopback(name) or name in access.allowed_hosts or (access.has_tokens and _is_address(name))):
        message = "This server does not answer to that host name. Start it with tokens and --allowed-host NAME."
        raise ApiError(421, "unknown_host", message)


def check_origin(request: Request, access: Access) -> None:
    """Refuse what another site's page makes a browser send. Following a link is allowed."""
    headers = request.headers
    if request.method in SAFE_METHODS and headers.get("sec-fetch-mode") == "navigate":
        return
    authority = headers.get("origin", "").partition("://")[2]
    own = "origin" not in headers or authority == headers.get("host") or host_name(authority) in access.allowed_hosts
    if not own or headers.get("sec-fetch-site", "none") not in ("same-origin", "none"):
        raise ApiError(403, "cross_site", "Pages of other sites may not call this server.")


def check_csrf(request: Request, visitor: Visitor, body: bytes) -> None:
    """A change that a browser makes must carry the token of the page that asked for it."""
    if request.method in SAFE_METHODS or visitor.by == "bearer":
        return
    from_browser = "origin" in request.headers or "sec-fetch-site" in request.headers
    if visitor.by == "loopback" and not from_browser and request.scope["path"].startswith("/v1/"):
        return
    given = request.headers.get("x-csrf-token") or form_fields(body).get("csrf", "")
    if not same_secret(given, visitor.csrf_token):
        raise ApiError(403, "csrf", "This page is out of date. Load it again, and retry.")


def form_fields(body: bytes) -> dict[str, str]:
    """The fields of a URL-encoded form."""
    try:
        fields = parse_qs(body.decode(errors="replace"), max_num_fields=_MAX_FORM_FIELDS)
    except ValueError:
        return {}
    return {name: values[0] for name, values in fields.items()}


def _is_address(name: str) -> bool:
    try:
        ipaddress.ip_address(name)
    except ValueError:
        return False
    return True
