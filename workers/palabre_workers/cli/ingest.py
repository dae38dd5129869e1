"""`palabre ingest`: analyse and store messages, or hand them to the cluster."""

from collections import Counter
from contextlib import closing, nullcontext
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from palabre_workers.cli.import_flags import Exports, Jobs, with_import_flags
from palabre_workers.cli.options import DELIVERY, PIPELINE, STORE, with_settings
from palabre_workers.errors import ExitCode
from palabre_workers.settings import Settings
from palabre_workers.sources.options import ImportOptions

if TYPE_CHECKING:
    from palabre_workers.cli.inputs import Inputs


@with_settings(*PIPELINE, *STORE, *DELIVERY, "conversation_url", "context_days")
@with_import_flags
def ingest(
    settings: Settings,
    options: ImportOptions,
    files: Exports,
    notify: Annotated[bool, typer.Option("--notify", help="These messages are live: deliver their alerts.")] = False,
    jobs: Jobs = 1,
) -> None:
    """Analyse messages and store their facts and alerts. With --kafka, send them to the workers.

    The format is found from the content.
    Without --notify the messages are history: their alerts are recorded, and nobody is notified.
    Ingesting a file again, or a longer export of it, adds nothing twice.
    An invalid line is reported with its number, and the exit status is 1.

    Example: palabre ingest tickets.csv "WhatsApp Chat - Maëlle.zip" --agent "Yanis Dorval"
    """
    from palabre_workers.cli.inputs import Inputs

    options = replace(options, time_zone=settings.time_zone, restate_edits=True)
    inputs = Inputs(files, options, progress_bar=True).checked()
    on_cluster = settings.kafka or settings.elasticsearch
    left_out = _send(settings, inputs, notify) if on_cluster else _store(settings, inputs, notify, jobs)
    if left_out:
        raise typer.Exit(ExitCode.PARTIAL)


def _store(settings: Settings, inputs: "Inputs", notify: bool, jobs: int) -> int:
    from palabre_workers.alerts.embedded import embedded_chores
    from palabre_workers.analyser import load_analyser
    from palabre_workers.background import in_background
    from palabre_workers.cli.deliver import deliver_now, required_destinations
    from palabre_workers.cli.inputs import report
    from palabre_workers.expiry import expire_contexts
    from palabre_workers.jobs import job_count, processes
    from palabre_workers.reloading import Reloading
    from palabre_workers.stores.sqlite import SqliteStore

    destinations = required_destinations(settings) if notify else {}
    totals: Counter[str] = Counter()
    jobs = job_count(jobs)
    with (
        closing(SqliteStore.notifying(settings, destinations)) as store,
        processes(jobs, settings, load_analyser) if jobs > 1 else nullcontext() as analyse,
    ):
        analyser = Reloading(settings, load_analyser)
        reloading = [] if analyse else analyser.chores
        with in_background(reloading + (embedded_chores(settings, destinations) if notify else [])):
            for arrivals, invalid in inputs.gathered(jobs):
                arrivals = [replace(arrival, live=notify) for arrival in arrivals]
                result = store.ingest(analyser.current, arrivals, invalid, analyse)
                report(invalid + result.failures)
                totals.update(left_out=len(invalid + result.failures), duplicate=result.outcomes.count(None))
                for entry in result.entries:
                    totals.update([entry.arrival.message.kind, entry.analysis.status])
                    totals.update(fact=len(entry.analysis.facts))
        store.raise_overdue(settings.lateness, import_ended=not notify)
        expire_contexts(store, settings.context_days)
        totals.update(alert=store.alerts_raised)
        for line in inputs.summary():
            print(line)
        _summarise(totals, store.path)
        if notify:
            with store.explained():
                deliver_now(store.outbox, destinations)
    return totals["left_out"]


def _summarise(totals: Counter[str], path: Path) -> None:
    from palabre_workers.cli.display import counted

    message, fact, alert = (counted(totals[noun], noun) for noun in ("message", "fact", "alert"))
    print(f"Stored {message}, {fact} and {alert} in {path}.")
    notes = {
        "edit": "Edits applied",
        "delete": "Deletions applied",
        "rejected": "Kept without facts, as rejected",
        "duplicate": "Already stored",
        "left_out": "Left out",
    }
    for name, note in notes.items():
        if totals[name]:
            print(f"{note}: {totals[name]:,}.")


def _send(settings: Settings, inputs: "Inputs", notify: bool) -> int:
    from palabre_workers.cli.display import counted
    from palabre_workers.cli.inputs import report
    from palabre_workers.stream.producer import Producer
    from palabre_workers.stream.topics import Topics, check_topics

    settings.require("kafka")
    check_topics(settings)
    sent = left_out = 0
    with closing(Producer(settings)) as producer:
        for arrivals, invalid in inputs:
            oversized = producer.send_messages([replace(arrival, live=notify) for arrival in arrivals])
            report(invalid + oversized)
            producer.send_dead_letters(invalid + oversized)
            sent += len(arrivals) - len(oversized)
            left_out += len(invalid + oversized)
    for line in inputs.summary():
        print(line)
    topics = Topics.of(settings)
    print(f"Sent {counted(sent, 'message')} to {topics.messages}.")
    if left_out:
        print(f"Left out, and sent to {topics.dead_letters}: {left_out:,}.")
    return left_out
