"""`palabre doctor`: check the set-up."""

import typer

from palabre_workers.cli.options import DELIVERY, PIPELINE, STORE, AsJson, with_settings
from palabre_workers.errors import ExitCode
from palabre_workers.settings import Settings


@with_settings(*PIPELINE, *STORE, *DELIVERY, "retention_days")
def doctor(settings: Settings, as_json: AsJson = False) -> None:
    """Check the model, the rules, the disk and the database or the servers, and give the cure for what is wrong.

    It changes nothing and notifies nobody. The exit status is 3 if a check fails, and 0 with only warnings.

    Example: palabre doctor --kafka localhost:9092 --elasticsearch http://localhost:9200
    """
    import json
    from itertools import chain

    from palabre_workers.checkup.local import database_findings, local_findings

    if settings.on_cluster:
        from palabre_workers.checkup.cluster import cluster_findings

        stored = cluster_findings(settings)
    else:
        stored = database_findings(settings)
    failed = False
    for finding in chain(local_findings(settings), stored):
        line = f"{finding.status:8} {finding.check:14} {finding.detail}"
        print(json.dumps(finding._asdict(), ensure_ascii=False) if as_json else line, flush=True)
        failed |= finding.status == "failed"
    if failed:
        raise typer.Exit(ExitCode.UNAVAILABLE)
