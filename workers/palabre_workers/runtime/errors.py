"""The errors that a user can act on, and the exit status of each."""

import traceback
from enum import IntEnum
from pathlib import Path


class ExitCode(IntEnum):
    """What a command's exit status means."""

    PARTIAL = 1
    """Some of the input was reported and left out; the rest was processed."""
    USAGE = 2
    UNAVAILABLE = 3
    INTERNAL = 70
    INTERRUPTED = 130
    BROKEN_PIPE = 141


class PalabreError(Exception):
    """A wrong argument, setting or file. The message is shown as it is, so it must name the cause and the fix."""

    exit_code = ExitCode.USAGE


class UnavailableError(PalabreError):
    """A server or the database cannot be used."""

    exit_code = ExitCode.UNAVAILABLE


class TransientError(UnavailableError):
    """A server is down or overloaded, and the same call may succeed later."""


def describe_safely(error: BaseException) -> str:
    """An unexpected error's type and location. Its message is left out, as it may quote what a user wrote."""
    frames = traceback.extract_tb(error.__traceback__)
    if not frames:
        return type(error).__name__
    frame = frames[-1]
    return f"{type(error).__name__} in {frame.name} ({'/'.join(Path(frame.filename).parts[-2:])}:{frame.lineno})"


def explain(error: BaseException) -> tuple[str, ExitCode]:
    """The line to show for any error, and the exit status."""
    from palabre_schemas import UnknownVersionError

    if isinstance(error, PalabreError):
        return str(error), error.exit_code
    if isinstance(error, UnknownVersionError):
        return str(error), ExitCode.UNAVAILABLE
    if isinstance(error, OSError) and error.strerror:
        if error.filename:
            return f"{error.filename}: {error.strerror}.", ExitCode.USAGE
        return f"{error.strerror}.", ExitCode.UNAVAILABLE
    advice = "This is a bug; PALABRE_DEBUG=1 shows the details, which may quote messages."
    return f"{describe_safely(error)}. {advice}", ExitCode.INTERNAL
