"""From a stored batch to the ledger and the outbox, with the rules that look beyond one conversation.

An alert is announced before it is recorded. After a crash in between it is raised again, under the same id.
"""

from collections import Counter
from collections.abc import Callable, Sequence

from palabre.query.searchable import epoch_milliseconds
from palabre_schemas import Alert, Analysis
from palabre_schemas.rule import Spike
from palabre_workers.alerts.ledger import Ledger, Sighting, Wait, Watermark
from palabre_workers.alerts.policy import Policy, milliseconds
from palabre_workers.alerts.raising import spike_period, timed_alert
from palabre_workers.records import Entry

Announce = Callable[[Sequence[Alert]], None]
Agree = Callable[[str, int, int], int]
"""From a spike's rule, moment and period, the moment that every writer gives to that spike."""


def record_batch(
    ledger: Ledger, announce: Announce, policy: Policy, entries: Sequence[Entry], agree: Agree | None = None
) -> int:
    """Call this once the entries are stored. It returns how many alerts they raised.

    Writers that hold no common lock need `agree`.
    """
    announce([alert for entry in entries if entry.arrival.live for alert in (*entry.alerts, *entry.raised.repeats)])
    ledger.record([alert for entry in entries for alert in entry.raised.repeats])
    ledger.set_waits(
        [
            (alert_id, Wait(alert, entry.arrival.live) if alert else None, entry.arrival.offset)
            for entry in entries
            for alert_id, alert in entry.raised.waits.items()
        ]
    )
    count = sum(len(entry.alerts) + len(entry.raised.repeats) for entry in entries)
    for entry in entries:
        for name, rule in policy.over_time.items():
            if isinstance(rule, Spike) and (alert := _spike(ledger, policy, name, rule, entry.analysis, agree)):
                announce([alert] if entry.arrival.live else [])
                ledger.record([alert])
                count += 1
    ledger.forget([entry.arrival.key for entry in entries if entry.deleted])
    return count


def raise_overdue(ledger: Ledger, announce: Announce, watermark: Watermark) -> int:
    """Turn the waits that are over into alerts, and return how many."""
    count = 0
    while waits := ledger.due_waits(watermark):
        announce([wait.alert for wait in waits if wait.live])
        ledger.record([wait.alert for wait in waits])
        ledger.set_waits([(wait.alert.id, None, None) for wait in waits])
        count += len(waits)
    return count


def _spike(
    ledger: Ledger, policy: Policy, name: str, rule: Spike, analysis: Analysis, agree: Agree | None
) -> Alert | None:
    if analysis.sent_at is None or all(intent.name != rule.intent for intent in analysis.intents):
        return None
    moment, period = epoch_milliseconds(analysis.sent_at), spike_period(rule)
    if ledger.has_alert(name, moment, period):
        return None
    # Partitions are not in step, so this message may complete a window that ends after it.
    window = _first_full_window(
        ledger.sightings(rule.intent, moment, milliseconds(rule.within), rule.conversations), rule
    )
    if not window or ledger.has_alert(name, window[-1].moment, period):
        return None
    counted = {each.conversation_id: each.message_id for each in window}
    met_at = agree(name, window[-1].moment, period) if agree else window[-1].moment
    return timed_alert(policy, analysis, name, met_at, list(counted.items()))


def _first_full_window(sightings: list[Sighting], rule: Spike) -> list[Sighting]:
    sightings = sorted(sightings)
    inside: Counter[str] = Counter()
    start = 0
    for end, sighting in enumerate(sightings):
        inside[sighting.conversation_id] += 1
        while sighting.moment - sightings[start].moment > milliseconds(rule.within):
            left = sightings[start].conversation_id
            inside[left] -= 1
            if not inside[left]:
                del inside[left]
            start += 1
        if len(inside) >= rule.conversations:
            return sightings[start : end + 1]
    return []
