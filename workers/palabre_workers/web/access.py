"""Who may do what: tokens, the signed-in page's cookie, and the dependencies that routes declare."""

import hashlib
import hmac
import re
import secrets
import time
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal

from fastapi import Request

from palabre_workers.runtime.errors import PalabreError
from palabre_workers.web.errors import ApiError

Right = Literal["read", "write", "admin"]
EVERY_RIGHT: frozenset[Right] = frozenset(("read", "write", "admin"))

COOKIE = "palabre_session"
SESSION_SECONDS = 12 * 3600
MIN_TOKEN_LENGTH = 20
HOW_TO_MAKE_A_TOKEN = "Make one with: openssl rand -hex 24"
_SESSION = re.compile(r"(?P<stamp>(?P<expiry>[0-9]{1,12})-[0-9a-f]{32})(?P<proofs>(\.[0-9a-f]{64}){1,3})")


@dataclass(frozen=True)
class Visitor:
    """The sender of a request. `name` is its key for rate limiting, and reveals no token."""

    rights: frozenset[Right] = frozenset()
    name: str = ""
    by: Literal["nothing", "loopback", "bearer", "cookie"] = "nothing"
    csrf_token: str = ""


@dataclass(frozen=True)
class Access:
    """The tokens of each right. With none at all, whoever reaches the server from its own machine has every right."""

    tokens: Mapping[Right, Sequence[str]] = field(default_factory=dict, repr=False)
    allowed_hosts: Sequence[str] = ()
    _local_csrf_token: str = field(default_factory=lambda: secrets.token_hex(32), repr=False)

    def __post_init__(self) -> None:
        for right, token in self._grants:
            if not re.fullmatch(f"[!-~]{{{MIN_TOKEN_LENGTH},}}", token):
                raise PalabreError(
                    f"--{right}-token (PALABRE_{right.upper()}_TOKEN) takes at least {MIN_TOKEN_LENGTH} ASCII "
                    f"characters, with no space. {HOW_TO_MAKE_A_TOKEN}"
                )
        if len({token for _, token in self._grants}) < len(self._grants):
            raise PalabreError("The tokens for reading, writing and administration must all differ.")

    @property
    def has_tokens(self) -> bool:
        """Whether visitors must say who they are."""
        return bool(self._grants)

    def visitor(self, request: Request) -> Visitor:
        """Who the bearer token, or else the cookie, says that this is."""
        if not self.has_tokens:
            return Visitor(EVERY_RIGHT, "loopback", "loopback", self._local_csrf_token)
        scheme, _, given = request.headers.get("authorization", "").partition(" ")
        # A proxy may put its own Basic credentials in that header.
        if scheme.lower() == "bearer":
            grants = self._matching(given.strip())
            return Visitor(_rights(grants), _sign(grants[0][1], "name"), "bearer") if grants else Visitor()
        cookie = request.cookies.get(COOKIE, "")
        if grants := self._proven(cookie):
            return Visitor(_rights(grants), cookie.partition(".")[0], "cookie", _sign(cookie, "csrf"))
        return Visitor()

    def signed_in(self, token: str, cookie: str) -> str | None:
        """A cookie with the token's right and those of the present cookie, or None if the token is wrong.

        It holds an HMAC made with each token and never the token, so any replica can check it, and changing a token
        revokes it.
        """
        if not (grants := self._matching(token)):
            return None
        stamp = f"{int(time.time()) + SESSION_SECONDS}-{secrets.token_hex(16)}"
        return ".".join([stamp, *(_sign(held, stamp) for held in dict(self._proven(cookie) + grants).values())])

    @property
    def _grants(self) -> list[tuple[Right, str]]:
        return [(right, token) for right, tokens in self.tokens.items() for token in tokens]

    def _matching(self, given: str) -> list[tuple[Right, str]]:
        return [(right, token) for right, token in self._grants if same_secret(given, token)]

    def _proven(self, cookie: str) -> list[tuple[Right, str]]:
        session = _SESSION.fullmatch(cookie)
        if not session or int(session["expiry"]) < time.time():
            return []
        proofs = session["proofs"].split(".")[1:]
        return [
            (right, token)
            for right, token in self._grants
            if any(same_secret(proof, _sign(token, session["stamp"])) for proof in proofs)
        ]


def same_secret(given: str, expected: str) -> bool:
    """Compare in constant time, which reveals neither the secret nor its length."""
    left, right = (hashlib.sha256(text.encode(errors="replace")).digest() for text in (given, expected))
    return hmac.compare_digest(left, right)


def visitor_of(request: Request) -> Visitor:
    """Who sent the request."""
    visitor: Visitor = getattr(request.state, "visitor", Visitor())
    return visitor


def csrf_token(request: Request) -> str:
    """What a page sends with every change: as the form field `csrf`, or as the header X-CSRF-Token."""
    return visitor_of(request).csrf_token


async def reading(request: Request) -> None:
    """The dependency of a route that shows what is stored, or analyses without storing."""
    _require(request, "read")


async def writing(request: Request) -> None:
    """The dependency of a route that adds messages or reviews alerts."""
    _require(request, "write")


async def administering(request: Request) -> None:
    """The dependency of a route that changes the rules."""
    _require(request, "admin")


def unknown_visitor() -> ApiError:
    """The answer to a request with no valid token."""
    message = "This needs a valid token, in the header: Authorization: Bearer TOKEN"
    return ApiError(401, "unauthorized", message, headers={"WWW-Authenticate": "Bearer"})


def _require(request: Request, right: Right) -> None:
    rights = visitor_of(request).rights
    if not rights:
        raise unknown_visitor()
    if right not in rights:
        raise ApiError(403, "forbidden", f"This needs the {right} token.", right=right)


def _rights(grants: Sequence[tuple[Right, str]]) -> frozenset[Right]:
    rights = frozenset(right for right, _ in grants)
    return EVERY_RIGHT if "admin" in rights else rights


def _sign(key: str, text: str) -> str:
    return hmac.digest(key.encode(), f"palabre session 1 {text}".encode(), "sha256").hex()
