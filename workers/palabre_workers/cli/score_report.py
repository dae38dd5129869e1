"""Show the score of `palabre rules evaluate`, for a terminal or as JSON."""

from collections.abc import Sequence
from typing import Any

from rich.table import Column, Table
from rich.text import Text

from palabre_workers.alerts.wording import shortened
from palabre_workers.cli.display import Display, plain
from palabre_workers.maintenance.labelled.scoring import Counts, FalseAlert, Miss, Score
from palabre_workers.runtime.wording import counted

_COUNTS = ("expected", "raised", "right", "false", "missed")
_RATIOS = ("precision", "recall", "f1")


def score_fields(score: Score, limit: int) -> dict[str, Any]:
    """What `--json` prints. Ratios go from 0 to 1."""

    def fields(counts: Counts) -> dict[str, Any]:
        return {name: _rounded(getattr(counts, name)) for name in (*_RATIOS, *_COUNTS)}

    bins = [{name: _rounded(value) for name, value in each._asdict().items()} for each in score.bins]
    return {
        "messages": score.messages,
        "doubtful": score.doubtful,
        "overall": fields(score.overall),
        "intents": {name: fields(counts) for name, counts in score.by_intent.items()},
        "calibration": {"error": _rounded(score.calibration_error), "bins": bins},
        "false_alerts": [each._asdict() for each in score.false_alerts[:limit]],
        "misses": [each._asdict() for each in score.misses[:limit]],
    }


def show_score(display: Display, score: Score, limit: int) -> None:
    """The errors come first, so that the figures stay on the screen."""
    _heading(display, "False alerts, surest first", len(score.false_alerts), limit)
    for false_alert in score.false_alerts[:limit]:
        _false_alert(display, false_alert)
    _heading(display, "Misses, most severe first", len(score.misses), limit)
    for miss in score.misses[:limit]:
        _miss(display, miss)
    if score.bins:
        display.console.print(_calibration(score))
        display.console.print(f"Expected calibration error: {score.calibration_error:.3f}\n")
    display.console.print(_figures(score))
    aside = f"; {counted(score.doubtful, 'doubtful alert')} counted neither way" if score.doubtful else ""
    display.console.print(f"{counted(score.messages, 'message')} scored{aside}.")


def _heading(display: Display, title: str, count: int, limit: int) -> None:
    if count and limit:
        shown = f"{limit:,} of {count:,}; --limit shows more" if count > limit else f"{count:,}"
        display.console.print(plain(f"{title} ({shown})", "bold"))


def _false_alert(display: Display, error: FalseAlert) -> None:
    title = error.intent if error.confidence is None else f"{error.intent} at {error.confidence:.2f}"
    notes = {
        "Words": error.words if error.words != error.text else None,
        "Raised by": error.raised_by,
        "Expected": ", ".join(error.expected),
    }
    _error(display, f"line {error.line}: {title}", error.text, notes)


def _miss(display: Display, error: Miss) -> None:
    notes = {
        "Raised": ", ".join(error.raised),
        "Status": None if error.status == "ok" else error.status,
        "Role": None if error.role == "customer" else error.role,
    }
    _error(display, f"line {error.line}: {error.intent}", error.text, notes)


def _error(display: Display, title: str, text: str, notes: dict[str, str | None]) -> None:
    display.indented([plain(title, "yellow")], 2)
    lines = (Text.assemble((f"{label}: ", "dim"), plain(shortened(note))) for label, note in notes.items() if note)
    display.indented([plain(shortened(text)), *lines], 4)
    display.console.print()


def _calibration(score: Score) -> Table:
    table = _table("confidence", ("alerts", "mean", "right"))
    for each in score.bins:
        span = f"{each.low:.1f} to {each.high:.1f}"
        table.add_row(span, f"{each.alerts:,}", f"{each.confidence:.2f}", f"{each.precision:.2f}")
    return table


def _figures(score: Score) -> Table:
    def cells(counts: Counts) -> list[str]:
        ratios = (getattr(counts, name) for name in _RATIOS)
        percents = ["-" if ratio is None else f"{100 * ratio:.1f}" for ratio in ratios]
        return percents + [f"{getattr(counts, name):,}" for name in _COUNTS]

    table = _table("intent", ("precision", "recall", "F1", *_COUNTS))
    for name, counts in score.by_intent.items():
        table.add_row(name, *cells(counts))
    table.add_row("overall", *cells(score.overall), style="bold")
    return table


def _table(first: str, others: Sequence[str]) -> Table:
    # On a narrow terminal cells wrap, since a truncated number would be misread.
    figures = (Column(name, justify="right", overflow="fold") for name in others)
    return Table(Column(first, overflow="fold"), *figures, box=None, pad_edge=False)


def _rounded(value: float | None) -> float | None:
    return None if value is None else round(value, 4)
