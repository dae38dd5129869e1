"""Measure consumer lag from Kafka's committed offsets."""

from palabre_workers.cluster.stream.offsets import broker_connection
from palabre_workers.runtime.settings import Settings


def lag_of(settings: Settings, group: str, topic: str) -> dict[tuple[str, int], int]:
    """How many records wait, by topic and partition. Those that retention has deleted do not count."""
    with broker_connection(settings) as broker:
        committed, starts, ends = broker.committed(group, topic), broker.starts(topic), broker.ends(topic)
        done = {number: max(start, committed.get(number, 0)) for number, start in starts.items()}
        # A transaction marker takes an offset that is never committed, and would look like a stalled message.
        markers = {
            each for each, end in ends.items() if end - done[each] == 1 and broker.is_done(topic, done, {each: end})
        }
    return {(topic, number): 0 if number in markers else max(0, end - done[number]) for number, end in ends.items()}
