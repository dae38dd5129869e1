"""`palabre reindex`: analyse the stored messages again, after a change of model or rules."""

import signal
import sys
import time
from collections.abc import Iterable
from typing import TYPE_CHECKING

import typer

from palabre_workers.cli.options import PIPELINE, STORE, with_settings
from palabre_workers.runtime.errors import ExitCode
from palabre_workers.runtime.settings import Settings

if TYPE_CHECKING:
    from palabre_workers.maintenance.reanalysis import ReanalysedBatch

_PROGRESS_SECONDS = 10


@with_settings(*PIPELINE, *STORE, "conversation_url")
def reindex(settings: Settings) -> None:
    """Analyse every stored message again, with this model and these rules. Nobody is notified.

    Searches and workers go on meanwhile. On a cluster, restart the workers with the new model first: this fills a new
    index, and swaps it in at the end. A message that fails keeps its analysis, and the exit status is 1.

    Example: palabre reindex --model-dir models/2026-03
    """
    from palabre_workers.analysis.analyser import load_analyser
    from palabre_workers.deployment import open_reindex

    # Treat SIGTERM as Ctrl-C, so that it cleans up too.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    with open_reindex(settings, load_analyser) as run:
        failed = _report_progress(run.batches)
    if run.closing_line:
        print(run.closing_line)
    if failed:
        raise typer.Exit(ExitCode.PARTIAL)


def _report_progress(batches: "Iterable[ReanalysedBatch]") -> int:
    from palabre_workers.analysis.records import Failure
    from palabre_workers.cli.display import plain
    from palabre_workers.runtime.wording import counted

    done = changed = failed = 0
    said_at = time.monotonic()
    for batch in batches:
        for stored, outcome in batch.outcomes:
            if isinstance(outcome, Failure):
                failed += 1
                print(plain(f"palabre: {outcome.origin}: {outcome.cause}").plain, file=sys.stderr)
            else:
                done, changed = done + 1, changed + (outcome.analysis.to_json() != stored.analysis.to_json())
        if time.monotonic() - said_at > _PROGRESS_SECONDS:
            print(f"{counted(done, 'message')} so far.", file=sys.stderr)
            said_at = time.monotonic()
    kept = f" Kept as they were: {failed:,}." if failed else ""
    print(f"Analysed {counted(done, 'message')} again, of which {changed:,} changed.{kept}")
    return failed
