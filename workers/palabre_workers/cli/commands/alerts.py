"""`palabre alerts`: list the stored alerts."""

from contextlib import closing
from typing import Annotated, Literal

import typer

from palabre_workers.cli.options import STORE, AsJson, Limit, with_settings
from palabre_workers.runtime.settings import Settings


@with_settings("time_zone", "rules", *STORE)
def alerts(
    settings: Settings,
    query: Annotated[
        list[str] | None, typer.Argument(metavar="[QUERY]", help="Only the alerts of messages that match.")
    ] = None,
    intent: Annotated[
        str | None, typer.Option(metavar="NAME", help="Only the alerts for this intent, or of this rule over time.")
    ] = None,
    review: Annotated[
        Literal["open", "acknowledged", "wrong"] | None, typer.Option(help="Only the alerts reviewed so.")
    ] = None,
    as_rules: Annotated[
        bool, typer.Option("--counter-examples", help="Print those marked as wrong as a rule file, with no limit.")
    ] = False,
    as_json: AsJson = False,
    limit: Limit = 50,
) -> None:
    """List alerts, newest first, each with its rule, words, facts, pronouns and link.

    Example: palabre alerts --intent cancel since:24h
    """
    import sys

    from palabre_workers.cli.display import Display
    from palabre_workers.cli.querying import show_hints, typed_query
    from palabre_workers.deployment import open_store
    from palabre_workers.runtime.wording import counted
    from palabre_workers.search.counter_examples import counter_examples

    parsed = typed_query(query or ["*"], settings)
    display, shown = Display(settings.time_zone), 0
    with closing(open_store(settings)) as store:
        if as_rules:
            print(counter_examples(store, store.alerts(parsed, intent, state="wrong")), end="")
            return
        for alert in store.alerts(parsed, intent, limit + 1, review):
            if shown == limit:
                print(f"The first {counted(shown, 'alert')}; --limit shows more.", file=sys.stderr)
                return
            shown += 1
            if as_json:
                print(alert.to_json(), flush=True)
            else:
                display.alert(alert, alert.review)
        if query and not shown:
            show_hints(store, query, settings)
    if not as_json:
        print(f"{counted(shown, 'alert')}.", file=sys.stderr)
