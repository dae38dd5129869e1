"""Add a group of flags to a command, which receives their values as one argument."""

import functools
import inspect
from collections.abc import Callable, Iterable
from typing import Any

from palabre_workers.cli.options import Command


def with_flag_group(
    argument: str, flags: Iterable[inspect.Parameter], combine: Callable[..., object]
) -> Callable[[Command], Command]:
    """A decorator that passes the flags by name to `combine`, and its result to the command as `argument`."""
    added = [flag.replace(kind=inspect.Parameter.KEYWORD_ONLY) for flag in flags]

    def decorate(command: Command) -> Command:
        @functools.wraps(command)
        def run(**arguments: Any) -> None:
            combined = combine(**{flag.name: arguments.pop(flag.name) for flag in added})
            command(**arguments, **{argument: combined})

        own = [each for each in inspect.signature(command).parameters.values() if each.name != argument]
        run.__signature__ = inspect.Signature(own + added)  # type: ignore[attr-defined]
        return run

    return decorate
