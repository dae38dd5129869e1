"""`palabre analyze`: print the analysis of each message, and store nothing."""

from collections.abc import Iterator
from contextlib import closing, contextmanager
from dataclasses import replace
from typing import TYPE_CHECKING

import typer

from palabre_workers.cli.import_flags import Exports, Jobs, with_import_flags
from palabre_workers.cli.options import PIPELINE, with_settings
from palabre_workers.errors import ExitCode
from palabre_workers.settings import Settings
from palabre_workers.sources.options import ImportOptions

if TYPE_CHECKING:
    from palabre_workers.batch import Analyse


@with_settings(*PIPELINE)
@with_import_flags
def analyze(settings: Settings, options: ImportOptions, files: Exports, jobs: Jobs = 1) -> None:
    """Print one analysis a line for each message, in input order. Nothing is stored.

    The format is found from the content. A newest-first export is put in order.

    An invalid line is reported with its number, the rest are analysed, and the exit status is 1.

    Example: echo '{"conversation_id": "c1", "text": "Je vais résilier"}' | palabre analyze -
    """
    import sys

    from palabre_schemas import Analysis
    from palabre_workers.cli.inputs import Inputs, report
    from palabre_workers.jobs import job_count
    from palabre_workers.passing_states import PassingStates
    from palabre_workers.records import Entry, Failure

    options, jobs = replace(options, time_zone=settings.time_zone), job_count(jobs)
    inputs = Inputs(files, options, progress_bar=not sys.stdout.isatty()).checked()
    complete = True
    with _analysing(settings, jobs) as analyse, closing(PassingStates()) as states:
        for arrivals, invalid in inputs.gathered(jobs):
            result = analyse(arrivals, states.of(arrival.message.conversation_id for arrival in arrivals), None)
            states.keep(result.states)
            for arrival, outcome in zip(arrivals, result.outcomes, strict=True):
                if isinstance(outcome, Entry):
                    print(outcome.analysis.to_json())
                elif isinstance(outcome, Failure):
                    print(Analysis.of(arrival.message, status="rejected", reason=outcome.cause).to_json())
            sys.stdout.flush()
            report(invalid + result.failures)
            complete = complete and not invalid and not result.failures
    for line in inputs.summary():
        print(f"palabre: {line}", file=sys.stderr)
    if not complete:
        raise typer.Exit(ExitCode.PARTIAL)


@contextmanager
def _analysing(settings: Settings, jobs: int) -> Iterator["Analyse"]:
    from palabre_workers.analyser import load_analyser
    from palabre_workers.background import in_background
    from palabre_workers.batch import analyse_batch
    from palabre_workers.jobs import processes
    from palabre_workers.reloading import Reloading

    if jobs > 1:
        with processes(jobs, settings, load_analyser) as analyse:
            yield analyse
    else:
        analyser = Reloading(settings, load_analyser)
        with in_background(analyser.chores):
            yield lambda *batch: analyse_batch(analyser.current, *batch)
