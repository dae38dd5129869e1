"""The Prometheus metrics of this process. No label takes its value from a message."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import AbstractContextManager
from typing import TYPE_CHECKING, Literal, get_args

from prometheus_client import CollectorRegistry, Counter, Gauge, Histogram, ProcessCollector

if TYPE_CHECKING:
    from palabre_schemas import Alert
    from palabre_workers.analysis.records import Entry, Failure

Stage = Literal["tag", "lookup", "read", "discourse", "store", "publish", "contexts", "batch"]
Backlog = Callable[[], Mapping[tuple[str, int], int]]
"""Returns how many messages wait, by queue and partition."""

REGISTRY = CollectorRegistry()
ProcessCollector(registry=REGISTRY)

_MESSAGES = Counter("palabre_messages", "Messages dealt with, by outcome.", ["outcome"], registry=REGISTRY)
_SENTENCES = Counter("palabre_sentences", "Sentences read, by derivation.", ["derivation"], registry=REGISTRY)
_ALERTS = Counter("palabre_alerts", "Alerts of live messages.", ["rule", "severity"], registry=REGISTRY)
_DEAD_LETTERS = Counter("palabre_dead_letters", "Input that was left out.", registry=REGISTRY)
_LAG = Gauge("palabre_lag_messages", "Messages that wait.", ["queue", "partition"], registry=REGISTRY)
_STAGES = Histogram(
    "palabre_stage_seconds",
    "The time that a stage takes for one batch.",
    ["stage"],
    buckets=(0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10, 30, 60),
    registry=REGISTRY,
)
STALLED = Gauge("palabre_stalled_seconds", "How long work has waited with no progress.", registry=REGISTRY)

# Start each series at zero: rate() would miss the increment that creates it.
for _derivation in ("full", "fragments"):
    _SENTENCES.labels(_derivation)
for _stage in get_args(Stage):
    _STAGES.labels(_stage)


def timed(stage: Stage) -> AbstractContextManager[object]:
    """Measure a block as one batch's time in a stage."""
    return _STAGES.labels(stage).time()


def count_outcomes(outcomes: "Iterable[Entry | Failure | None]") -> None:
    """Count a batch once it is stored. Its failures are for `count_dead_letters`."""
    from palabre_workers.analysis.records import Entry

    for outcome in outcomes:
        if outcome is None:
            _MESSAGES.labels("duplicate").inc()
        elif isinstance(outcome, Entry):
            _MESSAGES.labels("deleted" if outcome.deleted else outcome.analysis.status).inc()
            for sentence in outcome.analysis.sentences:
                _SENTENCES.labels(sentence.derivation).inc()


def count_alerts(alerts: "Iterable[Alert]") -> None:
    """Count alerts as they are announced."""
    for alert in alerts:
        _ALERTS.labels(alert.rule, alert.severity).inc()


def count_dead_letters(failures: "Sequence[Failure]") -> None:
    """Count failures once they are stored as dead letters."""
    _DEAD_LETTERS.inc(len(failures))


def set_lag(waiting: Mapping[tuple[str, int], int]) -> None:
    """Replace the lag of every queue and partition."""
    _LAG.clear()
    for (queue, partition), count in waiting.items():
        _LAG.labels(queue, partition).set(count)
