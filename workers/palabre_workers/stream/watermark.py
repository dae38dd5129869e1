"""Until when the workers, together, have processed all that Kafka was given."""

from palabre_workers.alerts.ledger import now
from palabre_workers.settings import Settings
from palabre_workers.stream.offsets import asking
from palabre_workers.stream.topics import Topics


class CaughtUp:
    """Notes the end of each partition at a time. Once the workers have committed those ends, that time is reached.

    It so follows a busy stream and a quiet one alike, and stands still while an answer may lie in a backlog. Where
    there are taggers, what they have written by then must be committed in turn.
    """

    def __init__(self, settings: Settings) -> None:
        self._settings = settings
        self._topics = Topics.of(settings)
        self._noted_at = 0
        self._ends: dict[int, int] = {}
        self._tagged_ends: dict[int, int] | None = None

    def advance(self) -> int | None:
        """The time that has just been reached, if any."""
        topics = self._topics
        with asking(self._settings) as broker:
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
