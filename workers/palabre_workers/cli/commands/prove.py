"""`palabre prove`: whether a hypothesis follows from premises."""

from typing import Annotated

import typer

from palabre_workers.cli.options import with_settings
from palabre_workers.runtime.errors import PalabreError
from palabre_workers.runtime.settings import Settings


@with_settings("time_zone", "model_dir")
def prove(
    settings: Settings,
    premise: Annotated[list[str], typer.Option(metavar="TEXT", help="What is given, in French; may be repeated.")],
    hypothesis: Annotated[str, typer.Option(metavar="TEXT", help="What is to be proved or refuted.")],
) -> None:
    """Print yes if the hypothesis follows from the premises, no if its negation does, else unknown.

    Needs the logic extra: pip install 'palabre[logic]'

    Example: palabre prove --premise "Tous les clients ont payé. Léa est une cliente." --hypothesis "Léa a payé."
    """
    from datetime import UTC, datetime

    from palabre.discourse.inference import judge
    from palabre_workers.analysis.proving import load_reader

    *premises, claim = load_reader(settings).read([*premise, hypothesis])
    named = [*((f"Premise {number}", each) for number, each in enumerate(premises, 1)), ("The hypothesis", claim)]
    for name, reading in named:
        if reading.status != "ok":
            cause = reading.reason or ("it has no words" if reading.status == "no_text" else "it is not French")
            raise PalabreError(f"{name} cannot be read: {cause}.")
    print(judge(premises, claim, datetime.now(UTC), settings.time_zone))
