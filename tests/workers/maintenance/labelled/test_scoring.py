"""Scores that can be worked out on paper."""

import pytest

from palabre_schemas import Analysis, Intent, Message
from palabre_workers.maintenance.labelled.reading import Labels
from palabre_workers.maintenance.labelled.scoring import Counts, Outcome, score

SEVERITIES = {"cancel": "high", "fraud": "critical", "refund": "medium", "purchase": "low"}


def outcome(line, expected, doubtful="", **raised):
    intents = [Intent(name=name, confidence=confidence, start=3, end=10) for name, confidence in raised.items()]
    analysis = Analysis.of(Message(conversation_id="c", text="Je résilie."), intents=intents)
    return Outcome(line, Labels(frozenset(expected.split()), frozenset(doubtful.split())), analysis)


SCORE = score(
    [
        outcome(1, "cancel refund", cancel=1.0),
        outcome(2, "", refund=0.6),
        outcome(3, "fraud", cancel=0.9),
        outcome(4, "cancel", "fraud refund", cancel=0.95, fraud=0.99),
        outcome(5, "cancel", cancel=None),
        outcome(6, "", refund=None),
        outcome(7, "cancel"),
        outcome(8, "refund"),
    ],
    SEVERITIES,
)


def test_counts_leave_doubtful_intents_out():
    assert (SCORE.messages, SCORE.doubtful, SCORE.overall) == (8, 1, Counts(right=3, false=3, missed=4))
    assert (SCORE.overall.precision, SCORE.overall.recall, SCORE.overall.f1) == (3 / 6, 3 / 7, 6 / 13)
    assert SCORE.by_intent["cancel"] == Counts(right=3, false=1, missed=1)


def test_a_ratio_of_nothing_is_none():
    ratios = {name: (each.precision, each.recall, each.f1) for name, each in SCORE.by_intent.items()}
    assert (ratios["fraud"], ratios["purchase"]) == ((None, 0, 0), (None, None, None))
    assert score([outcome(1, "cancel")], SEVERITIES).calibration_error is None


def test_calibration_weighs_each_bin_by_its_alerts():
    assert [tuple(each) for each in SCORE.bins] == [(0.6, 0.7, 1, 0.6, 0), pytest.approx((0.9, 1, 3, 0.95, 2 / 3))]
    assert SCORE.calibration_error == pytest.approx((0.6 + 3 * (0.95 - 2 / 3)) / 4)


def test_the_worst_errors_come_first():
    assert [(each.line, each.intent, each.words, each.expected) for each in SCORE.false_alerts] == [
        (3, "cancel", "résilie", ["fraud"]),
        (2, "refund", "résilie", []),
        (6, "refund", "résilie", []),
    ]
    assert [(each.line, each.intent) for each in SCORE.misses] == [
        (3, "fraud"),
        (7, "cancel"),
        (1, "refund"),
        (8, "refund"),
    ]
