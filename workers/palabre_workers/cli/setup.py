"""`palabre setup`: create a cluster's topics and index."""

from contextlib import closing
from typing import Annotated

import typer

from palabre_workers.cli.options import STORE, with_settings
from palabre_workers.settings import Settings

_PARTITIONS = 8


@with_settings(*STORE)
def setup(
    settings: Settings,
    partitions: Annotated[
        int | None,
        typer.Option(
            metavar="N", min=1, max=10_000, show_default="8", help="The most workers that can share the load, for good."
        ),
    ] = None,
) -> None:
    """Create the Kafka topics and the Elasticsearch indexes. It is safe to run again, and after an upgrade
    it adds what the new release needs.

    One machine needs no set-up: there, this only creates the empty database.

    Example: palabre setup --kafka localhost:9092 --elasticsearch http://localhost:9200
    """
    if not settings.on_cluster:
        from palabre_workers.stores.sqlite import SqliteStore

        with closing(SqliteStore(settings.data_path)) as database:
            print(f"The database {database.path} is ready. For a cluster, give --kafka and --elasticsearch.")
        return

    from palabre_workers.reindexing.generations import generations, is_blocked, unblock
    from palabre_workers.stores.elasticsearch import ElasticsearchStore
    from palabre_workers.stream.topics import check_topics, create_topics

    settings.require("kafka", "elasticsearch")
    for topic, created in create_topics(settings, partitions or _PARTITIONS).items():
        print(f"{'Created' if created else 'Found'} the topic {topic}.")
    if partitions not in (None, found := check_topics(settings, split=True)):
        print(f"The topics keep their {found} partitions. For {partitions}, start a new --namespace.")
    with closing(ElasticsearchStore(settings)) as index:
        for name, serving in generations(index.indexes).items():
            if serving and is_blocked(index.indexes, name):
                unblock(index.indexes, name)
                print(f"Let workers write to {name} again.")
        for alias, created in index.create().items():
            print(f"{'Created' if created else 'Found'} the index {alias}.")
