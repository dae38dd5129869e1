"""`palabre analyze`: print the analysis of each message, and store nothing."""

from contextlib import closing
from dataclasses import replace

import typer

from palabre_workers.cli.import_flags import Exports, Jobs, with_import_flags
from palabre_workers.cli.options import PIPELINE, with_settings
from palabre_workers.runtime.errors import ExitCode
from palabre_workers.runtime.settings import Settings
from palabre_workers.sources.files.options import ImportOptions


@with_settings(*PIPELINE)
@with_import_flags
def analyze(settings: Settings, options: ImportOptions, files: Exports, jobs: Jobs = None) -> None:
    """Print one analysis a line for each message, in input order. Nothing is stored.

    The format is found from the content. A newest-first export is put in order.

    An invalid line is reported with its number, the rest are analysed, and the exit status is 1.

    Example: echo '{"conversation_id": "c1", "text": "Je vais résilier"}' | palabre analyze -
    """
    import sys

    from palabre_schemas import Analysis
    from palabre_workers.analysis.analyser import load_analyser
    from palabre_workers.analysis.jobs import job_count, open_jobs
    from palabre_workers.analysis.records import Entry, Failure
    from palabre_workers.analysis.temporary_states import TemporaryStateStore
    from palabre_workers.cli.inputs import Inputs, report

    options = replace(options, time_zone=settings.time_zone)
    inputs = Inputs(files, options, progress_bar=not sys.stdout.isatty()).checked()
    jobs, complete = job_count(jobs, inputs.size, settings), True
    with open_jobs(jobs, settings, load_analyser) as analyse, closing(TemporaryStateStore()) as states:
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
