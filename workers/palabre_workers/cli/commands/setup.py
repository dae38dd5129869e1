"""`palabre setup`: create a cluster's topics and index."""

from typing import Annotated

import typer

from palabre_workers.cli.options import STORE, with_settings
from palabre_workers.runtime.settings import Settings


@with_settings(*STORE)
def setup(
    settings: Settings,
    partitions: Annotated[
        int | None,
        typer.Option(
            metavar="N",
            min=1,
            max=10_000,
            show_default="8",
            help="The most workers that can share the load. It cannot change later.",
        ),
    ] = None,
) -> None:
    """Create the Kafka topics and the Elasticsearch indexes. It is safe to run again, and after an upgrade
    it adds what the new release needs.

    One machine needs no set-up: there, this only creates the empty database.

    Example: palabre setup --kafka localhost:9092 --elasticsearch http://localhost:9200
    """
    from palabre_workers.deployment import set_up

    for line in set_up(settings, partitions):
        print(line)
