"""Dead letters on one machine, where a replay is analysed at once."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property

from palabre_workers.analysis import analyser
from palabre_workers.analysis.records import Arrival, DeadLetter, Failure
from palabre_workers.runtime.settings import Settings
from palabre_workers.stores.sqlite.dead_letters import acknowledge_dead_letters, waiting_dead_letters
from palabre_workers.stores.sqlite.store import SqliteStore

_REPLAY = "a replay"


class EmbeddedDeadLetterQueue:
    """See `DeadLetterQueue`."""

    replays_later = False

    def __init__(self, settings: Settings, destinations: Sequence[str]) -> None:
        self._settings = settings
        self._store = SqliteStore.notifying(settings, destinations, create=False)

    def waiting(self) -> Iterator[DeadLetter]:
        with self._store.explained():
            yield from waiting_dead_letters(self._store.database)

    def resubmit(self, arrivals: Sequence[Arrival]) -> list[Failure | None]:
        result = self._store.ingest(self._analyser, [replace(arrival, origin=_REPLAY) for arrival in arrivals])
        with self._store.explained():
            # A message that fails again keeps its original letter, so the new one is removed.
            self._store.database.execute("DELETE FROM dead_letters WHERE origin = ?", [_REPLAY])
        return [outcome if isinstance(outcome, Failure) else None for outcome in result.outcomes]

    def acknowledge(self, ids: Sequence[str]) -> None:
        with self._store.explained(), self._store.database as database:
            database.execute("BEGIN IMMEDIATE")
            acknowledge_dead_letters(database, ids)

    def close(self) -> None:
        self._store.close()

    @cached_property
    def _analyser(self) -> analyser.Analyser:
        return analyser.load_analyser(self._settings)
