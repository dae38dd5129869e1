"""Send an import's messages to Kafka, and its invalid entries to the dead letters."""

from contextlib import closing
from dataclasses import replace

from palabre_workers.cluster.stream.producer import Producer
from palabre_workers.cluster.stream.topics import Topics, check_topics
from palabre_workers.runtime.settings import Settings
from palabre_workers.sources.ingestion import Batches, OnFailures, SentTotals


def send_batches(settings: Settings, batches: Batches, on_failures: OnFailures, *, live: bool) -> SentTotals:
    """Returns once the broker has every message. The workers notify only of those that are `live`."""
    settings.require("kafka")
    check_topics(settings)
    sent = left_out = 0
    with closing(Producer(settings)) as producer:
        for arrivals, invalid in batches:
            oversized = producer.send_messages([replace(arrival, live=live) for arrival in arrivals])
            on_failures(invalid + oversized)
            producer.send_dead_letters(invalid + oversized)
            sent += len(arrivals) - len(oversized)
            left_out += len(invalid + oversized)
    topics = Topics.of(settings)
    return SentTotals(topics.messages, sent, topics.dead_letters, left_out)
