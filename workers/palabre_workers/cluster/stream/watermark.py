"""Track the time up to which every Kafka record is committed."""

from palabre_workers.cluster.stream.offsets import broker_connection
from palabre_workers.cluster.stream.topics import Topics
from palabre_workers.runtime.clock import now
from palabre_workers.runtime.settings import Settings


class WatermarkTracker:
    """Snapshots the end offsets, and advances the watermark to the snapshot's time once they are all committed.

    This works on busy and quiet topics alike, and holds the watermark back while an agent's answer may still be in the
    backlog. With taggers, what they have written by then must be committed too.
    """

    def __init__(self, settings: Settings) -> None:
        self._settings = settings
        self._topics = Topics.of(settings)
        self._noted_at = 0
        self._ends: dict[int, int] = {}
        self._tagged_ends: dict[int, int] | None = None

    def advance(self) -> int | None:
        """The new watermark, in milliseconds, or None if the workers have not reached the snapshot yet."""
        topics = self._topics
        with broker_connection(self._settings) as broker:
            if not self._ends:
                self._noted_at, self._tagged_ends = now(), None
                self._ends = broker.ends(topics.messages)
            if self._tagged_ends is None:
                whole, tagged = (broker.committed(group, topics.messages) for group in (topics.group, topics.taggers))
                done = {number: max(whole.get(number, 0), tagged.get(number, 0)) for number in self._ends}
                if not broker.is_done(topics.messages, done, self._ends):
                    return None
                split = any(offset > whole.get(number, 0) for number, offset in tagged.items())
                self._tagged_ends = broker.ends(topics.tagged) if split else {}
            if not broker.is_done(topics.tagged, broker.committed(topics.group, topics.tagged), self._tagged_ends):
                return None
        self._ends = {}
        return self._noted_at
