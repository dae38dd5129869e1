"""The storage interfaces that alerting needs, which both stores implement. Times are milliseconds since 1970."""

from collections.abc import Collection, Iterator, Sequence
from typing import NamedTuple, Protocol

from palabre.query.searchable import epoch_milliseconds
from palabre_schemas import Alert
from palabre_workers.runtime.ids import message_key

PAGE_SIZE = 200


class IntentOccurrence(NamedTuple):
    """A stored message that has an intent."""

    moment: int
    conversation_id: str
    message_id: str


class Wait(NamedTuple):
    """An alert to raise unless an answer comes first. `live` is false for imported history."""

    alert: Alert
    live: bool


class Watermark(NamedTuple):
    """Event-time limits.

    A wait is overdue if it was stored by `stored`, and is due before `live` or, for imported history, `history`.
    """

    stored: int
    live: int
    history: int


class Delivery(NamedTuple):
    """An alert that one destination has yet to accept. `error` is that of the last attempt, and safe to show."""

    id: str
    destination: str
    alert: Alert
    attempts: int
    error: str | None


class AlertStore(Protocol):
    """Stores the alerts of rules over time, and the waits. Every write is idempotent."""

    def occurrences(self, intent: str, moment: int, span: int, limit: int) -> list[IntentOccurrence]:
        """On each side of `moment`, within `span`: the closest occurrence in the `limit` closest conversations."""

    def has_alert(self, rule: str, moment: int, span: int) -> bool:
        """Whether a rule over time raised an alert less than `span` away from `moment`."""

    def record(self, alerts: Sequence[Alert]) -> None:
        """Store alerts of rules over time. An id that is already stored is left as it is."""

    def set_waits(self, changes: Sequence[tuple[str, Wait | None, int | None]]) -> None:
        """Store or remove waits in order. Each change is an id, the wait, and on Kafka the offset of its cause."""

    def due_waits(self, watermark: Watermark) -> list[Wait]:
        """A page of the waits that are overdue."""

    def newest_message(self) -> int:
        """The latest `sent_at` that is not in the future, or 0."""

    def forget(self, keys: Sequence[str]) -> None:
        """Remove the alerts and waits of deleted messages."""


class Outbox(Protocol):
    """The queue of deliveries. A finished one keeps its id, so that it is never queued again."""

    def add(self, alerts: Sequence[Alert], destinations: Sequence[str]) -> None:
        """Queue each alert for each destination."""

    def claim(self, destination: str, due_by: int, lease: int, skipped: Collection[str]) -> Delivery | None:
        """Lease the due delivery with the fewest attempts, oldest first. No other sender gets it during the lease."""

    def finish(self, delivery: Delivery) -> None:
        """Mark a delivery as done, and drop the alert's text."""

    def postpone(self, delivery: Delivery, error: str, until: int) -> None:
        """Record a failed attempt, and when to try again."""

    def waiting(self) -> Iterator[Delivery]:
        """All that is not delivered, oldest first."""


def key_of(alert: Alert) -> str:
    """The storage key of an alert's message."""
    return message_key(alert.conversation_id, alert.message_id)


def moment_of(alert: Alert) -> int:
    """When a rule over time was met."""
    return epoch_milliseconds(alert.raised_at) if alert.raised_at else 0
