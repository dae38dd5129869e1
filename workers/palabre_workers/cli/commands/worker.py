"""`palabre worker`: analyse a cluster's messages until stopped."""

import signal
import sys
from typing import Annotated, Literal

import typer

from palabre_workers.cli.options import DELIVERY, MONITORING, PIPELINE, STORE, with_settings
from palabre_workers.runtime.settings import Settings

_OWN = ("conversation_url", "session_timeout", "retention_days")
_ROLE_HELP = "A tagger runs the network, a discourse worker all the rest. Use the two together, or `both` alone."


@with_settings(*PIPELINE, *STORE, *DELIVERY, *_OWN, *MONITORING)
def worker(
    settings: Settings,
    role: Annotated[
        Literal["both", "tagger", "discourse"], typer.Option(envvar="PALABRE_ROLE", help=_ROLE_HELP)
    ] = "both",
) -> None:
    """Analyse the messages in Kafka, index them and deliver alerts, until SIGTERM.

    Start more workers to share the partitions. On one host, each needs its own --data-dir.

    Example: palabre worker --kafka localhost:9092 --elasticsearch http://localhost:9200
    """
    # Exit at once on SIGTERM until the worker installs its own handler: no work is in progress yet.
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(0))
    settings.require(*(["kafka"] if role == "tagger" else ["kafka", "elasticsearch"]))

    from palabre_workers.cluster.retention import ClusterRetention
    from palabre_workers.cluster.stream.worker import run_worker

    run_worker(settings, role, ClusterRetention(settings))
