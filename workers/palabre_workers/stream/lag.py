"""How many records the workers have yet to deal with, as Kafka's committed offsets tell."""

from palabre_workers.settings import Settings
from palabre_workers.stream.offsets import asking


def lag_of(settings: Settings, group: str, topic: str) -> dict[tuple[str, int], int]:
    """By topic and partition. What Kafka's retention has removed no longer waits."""
    with asking(settings) as broker:
        committed, starts, ends = broker.committed(group, topic), broker.starts(topic), broker.ends(topic)
        done = {number: max(start, committed.get(number, 0)) for number, start in starts.items()}
        # A transaction's marker takes an offset that nobody commits, and would pass for a stalled message.
        markers = {
            each for each, end in ends.items() if end - done[each] == 1 and broker.is_done(topic, done, {each: end})
        }
    return {(topic, number): 0 if number in markers else max(0, end - done[number]) for number, end in ends.items()}
