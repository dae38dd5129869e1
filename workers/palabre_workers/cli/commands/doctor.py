"""`palabre doctor`: check the set-up."""

import typer

from palabre_workers.cli.options import DELIVERY, PIPELINE, STORE, AsJson, with_settings
from palabre_workers.runtime.errors import ExitCode
from palabre_workers.runtime.settings import Settings


@with_settings(*PIPELINE, *STORE, *DELIVERY, "retention_days")
def doctor(settings: Settings, as_json: AsJson = False) -> None:
    """Check the model, the rules, the disk and the database or the servers, and give the cure for what is wrong.

    It changes nothing and notifies nobody. The exit status is 3 if a check fails, and 0 with only warnings.

    Example: palabre doctor --kafka localhost:9092 --elasticsearch http://localhost:9200
    """
    import json
    from itertools import chain

    from palabre_workers.deployment import storage_checks
    from palabre_workers.maintenance.doctor.local import local_checks

    failed = False
    for result in chain(local_checks(settings), storage_checks(settings)):
        line = f"{result.status:8} {result.check:14} {result.detail}"
        print(json.dumps(result._asdict(), ensure_ascii=False) if as_json else line, flush=True)
        failed |= result.status == "failed"
    if failed:
        raise typer.Exit(ExitCode.UNAVAILABLE)
