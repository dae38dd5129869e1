"""The `palabre` command: its entry point, and the one place where errors become a line and an exit status."""

import atexit
import gc
import io
import logging
import os
import sys
from collections.abc import Sequence
from typing import NoReturn

from palabre_workers.cli.app import build_app
from palabre_workers.runtime.errors import ExitCode, explain


def main(arguments: Sequence[str] | None = None) -> None:
    """Run a command and exit."""
    # A batch makes many objects that live until its end, so frequent garbage collections would be wasted.
    gc.set_threshold(100_000, 2, 2)
    if isinstance(sys.stdout, io.TextIOWrapper):
        # JSON Lines is UTF-8, whatever the locale says.
        sys.stdout.reconfigure(encoding="utf-8", errors="replace")
    # The clients' own warnings would only repeat, less clearly, the one line that an error becomes.
    for library in ("kafka", "elastic_transport", "urllib3"):
        logging.getLogger(library).addHandler(logging.NullHandler())
    _show_own_log()
    try:
        try:
            build_app(next(iter(sys.argv[1:] if arguments is None else arguments), None))(
                args=arguments, prog_name="palabre"
            )
        finally:
            sys.stdout.flush()
            # Spares the garbage collections that Python runs at exit.
            atexit.register(gc.freeze)
    except SystemExit as stop:
        # typer turns a broken pipe into status 1, which here means invalid input.
        if isinstance(stop.__context__, BrokenPipeError):
            _leave_quietly()
        raise
    except BrokenPipeError:
        _leave_quietly()
    except KeyboardInterrupt:
        sys.exit(ExitCode.INTERRUPTED)
    except Exception as error:
        if os.environ.get("PALABRE_DEBUG"):
            raise
        message, status = explain(error)
        print(f"palabre: {message}", file=sys.stderr)
        sys.exit(status)


def _show_own_log() -> None:
    """Send Palabre's own log, such as a reload of the rules, to standard error."""
    handler = logging.StreamHandler()
    handler.setFormatter(logging.Formatter("palabre: %(message)s"))
    logger = logging.getLogger("palabre_workers")
    logger.handlers = [handler]
    logger.setLevel(logging.INFO)


def _leave_quietly() -> NoReturn:
    # Python flushes standard output once more on its way out, and would complain.
    os.dup2(os.open(os.devnull, os.O_WRONLY), 1)
    sys.exit(ExitCode.BROKEN_PIPE)
