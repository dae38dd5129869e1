"""The checks of `palabre doctor`. None of them changes anything."""

from collections.abc import Callable
from typing import Literal, NamedTuple

from palabre_workers.errors import explain

Status = Literal["ok", "warning", "failed"]


class Finding(NamedTuple):
    """The outcome of one check. Unless it is `ok`, `detail` ends with the cure."""

    check: str
    status: Status
    detail: str


class Concern(Exception):
    """Raised by a check where Palabre works, but something needs a look."""


def run_check(name: str, check: Callable[[], str]) -> Finding:
    """A check returns what it found, or raises."""
    try:
        return Finding(name, "ok", check())
    except Concern as concern:
        return Finding(name, "warning", str(concern))
    except Exception as error:
        return Finding(name, "failed", " ".join(explain(error)[0].split()))
