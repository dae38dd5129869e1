"""Create or upgrade a namespace's topics and indexes."""

from collections.abc import Iterator
from contextlib import closing

from palabre_workers.cluster.generations import generations, is_blocked, unblock
from palabre_workers.cluster.stream.topics import check_topics, create_topics
from palabre_workers.runtime.settings import Settings
from palabre_workers.stores.elasticsearch.store import ElasticsearchStore

_DEFAULT_PARTITIONS = 8


def set_up_cluster(settings: Settings, partitions: int | None) -> Iterator[str]:
    """Yields a line for each step as it is done. Every step can safely be repeated."""
    settings.require("kafka", "elasticsearch")
    for topic, created in create_topics(settings, partitions or _DEFAULT_PARTITIONS).items():
        yield f"{'Created' if created else 'Found'} the topic {topic}."
    if partitions not in (None, found := check_topics(settings, split=True)):
        yield f"The topics keep their {found} partitions. For {partitions}, start a new --namespace."
    with closing(ElasticsearchStore(settings)) as index:
        for name, serving in generations(index.indexes).items():
            if serving and is_blocked(index.indexes, name):
                unblock(index.indexes, name)
                yield f"Let workers write to {name} again."
        for alias, created in index.create().items():
            yield f"{'Created' if created else 'Found'} the index {alias}."
