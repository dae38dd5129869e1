"""Record a stored batch's alerts and waits, and evaluate the spike rules, which span conversations.

An alert is announced before it is recorded. After a crash in between, it is raised again under the same id.
"""

from collections import Counter
from collections.abc import Callable, Sequence

from palabre.query.searchable import epoch_milliseconds
from palabre_schemas import Alert, Analysis
from palabre_schemas.rule import Spike
from palabre_workers.alerts.storage import AlertStore, IntentOccurrence, Wait, Watermark
from palabre_workers.analysis.alerting.policy import AlertPolicy, milliseconds
from palabre_workers.analysis.alerting.raising import spike_period, timed_alert
from palabre_workers.analysis.records import Entry

Announce = Callable[[Sequence[Alert]], None]
ClaimSpike = Callable[[str, int, int], int]
"""Given a spike's rule, time and period, returns the time that all writers agree to give that spike."""


def record_batch(
    alert_store: AlertStore,
    announce: Announce,
    policy: AlertPolicy,
    entries: Sequence[Entry],
    claim: ClaimSpike | None = None,
) -> int:
    """Call this once the entries are stored. Returns how many alerts they raised.

    Writers that share no lock must pass `claim`.
    """
    announce([alert for entry in entries if entry.arrival.live for alert in (*entry.alerts, *entry.raised.repeats)])
    alert_store.record([alert for entry in entries for alert in entry.raised.repeats])
    alert_store.set_waits(
        [
            (alert_id, Wait(alert, entry.arrival.live) if alert else None, entry.arrival.offset)
            for entry in entries
            for alert_id, alert in entry.raised.waits.items()
        ]
    )
    count = sum(len(entry.alerts) + len(entry.raised.repeats) for entry in entries)
    for entry in entries:
        for name, rule in policy.over_time.items():
            if isinstance(rule, Spike) and (alert := _spike(alert_store, policy, name, rule, entry.analysis, claim)):
                announce([alert] if entry.arrival.live else [])
                alert_store.record([alert])
                count += 1
    alert_store.forget([entry.arrival.key for entry in entries if entry.deleted])
    return count


def raise_overdue(alert_store: AlertStore, announce: Announce, watermark: Watermark) -> int:
    """Turn overdue waits into alerts, and return how many."""
    count = 0
    while waits := alert_store.due_waits(watermark):
        announce([wait.alert for wait in waits if wait.live])
        alert_store.record([wait.alert for wait in waits])
        alert_store.set_waits([(wait.alert.id, None, None) for wait in waits])
        count += len(waits)
    return count


def _spike(
    alert_store: AlertStore, policy: AlertPolicy, name: str, rule: Spike, analysis: Analysis, claim: ClaimSpike | None
) -> Alert | None:
    if analysis.sent_at is None or all(intent.name != rule.intent for intent in analysis.intents):
        return None
    moment, period = epoch_milliseconds(analysis.sent_at), spike_period(rule)
    if alert_store.has_alert(name, moment, period):
        return None
    # Partitions advance independently, so this message may complete a window that ends after it.
    window = _first_full_window(
        alert_store.occurrences(rule.intent, moment, milliseconds(rule.within), rule.conversations), rule
    )
    if not window or alert_store.has_alert(name, window[-1].moment, period):
        return None
    counted = {each.conversation_id: each.message_id for each in window}
    met_at = claim(name, window[-1].moment, period) if claim else window[-1].moment
    return timed_alert(policy, analysis, name, met_at, list(counted.items()))


def _first_full_window(occurrences: list[IntentOccurrence], rule: Spike) -> list[IntentOccurrence]:
    occurrences = sorted(occurrences)
    inside: Counter[str] = Counter()
    start = 0
    for end, occurrence in enumerate(occurrences):
        inside[occurrence.conversation_id] += 1
        while occurrence.moment - occurrences[start].moment > milliseconds(rule.within):
            left = occurrences[start].conversation_id
            inside[left] -= 1
            if not inside[left]:
                del inside[left]
            start += 1
        if len(inside) >= rule.conversations:
            return occurrences[start : end + 1]
    return []
