"""The result of a check, and the checks' wording that both deployments share."""

from collections.abc import Callable
from typing import Literal, NamedTuple

from palabre_workers.runtime.errors import explain

Status = Literal["ok", "warning", "failed"]


class CheckResult(NamedTuple):
    """The outcome of one check. Unless it is `ok`, `detail` ends with the fix."""

    check: str
    status: Status
    detail: str


class CheckWarning(Exception):
    """Raised by a check when Palabre works, but something needs attention."""


def run_check(name: str, check: Callable[[], str]) -> CheckResult:
    """Run a check, which either returns a description or raises."""
    try:
        return CheckResult(name, "ok", check())
    except CheckWarning as warning:
        return CheckResult(name, "warning", str(warning))
    except Exception as error:
        return CheckResult(name, "failed", " ".join(explain(error)[0].split()))


def dead_letters_detail(count: int) -> str:
    """The check on dead letters, given how many wait."""
    if count:
        raise CheckWarning(f"{count:,} waiting. See: palabre dead-letters list")
    return "none waiting"


def outbox_detail(failing: int) -> str:
    """The check on the outbox, given how many deliveries have failed."""
    if failing:
        raise CheckWarning(f"{failing:,} refused by their destination so far. See: palabre outbox")
    return "no notification is failing"
