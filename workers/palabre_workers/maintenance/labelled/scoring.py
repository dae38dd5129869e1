"""Compare the intents that were raised with the labels: counts, calibration and errors."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from statistics import fmean
from typing import NamedTuple, get_args

from palabre_schemas import Analysis
from palabre_schemas.analysis import Severity
from palabre_workers.maintenance.labelled.reading import Labels

_BINS = 10


class Outcome(NamedTuple):
    """A labelled message, and what the pipeline made of it."""

    line: int
    labels: Labels
    analysis: Analysis


@dataclass(frozen=True)
class Counts:
    """Pairs of a message and an intent. A ratio is None where there is nothing to divide by."""

    right: int
    false: int
    missed: int

    @property
    def expected(self) -> int:
        """How many the labels name."""
        return self.right + self.missed

    @property
    def raised(self) -> int:
        """How many the rules found, the doubtful ones aside."""
        return self.right + self.false

    @property
    def precision(self) -> float | None:
        """The share of those raised that are right."""
        return self.right / self.raised if self.raised else None

    @property
    def recall(self) -> float | None:
        """The share of those expected that were raised."""
        return self.right / self.expected if self.expected else None

    @property
    def f1(self) -> float | None:
        """The harmonic mean of precision and recall."""
        return 2 * self.right / (self.raised + self.expected) if self.raised + self.expected else None


class Bin(NamedTuple):
    """The alerts with a confidence from `low` up to `high`: their mean confidence, and the share that are right."""

    low: float
    high: float
    alerts: int
    confidence: float
    precision: float


class FalseAlert(NamedTuple):
    """An intent that was raised, and that the labels do not name."""

    line: int
    intent: str
    confidence: float | None
    raised_by: str | None
    words: str | None
    expected: list[str]
    text: str


class Miss(NamedTuple):
    """An intent that the labels name, and that was not raised. The status or the role may say why."""

    line: int
    intent: str
    raised: list[str]
    status: str
    role: str
    text: str


@dataclass(frozen=True)
class Score:
    """False alerts come surest first, and misses most severe first."""

    messages: int
    doubtful: int
    """How many intents were raised where the labels leave them in doubt."""
    overall: Counts
    by_intent: dict[str, Counts]
    bins: list[Bin]
    false_alerts: list[FalseAlert]
    misses: list[Miss]

    @property
    def calibration_error(self) -> float | None:
        """The expected calibration error: the gap between confidence and precision, averaged over the alerts."""
        gaps = [abs(each.confidence - each.precision) for each in self.bins]
        return fmean(gaps, [each.alerts for each in self.bins]) if gaps else None


def score(outcomes: Sequence[Outcome], severities: Mapping[str, Severity]) -> Score:
    """`severities` has every intent of the rules."""
    right, doubtful = Counter[str](), 0
    judged: list[tuple[float, bool]] = []
    false_alerts: list[FalseAlert] = []
    misses: list[Miss] = []
    for line, labels, analysis in outcomes:
        raised = {intent.name: intent for intent in analysis.intents}
        doubtful += len(raised.keys() & labels.doubtful)
        for name in raised.keys() - labels.doubtful:
            intent, expected = raised[name], sorted(labels.intents)
            if intent.confidence is not None:
                judged.append((intent.confidence, name in expected))
            if name in expected:
                right[name] += 1
                continue
            words = None if intent.start is None else analysis.text[intent.start : intent.end]
            false_alerts.append(
                FalseAlert(line, name, intent.confidence, intent.raised_by, words, expected, analysis.text)
            )
        for name in labels.intents - raised.keys():
            misses.append(Miss(line, name, sorted(raised), analysis.status, analysis.role, analysis.text))
    false, missed = Counter(each.intent for each in false_alerts), Counter(each.intent for each in misses)
    gravity = {name: get_args(Severity).index(severity) for name, severity in severities.items()}
    return Score(
        messages=len(outcomes),
        doubtful=doubtful,
        overall=Counts(right.total(), false.total(), missed.total()),
        by_intent={name: Counts(right[name], false[name], missed[name]) for name in sorted(severities)},
        bins=_bins(judged),
        false_alerts=sorted(false_alerts, key=lambda each: (-(each.confidence or 0), each.line, each.intent)),
        misses=sorted(misses, key=lambda each: (-gravity[each.intent], each.line, each.intent)),
    )


def _bins(judged: Iterable[tuple[float, bool]]) -> list[Bin]:
    """The calibration bins that hold at least one alert."""
    members: dict[int, list[tuple[float, bool]]] = {}
    for confidence, is_right in judged:
        members.setdefault(min(int(confidence * _BINS), _BINS - 1), []).append((confidence, is_right))
    return [
        Bin(rank / _BINS, (rank + 1) / _BINS, len(pairs), *map(fmean, zip(*pairs, strict=True)))
        for rank, pairs in sorted(members.items())
    ]
