"""`palabre outbox`: list the notifications that are waiting."""

from contextlib import closing

from palabre_workers.cli.options import STORE, AsJson, Limit, with_settings
from palabre_workers.runtime.settings import Settings


@with_settings(*STORE)
def outbox(settings: Settings, as_json: AsJson = False, limit: Limit = 50) -> None:
    """List the notifications that a destination has yet to accept, oldest first, with the last error.

    Example: palabre outbox
    """
    import json
    import sys

    from palabre_workers.deployment import open_store
    from palabre_workers.runtime.wording import counted

    count = 0
    with closing(open_store(settings)) as store:
        for count, (_, destination, alert, attempts, error) in enumerate(store.outbox.waiting(), 1):
            if count > limit:
                continue
            if as_json:
                fields = {"destination": destination, "attempts": attempts, "error": error, "alert": alert.to_dict()}
                print(json.dumps(fields, ensure_ascii=False))
            else:
                print(destination, alert.id, alert.rule, counted(attempts, "attempt"), error or "", sep="  ")
    more = "; --limit shows more" if count > limit else ""
    print(f"{counted(count, 'notification')} waiting{more}.", file=sys.stderr)
