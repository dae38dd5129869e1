"""Which destinations an alert is queued for."""

from collections.abc import Iterable, Sequence

from palabre_schemas import Alert
from palabre_workers.alerts.storage import Outbox
from palabre_workers.runtime.min_confidence import MinConfidence


def queue_alerts(outbox: Outbox, alerts: Sequence[Alert], destinations: Iterable[str], least: MinConfidence) -> None:
    """Queue alerts for each destination whose minimum confidence they reach.

    One that is held back leaves no trace in the outbox, so an edit that raises its confidence still notifies.
    """
    # One write for all the destinations that have the same threshold.
    by_threshold: dict[float, list[str]] = {}
    for name in destinations:
        by_threshold.setdefault(least.of(name), []).append(name)
    for threshold, names in by_threshold.items():
        outbox.add([alert for alert in alerts if _passes(alert, threshold)], names)


def _passes(alert: Alert, threshold: float) -> bool:
    """Rules over time always pass: they rest on many messages, and their alert has the confidence of only one."""
    return alert.kind != "intent" or alert.confidence is None or alert.confidence >= threshold
