"""`palabre analyze`: print the analysis of each message, and store nothing."""

from dataclasses import replace

import typer

from palabre_workers.cli.import_flags import Exports, with_import_flags
from palabre_workers.cli.options import PIPELINE, with_settings
from palabre_workers.errors import ExitCode
from palabre_workers.settings import Settings
from palabre_workers.sources.options import ImportOptions


@with_settings(*PIPELINE)
@with_import_flags
def analyze(settings: Settings, options: ImportOptions, files: Exports) -> None:
    """Print one analysis a line for each message, in input order. Nothing is stored.

    The format is found from the content. A newest-first export is put in order.

    An invalid line is reported with its number, the rest are analysed, and the exit status is 1.

    Example: echo '{"conversation_id": "c1", "text": "Je vais résilier"}' | palabre analyze -
    """
    import sys

    from palabre_schemas import Analysis
    from palabre_workers.analyser import load_analyser
    from palabre_workers.background import in_background
    from palabre_workers.batch import analyse_batch
    from palabre_workers.cli.inputs import Inputs, report
    from palabre_workers.records import Entry, Failure
    from palabre_workers.reloading import Reloading

    options = replace(options, time_zone=settings.time_zone)
    inputs = Inputs(files, options, progress_bar=not sys.stdout.isatty()).checked()
    analyser = Reloading(settings, load_analyser)
    states: dict[str, str] = {}
    complete = True
    with in_background(analyser.chores):
        for arrivals, invalid in inputs:
            result = analyse_batch(analyser.current, arrivals, states, histories=None)
            states |= result.states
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
