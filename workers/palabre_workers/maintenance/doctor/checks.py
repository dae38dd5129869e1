"""The checks of `palabre doctor`. None of them changes anything."""

from collections.abc import Callable
from typing import Literal, NamedTuple

from palabre_workers.runtime.errors import explain

Status = Literal["ok", "warning", "failed"]


class CheckResult(NamedTuple):
    """The outcome of one check. Unless it is `ok`, `detail` ends with the cure."""

    check: str
    status: Status
    detail: str


class CheckWarning(Exception):
    """Raised by a check where Palabre works, but something needs a look."""


def run_check(name: str, check: Callable[[], str]) -> CheckResult:
    """A check returns what it found, or raises."""
    try:
        return CheckResult(name, "ok", check())
    except CheckWarning as warning:
        return CheckResult(name, "warning", str(warning))
    except Exception as error:
        return CheckResult(name, "failed", " ".join(explain(error)[0].split()))


def dead_letters_detail(count: int) -> str:
    """For both deployments."""
    if count:
        raise CheckWarning(f"{count:,} waiting. See: palabre dead-letters list")
    return "none waiting"


def outbox_detail(failing: int) -> str:
    """For both deployments."""
    if failing:
        raise CheckWarning(f"{failing:,} refused by their destination so far. See: palabre outbox")
    return "no notification is failing"
