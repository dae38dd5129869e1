"""How many records the workers have yet to deal with, as Kafka's committed offsets tell."""

from contextlib import closing

from kafka import KafkaConsumer, TopicPartition

from palabre_workers.settings import Settings
from palabre_workers.stream.topics import client_options, explained


def lag_of(settings: Settings, group: str, topic: str) -> dict[tuple[str, int], int]:
    """By topic and partition. What Kafka's retention has removed no longer waits."""
    # It never subscribes, so it reads the group's offsets without joining the group.
    options = client_options(settings) | {"group_id": group, "enable_auto_commit": False}
    with explained(settings), closing(KafkaConsumer(**options)) as consumer:
        partitions = [TopicPartition(topic, number) for number in consumer.partitions_for_topic(topic) or ()]
        starts, ends = consumer.beginning_offsets(partitions), consumer.end_offsets(partitions)
        done = {each: max(starts[each], consumer.committed(each) or 0) for each in partitions}
    return {(topic, each.partition): max(0, ends[each] - done[each]) for each in partitions}
