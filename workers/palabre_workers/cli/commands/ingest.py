"""`palabre ingest`: analyse and store messages, or hand them to the cluster."""

from dataclasses import replace
from typing import TYPE_CHECKING, Annotated

import typer

from palabre_workers.cli.import_flags import Exports, Jobs, with_import_flags
from palabre_workers.cli.options import DELIVERY, PIPELINE, STORE, with_settings
from palabre_workers.runtime.errors import ExitCode
from palabre_workers.runtime.settings import Settings
from palabre_workers.sources.files.options import ImportOptions

if TYPE_CHECKING:
    from palabre_workers.sources.ingestion import SentTotals, StoredTotals


@with_settings(*PIPELINE, *STORE, *DELIVERY, "conversation_url", "context_days")
@with_import_flags
def ingest(
    settings: Settings,
    options: ImportOptions,
    files: Exports,
    notify: Annotated[bool, typer.Option("--notify", help="These messages are live: deliver their alerts.")] = False,
    jobs: Jobs = None,
) -> None:
    """Analyse messages and store their facts and alerts. With --kafka, send them to the workers.

    The format is found from the content.
    Without --notify the messages are history: their alerts are recorded, and nobody is notified.
    Ingesting a file again, or a longer export of it, adds nothing twice.
    An invalid line is reported with its number, and the exit status is 1.

    Example: palabre ingest tickets.csv "WhatsApp Chat - Maëlle.zip" --agent "Yanis Dorval"
    """
    from palabre_workers import deployment
    from palabre_workers.cli.delivery import deliver_and_report
    from palabre_workers.cli.inputs import Inputs, report
    from palabre_workers.sources.ingestion import StoredTotals

    options = replace(options, time_zone=settings.time_zone, restate_edits=True)
    inputs = Inputs(files, options, progress_bar=True).checked()
    destinations = deployment.local_destinations(settings) if notify else {}
    totals = deployment.ingest(settings, inputs, report, live=notify, destinations=destinations, jobs=jobs)
    for line in inputs.summary():
        print(line)
    if isinstance(totals, StoredTotals):
        _print_stored(totals)
    else:
        _print_sent(totals)
    if destinations:
        deliver_and_report(settings, destinations)
    if totals.left_out:
        raise typer.Exit(ExitCode.PARTIAL)


def _print_stored(totals: "StoredTotals") -> None:
    from palabre_workers.runtime.wording import counted

    messages, facts, alerts = (counted(totals.counts[noun], noun) for noun in ("message", "fact", "alert"))
    print(f"Stored {messages}, {facts} and {alerts} in {totals.database}.")
    notes = {
        "Edits applied": totals.counts["edit"],
        "Deletions applied": totals.counts["delete"],
        "Kept without facts, as rejected": totals.counts["rejected"],
        "Already stored": totals.counts["duplicate"],
        "Left out": totals.left_out,
    }
    for note, count in notes.items():
        if count:
            print(f"{note}: {count:,}.")


def _print_sent(totals: "SentTotals") -> None:
    from palabre_workers.runtime.wording import counted

    print(f"Sent {counted(totals.sent, 'message')} to {totals.topic}.")
    if totals.left_out:
        print(f"Left out, and sent to {totals.dead_letter_topic}: {totals.left_out:,}.")
