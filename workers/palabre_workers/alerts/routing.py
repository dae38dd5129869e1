"""Which destinations an alert is queued for."""

from collections.abc import Iterable, Sequence

from palabre_schemas import Alert
from palabre_workers.alerts.storage import Outbox
from palabre_workers.runtime.min_confidence import MinConfidence


def queue_alerts(outbox: Outbox, alerts: Sequence[Alert], destinations: Iterable[str], least: MinConfidence) -> None:
    """An alert that is held back leaves no receipt, so an edit that makes it surer still notifies."""
    # One write for all the destinations that ask the same.
    by_threshold: dict[float, list[str]] = {}
    for name in destinations:
        by_threshold.setdefault(least.of(name), []).append(name)
    for threshold, names in by_threshold.items():
        outbox.add([alert for alert in alerts if _passes(alert, threshold)], names)


def _passes(alert: Alert, threshold: float) -> bool:
    """A rule over time rests on many messages, and its alert has the confidence of only one."""
    return alert.kind != "intent" or alert.confidence is None or alert.confidence >= threshold
